package dev.whirl.dsl;

import dev.whirl.input.Code;

/**
 * Something wrong or doubtful in a file.
 *
 * @param code a stable name for the kind of problem
 */
public record Problem(boolean isError, Code code, String message, SourceLocation place) {
    public static Problem error(Code code, String message, SourceLocation place) {
        return new Problem(true, code, message, place);
    }

    public static Problem warning(Code code, String message, SourceLocation place) {
        return new Problem(false, code, message, place);
    }
}
