package dev.whirl.dsl.units;

import dev.whirl.input.Code;

/** A unit or an operation that makes no sense. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Code code;

    EvaluationException(Code code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** The stable code of the problem. */
    public Code code() {
        return code;
    }
}
