package dev.whirl.numerics;

/** A solver could not give an answer that it can vouch for. The message says why, in a user's words. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverException(String message) {
        super(message);
    }
}
