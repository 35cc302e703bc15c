package dev.whirl.dsl.edit;

/** An edit that would lose or break something. The message says why, in a user's words. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String reason) {
        super(reason, null, false, false);
    }
}
