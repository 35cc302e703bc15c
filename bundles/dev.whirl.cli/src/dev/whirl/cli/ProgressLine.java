package dev.whirl.cli;

import dev.whirl.report.TerminalText;
import dev.whirl.study.Session;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Shows how far a long run has come. A short run shows nothing. */
final class ProgressLine implements Session.Progress, AutoCloseable {
    private static final long QUIET = TimeUnit.SECONDS.toNanos(3);
    private static final long ON_A_TERMINAL = TimeUnit.MILLISECONDS.toNanos(200);
    private static final long IN_A_LOG = TimeUnit.SECONDS.toNanos(5);

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private long due;
    private int shown;
    private String current = "";
    private long since;
    private double firstShare;

    /** The clock counts nanoseconds. */
    ProgressLine(PrintWriter err, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
        due = clock.getAsLong() + QUIET;
    }

    @Override
    public synchronized void report(String name, double share) {
        long now = clock.getAsLong();
        if (!name.equals(current) || share < firstShare) {
            current = name;
            since = now;
            firstShare = share;
        }
        if (now < due) {
            return;
        }
        due = now + (terminal ? ON_A_TERMINAL : IN_A_LOG);
        String line = TerminalText.printable(name) + ": " + Math.round(100 * share) + " %" + timeLeft(now, share);
        close();
        err.print(terminal ? line : line + System.lineSeparator());
        err.flush();
        shown = terminal ? line.length() : 0;
    }

    private String timeLeft(long now, double share) {
        if (now - since < QUIET || share <= firstShare || share >= 1) {
            return "";
        }
        long seconds = Math.round((now - since) / 1e9 * (1 - share) / (share - firstShare));
        return ", about "
                + (seconds < 100
                        ? seconds + " s"
                        : seconds < 6000 ? Math.round(seconds / 60.0) + " min" : Math.round(seconds / 3600.0) + " h")
                + " left";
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
