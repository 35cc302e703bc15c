package dev.whirl.cli;

/** What the command's exit status means. Scripts depend on these numbers. */
final class ExitStatus {
    static final int DONE = 0;
    /** A check that the user asked for did not pass. */
    static final int NOT_MET = 1;
    /** The model or the call is wrong. */
    static final int BAD_INPUT = 2;
    /** A solver could not give an answer. */
    static final int NO_ANSWER = 3;

    private ExitStatus() {}
}
