package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of a dense real matrix, by elimination to Hessenberg form (Martin and Wilkinson 1968) and Francis's double-shift iteration (Golub and Van Loan, chapter 7). It takes a quarter of the work of the
 * complex iteration. Commons Math always forms the vectors too.
 */
public final class RealEigenvalues {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int MAX_SWEEPS = 60;

    /** The rows above the bulge take the reflections of a sweep from the right in groups of so many. */
    private static final int GROUP = 4;

    private final double[][] a;
    private final int size;

    /** The reflection I − p·u·uᵀ with u = (1, q, r) at each index of the present sweep. */
    private final double[] ps;

    private final double[] qs;
    private final double[] rs;

    private RealEigenvalues(double[][] a) {
        this.a = a;
        size = a.length;
        ps = new double[size];
        qs = new double[size];
        rs = new double[size];
    }

    /** The eigenvalues in no order, or nothing if the iteration stalls. The matrix is overwritten. */
    public static Optional<List<Complex>> of(double[][] matrix) {
        Matrices.balance(matrix);
        transpose(matrix);
        for (int row = 1; row < matrix.length - 1; row++) {
            eliminateBelow(row, matrix);
        }
        transpose(matrix);
        return new RealEigenvalues(matrix).iterate();
    }

    private static void transpose(double[][] square) {
        for (int i = 0; i < square.length; i++) {
            double[] row = square[i];
            for (int j = 0; j < i; j++) {
                double held = row[j];
                row[j] = square[j][i];
                square[j][i] = held;
            }
        }
    }

    /** Clears the column before a row from the next row down, by a similarity with pivoting. It takes half the work of a reflection. */
    private static void eliminateBelow(int row, double[][] columns) {
        int size = columns.length;
        double[] cleared = columns[row - 1];
        int pivot = row;
        for (int i = row + 1; i < size; i++) {
            pivot = Math.abs(cleared[i]) > Math.abs(cleared[pivot]) ? i : pivot;
        }
        if (cleared[pivot] == 0) {
            return;
        }
        Vectors.swap(cleared, row, pivot);
        Collections.swap(Arrays.asList(columns), row, pivot);
        double[] factors = new double[size];
        for (int i = row + 1; i < size; i++) {
            factors[i] = cleared[i] / cleared[row];
            cleared[i] = 0;
        }
        for (int j = row; j < size; j++) {
            Vectors.swap(columns[j], row, pivot);
            Vectors.addScaled(-columns[j][row], factors, columns[j], row + 1, size);
        }
        Matrices.addColumns(
                Arrays.copyOfRange(columns, row + 1, size), Arrays.copyOfRange(factors, row + 1, size), columns[row]);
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
        double corner = a[first][first];
        double x = ((lower - corner) * (upper - corner) - product) / a[first + 1][first] + a[first][first + 1];
        double y = a[first + 1][first + 1] - corner - (lower - corner) - (upper - corner);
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
            if (k > first) {
                a[k][k - 1] = -norm;
                a[k + 1][k - 1] = 0;
                third[k - 1] = 0;
            }
            ps[k] = norm == 0 ? 0 : (x + norm) / norm;
            qs[k] = norm == 0 ? 0 : y / (x + norm);
            rs[k] = norm == 0 ? 0 : z / (x + norm);
            reflectRows(a[k], a[k + 1], third, k, last + 1, ps[k], qs[k], rs[k]);
            // The next steps need only the rows at the bulge. Those above it catch up at the end.
            int top = k - (k - first) % GROUP;
            if (k == last - 1) {
                for (int group = first; group < top; group += GROUP) {
                    reflectGroup(group, k);
                }
                top = first;
            }
            reflectColumns(k, Math.min(k + 2, last), top, Math.min(k + 3, last));
        }
    }

    private void reflectColumns(int k, int third, int top, int bottom) {
        for (int i = top; i <= bottom; i++) {
            double[] row = a[i];
            double sum = ps[k] * (row[k] + qs[k] * row[k + 1] + rs[k] * row[third]);
            row[k] -= sum;
            row[k + 1] -= sum * qs[k];
            row[third] -= sum * rs[k];
        }
    }

    /**
     * Applies to the four rows from an index on the reflections that lie below them, up to an end. Each waits for the one before it, so the rows
     * are interleaved, and the two entries that neighbouring reflections share stay in registers.
     */
    private void reflectGroup(int top, int end) {
        double[] b = a[top];
        double[] c = a[top + 1];
        double[] d = a[top + 2];
        double[] e = a[top + 3];
        int start = top + GROUP;
        double b0 = b[start];
        double b1 = b[start + 1];
        double c0 = c[start];
        double c1 = c[start + 1];
        double d0 = d[start];
        double d1 = d[start + 1];
        double e0 = e[start];
        double e1 = e[start + 1];
        for (int k = start; k < end; k++) {
            double p = ps[k];
            double q = qs[k];
            double r = rs[k];
            double sum = p * (b0 + q * b1 + r * b[k + 2]);
            b[k] = b0 - sum;
            b0 = b1 - sum * q;
            b1 = b[k + 2] - sum * r;
            sum = p * (c0 + q * c1 + r * c[k + 2]);
            c[k] = c0 - sum;
            c0 = c1 - sum * q;
            c1 = c[k + 2] - sum * r;
            sum = p * (d0 + q * d1 + r * d[k + 2]);
            d[k] = d0 - sum;
            d0 = d1 - sum * q;
            d1 = d[k + 2] - sum * r;
            sum = p * (e0 + q * e1 + r * e[k + 2]);
            e[k] = e0 - sum;
            e0 = e1 - sum * q;
            e1 = e[k + 2] - sum * r;
        }
        b[end] = b0;
        b[end + 1] = b1;
        c[end] = c0;
        c[end + 1] = c1;
        d[end] = d0;
        d[end + 1] = d1;
        e[end] = e0;
        e[end + 1] = e1;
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
