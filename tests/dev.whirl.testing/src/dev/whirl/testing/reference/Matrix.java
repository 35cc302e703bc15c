package dev.whirl.testing.reference;

/** A dense, square, complex matrix, with Gaussian elimination. */
final class Matrix {
    final int order;
    final double[][] re;
    final double[][] im;

    Matrix(int order) {
        this.order = order;
        re = new double[order][order];
        im = new double[order][order];
    }

    Phasor get(int row, int column) {
        return new Phasor(re[row][column], im[row][column]);
    }

    /** Solves for one right-hand side, and destroys this matrix. */
    Phasor[] solve(Phasor[] load) {
        double[][] real = new double[order][1];
        double[][] imaginary = new double[order][1];
        for (int i = 0; i < order; i++) {
            real[i][0] = load[i].re();
            imaginary[i][0] = load[i].im();
        }
        solve(real, imaginary);
        Phasor[] solution = new Phasor[order];
        for (int i = 0; i < order; i++) {
            solution[i] = new Phasor(real[i][0], imaginary[i][0]);
        }
        return solution;
    }

    /** Replaces the right-hand sides, which are columns, by the solutions, and destroys this matrix. */
    void solve(double[][] real, double[][] imaginary) {
        for (int i = 0; i < order; i++) {
            double largest = Double.MIN_NORMAL;
            for (int j = 0; j < order; j++) {
                double size = size(i, j);
                largest = size > largest ? size : largest;
            }
            Phasor scale = new Phasor(Math.scalb(1.0, -Math.getExponent(largest)), 0);
            scale(re[i], im[i], scale);
            scale(real[i], imaginary[i], scale);
        }
        for (int k = 0; k < order; k++) {
            int pivot = largestBelow(k, k);
            for (double[][] rows : new double[][][] {re, im, real, imaginary}) {
                swap(rows, k, pivot);
            }
            if (size(k, k) == 0) {
                // Inverse iteration solves at a root, where the last pivot may vanish.
                re[k][k] = 1e-30;
            }
            for (int i = k + 1; i < order; i++) {
                if (size(i, k) != 0) {
                    Phasor factor = get(i, k).over(get(k, k));
                    subtract(re, im, i, k, factor, k + 1);
                    subtract(real, imaginary, i, k, factor, 0);
                }
            }
        }
        for (int k = order - 1; k >= 0; k--) {
            for (int j = k + 1; j < order; j++) {
                if (size(k, j) != 0) {
                    subtract(real, imaginary, k, j, get(k, j), 0);
                }
            }
            scale(real[k], imaginary[k], new Phasor(1, 0).over(get(k, k)));
        }
    }

    double size(int row, int column) {
        return Math.abs(re[row][column]) + Math.abs(im[row][column]);
    }

    /** The row of a column's largest entry, from a first row on. */
    int largestBelow(int first, int column) {
        int best = first;
        for (int i = first + 1; i < order; i++) {
            if (size(i, column) > size(best, column)) {
                best = i;
            }
        }
        return best;
    }

    static void swap(double[][] rows, int a, int b) {
        double[] kept = rows[a];
        rows[a] = rows[b];
        rows[b] = kept;
    }

    /** Takes a multiple of the source row from the target row, from a first column on. */
    static void subtract(double[][] real, double[][] imaginary, int target, int source, Phasor factor, int first) {
        double a = factor.re();
        double b = factor.im();
        double[] toRe = real[target];
        double[] toIm = imaginary[target];
        double[] fromRe = real[source];
        double[] fromIm = imaginary[source];
        for (int j = first; j < toRe.length; j++) {
            toRe[j] -= a * fromRe[j] - b * fromIm[j];
            toIm[j] -= a * fromIm[j] + b * fromRe[j];
        }
    }

    private static void scale(double[] real, double[] imaginary, Phasor factor) {
        for (int j = 0; j < real.length; j++) {
            double old = real[j];
            real[j] = old * factor.re() - imaginary[j] * factor.im();
            imaginary[j] = old * factor.im() + imaginary[j] * factor.re();
        }
    }
}
