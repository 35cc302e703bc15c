package dev.whirl.input;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Fritsch and Carlson's shape-preserving cubic interpolation at one place, which never overshoots its data. Commons Math has none. */
final class Pchip {
    private final double[] knots;
    private final double at;
    private final int left;

    /** The knots rise. Beyond them the curve goes on along its end slopes. */
    Pchip(double[] knots, double at) {
        this.knots = knots;
        this.at = at;
        int found = Arrays.binarySearch(knots, at);
        left = Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
    }

    double of(IntToDoubleFunction values) {
        if (knots.length == 1) {
            return values.applyAsDouble(0);
        }
        double width = knots[left + 1] - knots[left];
        double t = (at - knots[left]) / width;
        if (t <= 0 || t >= 1) {
            int end = t <= 0 ? left : left + 1;
            return values.applyAsDouble(end) + slope(values, end) * (at - knots[end]);
        }
        double chord = secant(values, left);
        return values.applyAsDouble(left)
                + width
                        * t
                        * (chord
                                + (1 - t)
                                        * ((slope(values, left) - chord) * (1 - t)
                                                - (slope(values, left + 1) - chord) * t));
    }

    private double secant(IntToDoubleFunction values, int interval) {
        return (values.applyAsDouble(interval + 1) - values.applyAsDouble(interval)) / width(interval);
    }

    private double width(int interval) {
        return knots[interval + 1] - knots[interval];
    }

    private double slope(IntToDoubleFunction values, int knot) {
        int last = knots.length - 1;
        if (last == 1) {
            return secant(values, 0);
        }
        if (knot == 0 || knot == last) {
            return knot == 0 ? endSlope(values, 0, 1) : endSlope(values, last - 1, last - 2);
        }
        double before = secant(values, knot - 1);
        double after = secant(values, knot);
        double first = 2 * width(knot) + width(knot - 1);
        double second = width(knot) + 2 * width(knot - 1);
        return before * after > 0 ? (first + second) / (first / before + second / after) : 0;
    }

    /** The three-point slope, limited as in Moler (2004), section 3.4. */
    private double endSlope(IntToDoubleFunction values, int outer, int inner) {
        double near = secant(values, outer);
        double far = secant(values, inner);
        double slope = ((2 * width(outer) + width(inner)) * near - width(outer) * far) / (width(outer) + width(inner));
        if (slope * near <= 0) {
            return 0;
        }
        return near * far <= 0 && Math.abs(slope) > 3 * Math.abs(near) ? 3 * near : slope;
    }
}
