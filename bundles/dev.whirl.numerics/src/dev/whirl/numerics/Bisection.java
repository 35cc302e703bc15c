package dev.whirl.numerics;

import java.util.function.DoublePredicate;

/** Finds where a condition starts to hold. */
public final class Bisection {
    private Bisection() {}

    /** The value at which the condition starts to hold, to a relative accuracy. The condition must hold at the upper end, and holds at the value returned. */
    public static double firstTrue(double from, double to, double accuracy, DoublePredicate condition) {
        double low = from;
        double high = to;
        while (high - low > accuracy * Math.max(high, 1e-3 * to)) {
            double middle = (low + high) / 2;
            if (condition.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
