package dev.whirl.numerics;

import java.util.List;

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

    /** The products of x with the first few of some vectors of one length. Each has the digits of {@link #dot}, but two share their loads of x. */
    public static double[] dots(List<double[]> vectors, int count, double[] x) {
        double[] products = new double[count];
        for (int k = 0; k < count - 1; k += 2) {
            double[] a = vectors.get(k);
            double[] b = vectors.get(k + 1);
            double a0 = 0;
            double a1 = 0;
            double a2 = 0;
            double a3 = 0;
            double b0 = 0;
            double b1 = 0;
            double b2 = 0;
            double b3 = 0;
            int i = 0;
            for (; i < a.length - 3; i += 4) {
                a0 += a[i] * x[i];
                b0 += b[i] * x[i];
                a1 += a[i + 1] * x[i + 1];
                b1 += b[i + 1] * x[i + 1];
                a2 += a[i + 2] * x[i + 2];
                b2 += b[i + 2] * x[i + 2];
                a3 += a[i + 3] * x[i + 3];
                b3 += b[i + 3] * x[i + 3];
            }
            for (; i < a.length; i++) {
                a0 += a[i] * x[i];
                b0 += b[i] * x[i];
            }
            products[k] = (a0 + a1) + (a2 + a3);
            products[k + 1] = (b0 + b1) + (b2 + b3);
        }
        if (count % 2 != 0) {
            products[count - 1] = dot(vectors.get(count - 1), x);
        }
        return products;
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
        int length = 0;
        for (double[] part : parts) {
            length += part.length;
        }
        double[] all = new double[length];
        int start = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, all, start, part.length);
            start += part.length;
        }
        return all;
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
