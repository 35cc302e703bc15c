package dev.whirl.bearings;

/** One interval of Fritsch and Carlson's shape-preserving cubic interpolation, for several curves. It never overshoots its data. Commons Math has none. */
final class Pchip {

    private final double start;
    private final double end;
    private final double[] startValues;
    private final double[] endValues;
    private final double[] startSlopes;
    private final double[] endSlopes;
    private final double[] chords;

    /**
     * Finds the slopes.
     *
     * @param knots rising: those of the interval that starts at {@code left}, and one more on each side where there is one
     * @param values for each knot, those of all curves
     */
    Pchip(double[] knots, double[][] values, int left) {
        start = knots[left];
        end = knots[left + 1];
        startValues = values[left];
        endValues = values[left + 1];
        startSlopes = new double[startValues.length];
        endSlopes = new double[startValues.length];
        chords = new double[startValues.length];
        double[] secants = new double[knots.length - 1];
        for (int k = 0; k < chords.length; k++) {
            for (int i = 0; i < secants.length; i++) {
                secants[i] = (values[i + 1][k] - values[i][k]) / (knots[i + 1] - knots[i]);
            }
            startSlopes[k] = slope(knots, secants, left);
            endSlopes[k] = slope(knots, secants, left + 1);
            chords[k] = secants[left];
        }
    }

    /** The curves at one place. Beyond the interval they go on along their end slopes. */
    double[] at(double place) {
        double[] result = new double[chords.length];
        double width = end - start;
        double t = (place - start) / width;
        for (int k = 0; k < result.length; k++) {
            double first = startSlopes[k];
            double second = endSlopes[k];
            double chord = chords[k];
            result[k] = t >= 1
                    ? endValues[k] + second * (place - end)
                    : startValues[k]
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
