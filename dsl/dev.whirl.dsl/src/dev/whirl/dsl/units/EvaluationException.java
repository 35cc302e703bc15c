package dev.whirl.dsl.units;

/** A unit or an operation that makes no sense. */
public final class EvaluationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String code;

    EvaluationException(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    /** The stable code of the problem. */
    public String code() {
        return code;
    }
}
