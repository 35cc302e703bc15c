package dev.whirl.cli;

import static java.util.Objects.requireNonNull;

import dev.whirl.input.Diagnostic;
import dev.whirl.report.TerminalText;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: the two streams, and the way diagnostics are printed. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable StandardStream out;
    private @Nullable PrintWriter err;

    /** Gives the command its streams, before it is called. */
    Subcommand on(StandardStream output, PrintWriter errors) {
        out = output;
        err = errors;
        return this;
    }

    StandardStream out() {
        return requireNonNull(out);
    }

    PrintWriter err() {
        return requireNonNull(err);
    }

    CommandLine root() {
        return requireNonNull(spec).root().commandLine();
    }

    /** Prints diagnostics on standard error, and tells whether one of them is an error. */
    boolean print(List<Diagnostic> diagnostics) {
        diagnostics.forEach(diagnostic -> err().println(TerminalText.printable(diagnostic.toString())));
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
