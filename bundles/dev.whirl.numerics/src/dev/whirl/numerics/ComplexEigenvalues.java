package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of a dense complex matrix, by Householder reduction and the shifted QR iteration (Golub and Van
 * Loan, chapter 7). Commons Math, EJML and ojAlgo take real matrices only.
 */
public final class ComplexEigenvalues {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MAX_SWEEPS = 300;

    private final int size;
    private final double[][] re;
    private final double[][] im;

    private ComplexEigenvalues(double[][] re, double[][] im) {
        size = re.length;
        this.re = re;
        this.im = im;
    }

    /** The eigenvalues of a matrix, in no order. The arrays are overwritten. */
    public static List<Complex> of(double[][] re, double[][] im) {
        ComplexEigenvalues solver = new ComplexEigenvalues(re, im);
        Matrices.balance(re, im);
        for (int column = 0; column < solver.size - 2; column++) {
            solver.reflect(column);
        }
        return solver.iterate();
    }

    /** Clears one column below the subdiagonal with the similarity I - vvᴴ. */
    private void reflect(int column) {
        int first = column + 1;
        ComplexVector v = new ComplexVector(size);
        double[] vr = v.re();
        double[] vi = v.im();
        for (int i = first; i < size; i++) {
            vr[i] = re[i][column];
            vi[i] = im[i][column];
        }
        double norm = v.norm();
        if (norm < 1e-140) {
            return;
        }
        double head = Math.hypot(vr[first], vi[first]);
        vr[first] += head == 0 ? norm : vr[first] / head * norm;
        vi[first] += head == 0 ? 0 : vi[first] / head * norm;
        double scale = Math.sqrt(2) / v.norm();
        Vectors.scale(scale, vr);
        Vectors.scale(scale, vi);

        double[] sr = new double[size];
        double[] si = new double[size];
        for (int i = first; i < size; i++) {
            addRow(vr[i], -vi[i], re[i], im[i], sr, si, column);
        }
        for (int i = first; i < size; i++) {
            addRow(-vr[i], -vi[i], sr, si, re[i], im[i], column);
        }
        Vectors.scale(-1, vi);
        for (int i = 0; i < size; i++) {
            double[] ar = re[i];
            double[] ai = im[i];
            double a = 0;
            double b = 0;
            for (int j = first; j < size; j++) {
                a += ar[j] * vr[j] + ai[j] * vi[j];
                b += ai[j] * vr[j] - ar[j] * vi[j];
            }
            addRow(-a, -b, vr, vi, ar, ai, first);
        }
    }

    /** Adds (a + ib) x to y, from an index on. */
    private void addRow(double a, double b, double[] xr, double[] xi, double[] yr, double[] yi, int from) {
        Vectors.addScaled(a, b, xr, xi, yr, yi, from, size);
    }

    private List<Complex> iterate() {
        double largest = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                largest = Math.max(largest, magnitude(i, j));
            }
        }
        List<Complex> values = new ArrayList<>();
        int sweeps = 0;
        int last = size - 1;
        while (last >= 0) {
            int first = last;
            while (first > 0 && magnitude(first, first - 1) > EPSILON * (largest + magnitude(first, first))) {
                first--;
            }
            if (first == last) {
                values.add(get(last, last));
                last--;
                sweeps = 0;
            } else if (++sweeps > MAX_SWEEPS) {
                throw new SolverException("the eigenvalue iteration did not converge");
            } else {
                // An occasional arbitrary shift breaks the cycles that symmetric spectra can cause.
                Complex shift = sweeps % 10 == 0
                        ? get(last, last).add(new Complex(0.6, 0.45).multiply(magnitude(last, last - 1)))
                        : wilkinsonShift(last);
                sweep(first, last, shift);
            }
        }
        if (!Double.isFinite(largest)) {
            throw new SolverException("the model's numbers are too large or too small to compute with");
        }
        return values;
    }

    private Complex get(int row, int column) {
        return new Complex(re[row][column], im[row][column]);
    }

    private double magnitude(int row, int column) {
        return Math.abs(re[row][column]) + Math.abs(im[row][column]);
    }

    private Complex wilkinsonShift(int last) {
        Complex corner = get(last, last);
        Complex half = get(last - 1, last - 1).subtract(corner).multiply(0.5);
        Complex product = get(last - 1, last).multiply(get(last, last - 1));
        Complex root = half.multiply(half).add(product).sqrt();
        Complex divisor = half.conjugate().multiply(root).getReal() < 0 ? half.subtract(root) : half.add(root);
        return divisor.abs() == 0 ? corner : corner.subtract(product.divide(divisor));
    }

    /** One implicit QR step, which chases a bulge down the active block with plane rotations. */
    private void sweep(int first, int last, Complex shift) {
        for (int k = first; k < last; k++) {
            int source = k == first ? k : k - 1;
            double xr = re[k][source] - (k == first ? shift.getReal() : 0);
            double xi = im[k][source] - (k == first ? shift.getImaginary() : 0);
            double yr = re[k + 1][source];
            double yi = im[k + 1][source];
            double x = Math.sqrt(xr * xr + xi * xi);
            double length = Math.sqrt(x * x + yr * yr + yi * yi);
            if (length == 0) {
                continue;
            }
            double pr = x == 0 ? 1 : xr / x;
            double pi = x == 0 ? 0 : xi / x;
            double c = x / length;
            double sr = (pr * yr + pi * yi) / length;
            double si = (pi * yr - pr * yi) / length;
            rotateRows(k, source, last, c, sr, si);
            for (int i = first; i <= Math.min(k + 2, last); i++) {
                double[] r = re[i];
                double[] m = im[i];
                double ar = r[k];
                double ai = m[k];
                double br = r[k + 1];
                double bi = m[k + 1];
                r[k] = c * ar + sr * br + si * bi;
                m[k] = c * ai + sr * bi - si * br;
                r[k + 1] = c * br - sr * ar + si * ai;
                m[k + 1] = c * bi - sr * ai - si * ar;
            }
        }
    }

    private void rotateRows(int k, int from, int to, double c, double sr, double si) {
        double[] upperRe = re[k];
        double[] upperIm = im[k];
        double[] lowerRe = re[k + 1];
        double[] lowerIm = im[k + 1];
        for (int j = from; j <= to; j++) {
            double ar = upperRe[j];
            double ai = upperIm[j];
            double br = lowerRe[j];
            double bi = lowerIm[j];
            upperRe[j] = c * ar + sr * br - si * bi;
            upperIm[j] = c * ai + sr * bi + si * br;
            lowerRe[j] = c * br - sr * ar - si * ai;
            lowerIm[j] = c * bi - sr * ai + si * ar;
        }
    }
}
