package dev.whirl.emulation.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.control.digital.Program;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.json.Keys;
import dev.whirl.numerics.SolverException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The protocol of docs/hardware.md over a pair of streams. A watchdog cuts the line when the peer is silent for too long. */
final class StreamConnection implements Peer.Connection {
    private static final int LONGEST_LINE = 1 << 16;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Program program;
    private final InputStream in;
    private final OutputStream out;
    private final Runnable cut;
    private final Supplier<String> ending;
    private final Duration patience;
    private final boolean paced;
    private final Timer watchdog = new Timer("controller watchdog", true);
    private volatile long waitingSince;
    private volatile boolean waiting;
    private volatile boolean timedOut;
    private long sample;
    private long due;
    private long missed;

    /**
     * Greets the peer.
     *
     * @param cut ends the peer or its socket, and so any read or write that waits
     * @param ending what is known of why the peer has gone
     */
    StreamConnection(
            Program program,
            InputStream in,
            OutputStream out,
            Runnable cut,
            Supplier<String> ending,
            Duration patience,
            boolean paced) {
        this.program = program;
        this.in = new BufferedInputStream(in);
        this.out = out;
        this.cut = cut;
        this.ending = ending;
        this.patience = patience;
        this.paced = paced;
        watchdog.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        if (waiting && System.nanoTime() - waitingSince > patience.toNanos()) {
                            timedOut = true;
                            cut.run();
                        }
                    }
                },
                50,
                50);
        String greeting = "whirl 1 " + program.inputs().size() + " "
                + program.outputs().size() + " " + program.hardware().sampleRate() + " "
                + Keys.of(program.hardware().arithmetic());
        String answer = exchange(greeting, "the greeting");
        if (!answer.equals("ready")) {
            throw failure("answered the greeting '" + greeting + "' with '" + shortened(answer) + "', not 'ready'");
        }
    }

    @Override
    public void step(int angle, double[] inputs, double[] outputs) {
        long period = Math.round(1e9 / program.hardware().sampleRate());
        if (paced) {
            waitForTheClock();
        }
        StringBuilder line = new StringBuilder().append(sample).append(' ').append(Integer.toUnsignedString(angle));
        for (double input : inputs) {
            line.append(' ').append(program.isFixed() ? Long.toString((long) input) : Double.toString(input));
        }
        String answer = exchange(line.toString(), "sample " + sample);
        String[] words = answer.split("\\s+", -1);
        boolean sound = words.length == outputs.length + 1 && words[0].equals(Long.toString(sample));
        for (int i = 0; sound && i < outputs.length; i++) {
            outputs[i] = NUMBER.matcher(words[i + 1]).matches() ? Double.parseDouble(words[i + 1]) : Double.NaN;
            sound = Double.isFinite(outputs[i])
                    && (!program.isFixed()
                            || (outputs[i] == Math.rint(outputs[i])
                                    && Math.abs(outputs[i]) <= program.largestWord() + 1));
        }
        if (!sound) {
            throw failure("answered sample " + sample + " with '" + shortened(answer)
                    + "'; it must repeat the sample's number, then give " + outputs.length
                    + (program.isFixed() ? " words" : " finite numbers"));
        }
        sample++;
        due += period;
        // The clock starts again after a late answer, so that one stall counts once.
        if (paced && System.nanoTime() - due > 0) {
            missed++;
            due = System.nanoTime();
        }
    }

    private void waitForTheClock() {
        due = sample == 0 ? System.nanoTime() : due;
        for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
            // A sleep may last 0.1 ms longer than asked.
            if (left > 300_000) {
                LockSupport.parkNanos(left - 200_000);
            } else {
                Thread.onSpinWait();
            }
        }
    }

    private String exchange(String line, String about) {
        waitingSince = System.nanoTime();
        waiting = true;
        try {
            out.write((line + "\n").getBytes(UTF_8));
            out.flush();
            StringBuilder answer = new StringBuilder();
            for (int next = in.read(); next != '\n'; next = in.read()) {
                if (next < 0) {
                    throw new EOFException();
                }
                if (answer.append((char) next).length() > LONGEST_LINE) {
                    throw failure("answered " + about + " with a line that does not end");
                }
            }
            return answer.toString().strip();
        } catch (IOException e) {
            throw failure(
                    timedOut
                            ? "did not answer " + about + " within " + DisplayUnits.number(patience.toMillis() / 1e3, 4)
                                    + " s; does it flush its output?"
                            : ending.get() + " before it answered " + about);
        } finally {
            waiting = false;
        }
    }

    private static String shortened(String text) {
        return (text.length() > 80 ? text.substring(0, 80) + "..." : text).replaceAll("[^ -~]", "?");
    }

    private SolverException failure(String what) {
        watchdog.cancel();
        cut.run();
        return new SolverException("the outside controller " + what);
    }

    @Override
    public @Nullable Long missedDeadlines() {
        return paced ? Long.valueOf(missed) : null;
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored")
    public void close() {
        waitingSince = System.nanoTime();
        waiting = true;
        try (OutputStream closing = out) {
            closing.write("end\n".getBytes(UTF_8));
            closing.flush();
            // This gives a process a moment to end by itself.
            ending.get();
        } catch (IOException e) {
            // It has gone already, and all its answers are in.
        } finally {
            watchdog.cancel();
            cut.run();
        }
    }
}
