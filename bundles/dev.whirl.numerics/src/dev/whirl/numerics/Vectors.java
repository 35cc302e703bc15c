package dev.whirl.numerics;

/** Operations on plain arrays, for inner loops. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds {@code factor * x} to {@code y}. */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }

    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    /** Turns each pair (x, y) of entries by a right angle, into (-y, x). */
    public static double[] turned(double[] pairs) {
        double[] result = new double[pairs.length];
        for (int i = 0; i < pairs.length; i += 2) {
            result[i] = -pairs[i + 1];
            result[i + 1] = pairs[i];
        }
        return result;
    }

    /** Evenly spaced values that include both ends exactly. */
    public static double[] evenlySpaced(double from, double to, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count - 1; i++) {
            values[i] = from + (to - from) * i / (count - 1);
        }
        values[count - 1] = to;
        return values;
    }
}
