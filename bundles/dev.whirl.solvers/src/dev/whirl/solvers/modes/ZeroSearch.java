package dev.whirl.solvers.modes;

import org.jspecify.annotations.Nullable;

/**
 * A search of a range for the speeds at which some quantity of a mode passes zero. It may do so and come back within one step, so each
 * step is judged by how the quantity bends there and in the steps beside it.
 */
public abstract sealed class ZeroSearch permits CriticalSpeeds, ThresholdSearch {
    /** A parabola through three speeds shows how far a curve leaves its chord. So many times that is allowed for. */
    private static final double SAFETY = 8;

    /** A bend below this share of the root is round-off. */
    private static final double NOISE = 1e-7;

    private @Nullable Step pending;
    private boolean pendingBends;

    /** The quantity of a mode at a speed, in 1/s, or NaN for a mode that is of no concern. */
    abstract double quantity(Root mode, double speed);

    /** Searches one step, in which the quantity of a mode may bend to zero and back. */
    abstract void examine(Step step, boolean bends);

    /** Takes the next step of the range. It is searched once the step after it is known. */
    final void take(Step step) {
        Step lower = pending;
        pending = step;
        if (lower != null) {
            boolean lowerBends = pendingBends || bends(lower, step, 0);
            pendingBends = bends(lower, step, 1);
            examine(lower, lowerBends);
        }
    }

    /** Searches the last step. */
    public final void finish() {
        Step last = pending;
        pending = null;
        if (last != null) {
            examine(last, pendingBends);
        }
    }

    /** Searches the two halves of a step. */
    final void split(Step step, Spectrum middle) {
        Step lower = Step.between(step.from(), middle);
        Step upper = Step.between(middle, step.to());
        examine(lower, bends(lower, upper, 0));
        examine(upper, bends(lower, upper, 1));
    }

    /** Whether a quantity may reach zero within one of two steps: the lower (0) or the upper (1). */
    private boolean bends(Step lower, Step upper, int start) {
        double[] speeds = {lower.from().speed(), lower.to().speed(), upper.to().speed()};

        double width = speeds[start + 1] - speeds[start];
        for (int i = 0; i < lower.successors().length; i++) {
            int j = lower.successors()[i];
            if (j == Step.LOST || upper.successors()[j] == Step.LOST) {
                continue;
            }
            Root mode = lower.to().modes().get(j);
            double[] values = {
                quantity(lower.from().modes().get(i), speeds[0]),
                quantity(mode, speeds[1]),
                quantity(upper.to().modes().get(upper.successors()[j]), speeds[2])
            };
            double curvature = ((values[2] - values[1]) / (speeds[2] - speeds[1])
                            - (values[1] - values[0]) / (speeds[1] - speeds[0]))
                    / (speeds[2] - speeds[0]);
            double sag = Math.abs(curvature) * width * width / 4;
            if (sag > NOISE * mode.frequency()
                    && (values[start] > 0) == (values[start + 1] > 0)
                    && SAFETY * sag > Math.min(Math.abs(values[start]), Math.abs(values[start + 1]))) {
                return true;
            }
        }
        return false;
    }
}
