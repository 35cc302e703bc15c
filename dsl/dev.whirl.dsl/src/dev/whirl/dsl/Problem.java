package dev.whirl.dsl;

/**
 * Something wrong or doubtful in a file.
 *
 * @param code a stable name for the kind of problem
 */
public record Problem(boolean isError, String code, String message, Place place) {
    public static Problem error(String code, String message, Place place) {
        return new Problem(true, code, message, place);
    }

    public static Problem warning(String code, String message, Place place) {
        return new Problem(false, code, message, place);
    }
}
