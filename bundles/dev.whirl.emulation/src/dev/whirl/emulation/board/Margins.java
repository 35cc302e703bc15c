package dev.whirl.emulation.board;

import dev.whirl.numerics.Bisection;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** The lowest sample rate and the delay margin of a sampled loop. Each is found to 1 %. */
public final class Margins {
    /** In Hz, far beyond any board. A loop that needs more has no stable rate. */
    private static final double FASTEST = 1e9;

    private static final double ACCURACY = 0.01;

    /** A window of instability that is narrower than this ratio may be stepped over. */
    private static final double STRIDE = 1.3;

    private Margins() {}

    /**
     * The lowest sample rate, in Hz, down to which the loop stays stable; or null if none is stable. The search starts from the
     * board's own rate, or from the first stable one above it.
     *
     * @param own the board's rate, in Hz
     * @param floor the rate at which the search ends, in Hz
     */
    public static @Nullable Double lowestRate(SampledLoop loop, double own, double floor) {
        DoublePredicate stable = rate -> loop.at(rate, 0).stable();
        double good = own;
        double bad = own / STRIDE;
        if (stable.test(own)) {
            for (; bad > floor && stable.test(bad); bad /= STRIDE) {
                good = bad;
            }
            if (bad <= floor) {
                return good;
            }
        } else {
            do {
                bad = good;
                good *= 3;
                if (good > FASTEST) {
                    return null;
                }
            } while (!stable.test(good));
        }
        return Bisection.firstTrue(bad, good, ACCURACY, stable);
    }

    /** The further delay in s that makes a loop unstable at a sample rate in Hz, or null if none up to the longest does. The search starts at the shortest. */
    public static @Nullable Double delay(SampledLoop loop, double rate, double shortest, double longest) {
        DoublePredicate unstable = delay -> !loop.at(rate, delay).stable();
        double good = 0;
        for (double delay = shortest; delay < longest; delay *= STRIDE) {
            if (unstable.test(delay)) {
                return Bisection.firstTrue(good, delay, ACCURACY, unstable);
            }
            good = delay;
        }
        return null;
    }
}
