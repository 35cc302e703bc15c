package dev.whirl.cli;

/** Ends a command with a message and {@link ExitStatus#BAD_INPUT}. */
final class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UserError(String message) {
        super(message, null, false, false);
    }
}
