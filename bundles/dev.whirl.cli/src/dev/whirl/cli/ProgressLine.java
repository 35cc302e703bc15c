package dev.whirl.cli;

import dev.whirl.analysis.Engine;
import dev.whirl.input.Analysis;
import dev.whirl.report.TerminalText;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Shows how far a long run has come. A short run shows nothing. */
final class ProgressLine implements Engine.Progress, AutoCloseable {
    private static final long QUIET = TimeUnit.SECONDS.toNanos(3);
    private static final long ON_A_TERMINAL = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long IN_A_LOG = TimeUnit.SECONDS.toNanos(5);

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private long due;
    private int shown;

    /** The clock counts nanoseconds. */
    ProgressLine(PrintWriter err, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
        due = clock.getAsLong() + QUIET;
    }

    @Override
    public void report(Analysis analysis, double share) {
        long now = clock.getAsLong();
        if (now < due) {
            return;
        }
        due = now + (terminal ? ON_A_TERMINAL : IN_A_LOG);
        String line = TerminalText.printable(analysis.name()) + ": " + Math.round(100 * share) + " %";
        close();
        err.print(terminal ? line : line + System.lineSeparator());
        err.flush();
        shown = terminal ? line.length() : 0;
    }

    /** Wipes the line from a terminal. */
    @Override
    public void close() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
        }
        err.flush();
        shown = 0;
    }
}
