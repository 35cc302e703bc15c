package dev.whirl.numerics;

import java.util.Arrays;

/** Operations on plain arrays, for inner loops. */
public final class Vectors {
    private Vectors() {}

    /** The second vector may be the longer. Four partial sums let the processor overlap the additions. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Adds {@code factor * x} to {@code y}. */
    public static void addScaled(double factor, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += factor * x[i];
        }
    }

    static void addScaled(double factor, double[] x, double[] y, int from, int to) {
        for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
        }
    }

    /** Adds (a + ib)·x to y, between two indices. */
    static void addScaled(double a, double b, double[] xr, double[] xi, double[] yr, double[] yi, int from, int to) {
        for (int i = from; i < to; i++) {
            double re = xr[i];
            double im = xi[i];
            yr[i] += a * re - b * im;
            yi[i] += a * im + b * re;
        }
    }

    static void swap(double[] x, int i, int j) {
        double held = x[i];
        x[i] = x[j];
        x[j] = held;
    }

    public static void scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
    }

    public static double[] joined(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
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

    /** A matrix, given by rows, times x. */
    public static double[] times(double[][] rows, double[] x) {
        double[] y = new double[rows.length];
        addTimes(rows, x, y);
        return y;
    }

    /** Adds a matrix times x to y. */
    public static void addTimes(double[][] rows, double[] x, double[] y) {
        for (int i = 0; i < rows.length; i++) {
            y[i] += dot(rows[i], x);
        }
    }
}
