package dev.whirl.tables;

/** A file cannot be read. The message names the file, the place in it and the cause. */
public final class FormatException extends Exception {
    private static final long serialVersionUID = 1L;

    /** The place starts with the file's name. */
    public FormatException(String place, String cause) {
        super(place + ": " + cause);
    }

    public FormatException(String place, String cause, Throwable source) {
        super(place + ": " + cause, source);
    }
}
