package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of a dense real matrix, by Householder reduction and Francis's double-shift iteration (Golub and Van Loan, chapter 7). It takes a quarter of the work of the
 * complex iteration. Commons Math always forms the vectors too.
 */
public final class RealEigenvalues {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MAX_SWEEPS = 60;

    private final double[][] a;
    private final int size;

    private RealEigenvalues(double[][] a) {
        this.a = a;
        size = a.length;
    }

    /** The eigenvalues in no order, or nothing if the iteration stalls. The matrix is overwritten. */
    public static Optional<List<Complex>> of(double[][] matrix) {
        RealEigenvalues solver = new RealEigenvalues(matrix);
        Matrices.balance(matrix);
        for (int column = 0; column < solver.size - 2; column++) {
            solver.reflect(column);
        }
        return solver.iterate();
    }

    private void reflect(int column) {
        int first = column + 1;
        double[] v = new double[size];
        for (int i = first; i < size; i++) {
            v[i] = a[i][column];
        }
        double norm = Math.sqrt(Vectors.dot(v, v));
        if (norm < 1e-140) {
            return;
        }
        v[first] += Math.copySign(norm, v[first]);
        Vectors.scale(Math.sqrt(2 / Vectors.dot(v, v)), v);
        double[] sum = new double[size];
        for (int i = first; i < size; i++) {
            Vectors.addScaled(v[i], a[i], sum, column, size);
        }
        for (int i = 0; i < size; i++) {
            Vectors.addScaled(-v[i], sum, a[i], column, i < first ? column : size);
            Vectors.addScaled(-Vectors.dot(a[i], v, first, size), v, a[i], first, size);
            a[i][column] = i > first ? 0 : a[i][column];
        }
    }

    private Optional<List<Complex>> iterate() {
        double largest = 0;
        for (double[] row : a) {
            for (double value : row) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        List<Complex> values = new ArrayList<>();
        int sweeps = 0;
        int last = size - 1;
        while (last >= 0) {
            int first = last;
            while (first > 0 && Math.abs(a[first][first - 1]) > EPSILON * (largest + Math.abs(a[first][first]))) {
                first--;
            }
            if (first >= last - 1) {
                values.addAll(first == last ? List.of(new Complex(a[last][last])) : corner(last));
                last = first - 1;
                sweeps = 0;
            } else if (++sweeps > MAX_SWEEPS) {
                return Optional.empty();
            } else if (sweeps % 10 == 0) {
                // An occasional arbitrary shift breaks the cycles that symmetric spectra can cause.
                double step = Math.abs(a[last][last - 1]) + Math.abs(a[last - 1][last - 2]);
                double centre = a[last][last] + 0.75 * step;
                sweep(first, last, centre, centre, -0.4375 * step * step);
            } else {
                sweep(first, last, a[last][last], a[last - 1][last - 1], a[last][last - 1] * a[last - 1][last]);
            }
        }
        return Double.isFinite(largest) ? Optional.of(values) : Optional.empty();
    }

    /** The two eigenvalues of the block that ends at an index. */
    private List<Complex> corner(int last) {
        double half = (a[last - 1][last - 1] - a[last][last]) / 2;
        double product = a[last][last - 1] * a[last - 1][last];
        double discriminant = half * half + product;
        double root = Math.sqrt(Math.abs(discriminant));
        if (discriminant < 0) {
            return List.of(new Complex(a[last][last] + half, root), new Complex(a[last][last] + half, -root));
        }
        double far = half + Math.copySign(root, half);
        return List.of(new Complex(a[last][last] + far), new Complex(a[last][last] - (far == 0 ? 0 : product / far)));
    }

    /** One step whose shifts are the eigenvalues of a 2 by 2 block with this diagonal and this product off it. */
    private void sweep(int first, int last, double lower, double upper, double product) {
        double top = a[first][first];
        double x = ((lower - top) * (upper - top) - product) / a[first + 1][first] + a[first][first + 1];
        double y = a[first + 1][first + 1] - top - (lower - top) - (upper - top);
        double z = a[first + 2][first + 1];
        double[] none = new double[size];
        for (int k = first; k < last; k++) {
            double[] third = k + 2 <= last ? a[k + 2] : none;
            if (k > first) {
                x = a[k][k - 1];
                y = a[k + 1][k - 1];
                z = third[k - 1];
            }
            double norm = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
            if (norm == 0) {
                continue;
            }
            if (k > first) {
                a[k][k - 1] = -norm;
                a[k + 1][k - 1] = 0;
                third[k - 1] = 0;
            }
            double p = (x + norm) / norm;
            double q = y / (x + norm);
            double r = z / (x + norm);
            reflectRows(a[k], a[k + 1], third, k, last + 1, p, q, r);
            int next = Math.min(k + 2, last);
            for (int i = first; i <= Math.min(k + 3, last); i++) {
                double[] row = a[i];
                double sum = p * (row[k] + q * row[k + 1] + r * row[next]);
                row[k] -= sum;
                row[k + 1] -= sum * q;
                row[next] -= sum * r;
            }
        }
    }

    private static void reflectRows(
            double[] first, double[] second, double[] third, int from, int to, double p, double q, double r) {
        for (int j = from; j < to; j++) {
            double x = first[j];
            double y = second[j];
            double z = third[j];
            double sum = p * (x + q * y + r * z);
            first[j] = x - sum;
            second[j] = y - sum * q;
            third[j] = z - sum * r;
        }
    }
}
