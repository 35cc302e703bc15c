package dev.whirl.cli;

import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import java.util.List;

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

    static int of(List<Diagnostic> diagnostics) {
        List<Code> codes = diagnostics.stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .toList();
        return codes.isEmpty() ? DONE : codes.stream().allMatch(Code.NO_ANSWER::equals) ? NO_ANSWER : BAD_INPUT;
    }
}
