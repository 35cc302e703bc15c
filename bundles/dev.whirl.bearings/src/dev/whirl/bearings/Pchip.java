package dev.whirl.bearings;

/** Fritsch and Carlson's shape-preserving cubic interpolation, which never overshoots its data. Commons Math has none. */
final class Pchip {
    private Pchip() {}

    /**
     * Several curves at one place. Beyond the knots they go on along their end slopes.
     *
     * @param knots rising: those of the interval that starts at {@code left}, and one more on each side where there is one
     * @param values for each knot, those of all curves
     */
    static double[] at(double[] knots, double[][] values, int left, double place) {
        double[] result = new double[values[0].length];
        double[] secants = new double[knots.length - 1];
        double width = knots[left + 1] - knots[left];
        double t = (place - knots[left]) / width;
        for (int k = 0; k < result.length; k++) {
            for (int i = 0; i < secants.length; i++) {
                secants[i] = (values[i + 1][k] - values[i][k]) / (knots[i + 1] - knots[i]);
            }
            double first = slope(knots, secants, left);
            double second = slope(knots, secants, left + 1);
            double chord = secants[left];
            result[k] = t >= 1
                    ? values[left + 1][k] + second * (place - knots[left + 1])
                    : values[left][k]
                            + width
                                    * t
                                    * (t <= 0
                                            ? first
                                            : chord + (1 - t) * ((first - chord) * (1 - t) - (second - chord) * t));
        }
        return result;
    }

    private static double slope(double[] knots, double[] secants, int knot) {
        int last = secants.length;
        if (last == 1) {
            return secants[0];
        }
        if (knot == 0) {
            return endSlope(knots[1] - knots[0], secants[0], knots[2] - knots[1], secants[1]);
        }
        if (knot == last) {
            return endSlope(
                    knots[last] - knots[last - 1],
                    secants[last - 1],
                    knots[last - 1] - knots[last - 2],
                    secants[last - 2]);
        }
        double before = secants[knot - 1];
        double after = secants[knot];
        double first = 2 * knots[knot + 1] - knots[knot] - knots[knot - 1];
        double second = knots[knot + 1] + knots[knot] - 2 * knots[knot - 1];
        return before * after > 0 ? (first + second) * before * after / (first * after + second * before) : 0;
    }

    /** The three-point slope, limited so that it keeps the shape. */
    private static double endSlope(double nearWidth, double near, double farWidth, double far) {
        double slope = ((2 * nearWidth + farWidth) * near - nearWidth * far) / (nearWidth + farWidth);
        if (slope * near <= 0) {
            return 0;
        }
        return near * far <= 0 && Math.abs(slope) > 3 * Math.abs(near) ? 3 * near : slope;
    }
}
