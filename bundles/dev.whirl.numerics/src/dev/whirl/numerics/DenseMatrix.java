package dev.whirl.numerics;

import java.util.Arrays;
import java.util.Collections;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A small square matrix, stored by columns so that every inner loop is a vector operation. It stays real for as long as it can. */
final class DenseMatrix {
    final double[][] re;
    private double @Nullable [][] im;

    DenseMatrix(int size) {
        this(Matrices.zeros(size, size));
    }

    private DenseMatrix(double[][] re) {
        this.re = re;
    }

    /** A real matrix, given by columns, of which only so many leading ones may be changed. The others are shared with it. */
    static DenseMatrix sharing(double[][] columns, int own) {
        DenseMatrix matrix = new DenseMatrix(columns.clone());
        for (int j = 0; j < own; j++) {
            matrix.re[j] = columns[j].clone();
        }
        return matrix;
    }

    /** A matrix with these columns of its real and its imaginary part. */
    static DenseMatrix of(double[][] re, double[][] im) {
        DenseMatrix matrix = new DenseMatrix(re);
        matrix.im = im;
        return matrix;
    }

    int size() {
        return re.length;
    }

    boolean isReal() {
        return im == null;
    }

    private double[][] imaginary() {
        if (im == null) {
            im = Matrices.zeros(size(), size());
        }
        return im;
    }

    void add(int row, int column, double value) {
        re[column][row] += value;
    }

    /** Adds a multiple of a real matrix, given by columns, which may be smaller. */
    void add(Complex factor, double[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            addToColumn(j, factor, 1, columns[j]);
        }
    }

    /** Likewise for A·J, with the quarter turn J of a pairing. */
    void addTurned(Complex factor, double[][] columns, Pairing pairing) {
        for (int j = 0; j < columns.length; j++) {
            int partner = pairing.partner(j);
            addToColumn(j, factor, partner - j, columns[partner]);
        }
    }

    private void addToColumn(int index, Complex factor, int sign, double[] column) {
        if (sign * factor.getReal() != 0) {
            Vectors.addScaled(sign * factor.getReal(), column, re[index]);
        }
        if (sign * factor.getImaginary() != 0) {
            Vectors.addScaled(sign * factor.getImaginary(), column, imaginary()[index]);
        }
    }

    /** Adds a multiple of another matrix to this one. */
    DenseMatrix plus(Complex factor, DenseMatrix other) {
        add(factor, other.re);
        if (other.im != null) {
            add(factor.multiply(Complex.I), other.im);
        }
        return this;
    }

    DenseMatrix copy() {
        return new DenseMatrix(size()).plus(Complex.ONE, this);
    }

    /** A copy of one column. */
    ComplexVector column(int index) {
        return new ComplexVector(re[index].clone(), im == null ? new double[size()] : im[index].clone());
    }

    /** The columns of the imaginary part, unless it is zero. */
    double @Nullable [][] im() {
        return im;
    }

    /** Whether it commutes with the quarter turn, to round-off. All its unknowns must come in pairs. */
    boolean isIsotropic() {
        if (size() % 2 != 0) {
            return false;
        }
        double[] roots = new double[size()];
        Arrays.setAll(roots, i -> Math.sqrt(Math.abs(re[i][i]) + (im == null ? 0 : Math.abs(im[i][i]))));
        for (int j = 0; j < size(); j += 2) {
            for (int i = 0; i < size(); i += 2) {
                double scale = roots[i] * roots[j] + Math.abs(re[j][i]) + Math.abs(re[j + 1][i]);
                if (departure(re, i, j) + (im == null ? 0 : departure(im, i, j)) > 1e-12 * scale) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double departure(double[][] part, int i, int j) {
        return Math.abs(part[j][i] - part[j + 1][i + 1]) + Math.abs(part[j + 1][i] + part[j][i + 1]);
    }

    /** What an isotropic matrix does to circular motions, whose pairs are a·(1, −i·sense). It acts on the amplitudes a, and so has half the size. */
    DenseMatrix circular(int sense) {
        DenseMatrix half = new DenseMatrix(size() / 2);
        double[][] imaginary = half.imaginary();
        for (int j = 0; j < half.size(); j++) {
            for (int i = 0; i < half.size(); i++) {
                half.re[j][i] = re[2 * j][2 * i] + (im == null ? 0 : sense * im[2 * j + 1][2 * i]);
                imaginary[j][i] = (im == null ? 0 : im[2 * j][2 * i]) - sense * re[2 * j + 1][2 * i];
            }
        }
        return half;
    }

    /** Factorises in place, with row pivoting. A singular matrix gives huge solutions, as inverse iteration needs. */
    Factors factorise() {
        return new Factors(re, im);
    }

    /**
     * The LU factors. Each column of L is kept as it was when it was eliminated, and U's diagonal holds reciprocals. The zeros at either end of a
     * column cost no work, and a column may lack those at its end if no elimination fills them.
     */
    static final class Factors implements Factorisation {
        private final double[][] re;
        private final double @Nullable [][] im;
        private final int[] pivots;

        /** For each column, the first row that is not zero, and the one after the last. */
        private final int[] tops;

        private final int[] ends;

        Factors(double[][] re, double @Nullable [][] im) {
            this.re = re;
            this.im = im;
            int n = re.length;
            pivots = new int[n];
            tops = new int[n];
            ends = new int[n];
            double[] none = new double[n];
            for (int k = 0; k < n; k++) {
                choosePivot(k, re[k], im == null ? none : im[k]);
                for (int j = k + 1; j < n; j++) {
                    if (im == null) {
                        eliminate(k, re[j]);
                    } else {
                        eliminate(k, im[k], re[j], im[j]);
                    }
                }
            }
        }

        private void choosePivot(int k, double[] a, double[] b) {
            int top = 0;
            while (top < k && a[top] == 0 && b[top] == 0) {
                top++;
            }
            int end = a.length;
            while (end > k + 1 && a[end - 1] == 0 && b[end - 1] == 0) {
                end--;
            }
            int best = k;
            double largest = Math.abs(a[k]) + Math.abs(b[k]);
            for (int i = k + 1; i < end; i++) {
                if (Math.abs(a[i]) + Math.abs(b[i]) > largest) {
                    largest = Math.abs(a[i]) + Math.abs(b[i]);
                    best = i;
                }
            }
            tops[k] = top;
            ends[k] = end;
            pivots[k] = best;
            Vectors.swap(a, k, best);
            Vectors.swap(b, k, best);
            a[k] = largest == 0 ? 1e-100 : a[k];
            double squared = a[k] * a[k] + b[k] * b[k];
            a[k] /= squared;
            b[k] /= -squared;
        }

        private void eliminate(int k, double[] x) {
            Vectors.swap(x, k, pivots[k]);
            Vectors.addScaled(-x[k] * re[k][k], re[k], x, k + 1, ends[k]);
        }

        private void eliminate(int k, double[] imaginary, double[] xr, double[] xi) {
            if (pivots[k] != k) {
                Vectors.swap(xr, k, pivots[k]);
                Vectors.swap(xi, k, pivots[k]);
            }
            if (xr[k] != 0 || xi[k] != 0) {
                double[] real = re[k];
                double a = xr[k] * real[k] - xi[k] * imaginary[k];
                double b = xr[k] * imaginary[k] + xi[k] * real[k];
                Vectors.addScaled(-a, -b, real, imaginary, xr, xi, k + 1, ends[k]);
            }
        }

        /** Solves in place. The matrix is real. */
        double[] solve(double[] x) {
            for (int k = 0; k < x.length; k++) {
                eliminate(k, x);
            }
            for (int k = x.length - 1; k >= 0; k--) {
                x[k] *= re[k][k];
                Vectors.addScaled(-x[k], re[k], x, tops[k], k);
            }
            return x;
        }

        /** Solves in place for all columns of a matrix that is given by rows. This matrix is real. */
        void solveRows(double[][] rows) {
            for (int k = 0; k < rows.length; k++) {
                Collections.swap(Arrays.asList(rows), k, pivots[k]);
                double[] scaled = rows[k].clone();
                Vectors.scale(-re[k][k], scaled);
                for (int i = k + 1; i < ends[k]; i++) {
                    Vectors.addScaled(re[k][i], scaled, rows[i]);
                }
            }
            for (int k = rows.length - 1; k >= 0; k--) {
                Vectors.scale(re[k][k], rows[k]);
                for (int i = tops[k]; i < k; i++) {
                    Vectors.addScaled(-re[k][i], rows[k], rows[i]);
                }
            }
        }

        @Override
        public void solveInPlace(ComplexVector x) {
            double[] xr = x.re();
            double[] xi = x.im();
            if (im == null) {
                solve(xr);
                solve(xi);
                return;
            }
            for (int k = 0; k < xr.length; k++) {
                eliminate(k, im[k], xr, xi);
            }
            for (int k = xr.length - 1; k >= 0; k--) {
                double a = xr[k] * re[k][k] - xi[k] * im[k][k];
                double b = xr[k] * im[k][k] + xi[k] * re[k][k];
                xr[k] = a;
                xi[k] = b;
                Vectors.addScaled(-a, -b, re[k], im[k], xr, xi, tops[k], k);
            }
        }
    }
}
