package dev.whirl.exporters;

/** A design does not suit a format, or the request leaves a choice open. The message is for the user. */
public final class ExportException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ExportException(String message) {
        super(message);
    }
}
