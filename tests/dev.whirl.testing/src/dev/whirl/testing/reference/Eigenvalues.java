package dev.whirl.testing.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The eigenvalues of a general matrix: balancing, elimination to Hessenberg form, and shifted QR steps. */
final class Eigenvalues {
    /** An entry below the diagonal that is this small beside its neighbours splits the matrix. */
    private static final double NEGLIGIBLE = 1e-15;

    private static final int MAX_STEPS = 300;

    private Eigenvalues() {}

    /** Destroys the matrix. */
    static List<Phasor> of(Matrix a) {
        balance(a);
        hessenberg(a);
        boolean real = Arrays.stream(a.im).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
        List<Phasor> values = new ArrayList<>();
        int steps = 0;
        for (int last = a.order - 1; last >= 0; ) {
            // A cluster of equal roots only converges to its own rounding noise.
            double negligible = NEGLIGIBLE * Math.pow(10, steps / 30);
            int first = last;
            while (first > 0
                    && a.size(first, first - 1) > negligible * (a.size(first, first) + a.size(first - 1, first - 1))) {
                first--;
            }
            if (first >= last - 1) {
                values.addAll(first == last ? List.of(a.get(last, last)) : corner(a, last));
                last = first - 1;
                steps = 0;
                continue;
            }
            if (++steps > MAX_STEPS) {
                throw new ArithmeticException("the reference's QR steps do not converge");
            }
            List<Phasor> shifts = corner(a, last);
            if (steps % 10 == 0) {
                Phasor odd = a.get(last, last).plus(Phasor.polar(a.size(last, last - 1), steps));
                shifts = List.of(odd, odd.conjugate());
            }
            if (real) {
                doubleStep(a.re, first, last, shifts.get(0), shifts.get(1));
            } else {
                singleStep(a, first, last, shifts.get(0));
            }
        }
        return values;
    }

    /** The eigenvalues of the 2 by 2 block that ends in a row, the one nearer to its last entry first. */
    private static List<Phasor> corner(Matrix a, int last) {
        Phasor end = a.get(last, last);
        Phasor half = a.get(last - 1, last - 1).minus(end).times(0.5);
        Phasor root = half.times(half)
                .plus(a.get(last, last - 1).times(a.get(last - 1, last)))
                .sqrt();
        if (half.times(root.conjugate()).re() < 0) {
            root = root.times(-1);
        }
        return List.of(end.plus(half).minus(root), end.plus(half).plus(root));
    }

    private static void balance(Matrix a) {
        boolean changed = true;
        for (int round = 0; changed && round < 20; round++) {
            changed = false;
            for (int i = 0; i < a.order; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < a.order; j++) {
                    row += a.size(i, j);
                    column += a.size(j, i);
                }
                int power = row == 0 || column == 0 ? 0 : Math.getExponent(row / column) / 2;
                if (power != 0) {
                    changed = true;
                    double factor = Math.scalb(1.0, power);
                    for (int j = 0; j < a.order; j++) {
                        a.re[i][j] /= factor;
                        a.im[i][j] /= factor;
                        a.re[j][i] *= factor;
                        a.im[j][i] *= factor;
                    }
                }
            }
        }
    }

    private static void hessenberg(Matrix a) {
        double[] factorRe = new double[a.order];
        double[] factorIm = new double[a.order];
        for (int k = 1; k < a.order - 1; k++) {
            int pivot = a.largestBelow(k, k - 1);
            for (double[][] part : List.of(a.re, a.im)) {
                Matrix.swap(part, k, pivot);
                for (double[] row : part) {
                    double kept = row[k];
                    row[k] = row[pivot];
                    row[pivot] = kept;
                }
            }
            if (a.size(k, k - 1) == 0) {
                continue;
            }
            for (int i = k + 1; i < a.order; i++) {
                Phasor factor = a.get(i, k - 1).over(a.get(k, k - 1));
                factorRe[i] = factor.re();
                factorIm[i] = factor.im();
                Matrix.subtract(a.re, a.im, i, k, factor, k);
                a.re[i][k - 1] = 0;
                a.im[i][k - 1] = 0;
            }
            for (int j = 0; j < a.order; j++) {
                double[] re = a.re[j];
                double[] im = a.im[j];
                double sumRe = 0;
                double sumIm = 0;
                for (int i = k + 1; i < a.order; i++) {
                    sumRe += factorRe[i] * re[i] - factorIm[i] * im[i];
                    sumIm += factorRe[i] * im[i] + factorIm[i] * re[i];
                }
                re[k] += sumRe;
                im[k] += sumIm;
            }
        }
    }

    /** Francis's implicit step with two shifts, which are real or conjugate. */
    private static void doubleStep(double[][] h, int first, int last, Phasor one, Phasor other) {
        Phasor top = new Phasor(h[first][first], 0);
        double x = top.minus(one).times(top.minus(other)).re() + h[first][first + 1] * h[first + 1][first];
        double y = h[first + 1][first] * (h[first][first] - one.re() + (h[first + 1][first + 1] - other.re()));
        double z = h[first + 1][first] * h[first + 2][first + 1];
        double[] spare = new double[h.length];
        for (int k = first; k < last; k++) {
            boolean three = k + 2 <= last;
            double[] upper = h[k];
            double[] middle = h[k + 1];
            double[] lower = three ? h[k + 2] : spare;
            if (k > first) {
                x = upper[k - 1];
                y = middle[k - 1];
                z = lower[k - 1];
            }
            double norm = Math.copySign(Math.sqrt(x * x + y * y + z * z), x);
            if (norm == 0) {
                continue;
            }
            // The reflection is I − weight·v·vᵀ, with v = (1, v1, v2).
            double v1 = y / (x + norm);
            double v2 = z / (x + norm);
            double weight = (x + norm) / norm;
            if (k > first) {
                upper[k - 1] = -norm;
                middle[k - 1] = 0;
                lower[k - 1] = 0;
            }
            for (int j = k; j <= last; j++) {
                double sum = weight * (upper[j] + v1 * middle[j] + v2 * lower[j]);
                upper[j] -= sum;
                middle[j] -= sum * v1;
                lower[j] -= sum * v2;
            }
            int third = three ? k + 2 : k + 1;
            for (int i = first, end = Math.min(last, k + 3); i <= end; i++) {
                double[] row = h[i];
                double sum = weight * (row[k] + v1 * row[k + 1] + v2 * row[third]);
                row[k] -= sum;
                row[k + 1] -= sum * v1;
                row[third] -= sum * v2;
            }
        }
    }

    /** An implicit step with one complex shift, by plane rotations. */
    private static void singleStep(Matrix h, int first, int last, Phasor shift) {
        for (int k = first; k < last; k++) {
            Phasor x = k == first ? h.get(k, k).minus(shift) : h.get(k, k - 1);
            Phasor y = h.get(k + 1, Math.max(first, k - 1));
            double size = x.abs();
            double norm = Math.sqrt(size * size + y.re() * y.re() + y.im() * y.im());
            if (norm == 0) {
                continue;
            }
            double c = size / norm;
            Phasor s = (size == 0 ? new Phasor(1, 0) : x.times(1 / size))
                    .times(y.conjugate())
                    .times(1 / norm);
            double sr = s.re();
            double si = s.im();
            double[] upperRe = h.re[k];
            double[] upperIm = h.im[k];
            double[] lowerRe = h.re[k + 1];
            double[] lowerIm = h.im[k + 1];
            for (int j = Math.max(first, k - 1); j <= last; j++) {
                double ar = upperRe[j];
                double ai = upperIm[j];
                double br = lowerRe[j];
                double bi = lowerIm[j];
                upperRe[j] = c * ar + sr * br - si * bi;
                upperIm[j] = c * ai + sr * bi + si * br;
                lowerRe[j] = c * br - sr * ar - si * ai;
                lowerIm[j] = c * bi - sr * ai + si * ar;
            }
            for (int i = first, end = Math.min(last, k + 2); i <= end; i++) {
                double[] re = h.re[i];
                double[] im = h.im[i];
                double ar = re[k];
                double ai = im[k];
                double br = re[k + 1];
                double bi = im[k + 1];
                re[k] = c * ar + sr * br + si * bi;
                im[k] = c * ai + sr * bi - si * br;
                re[k + 1] = c * br - sr * ar + si * ai;
                im[k + 1] = c * bi - sr * ai - si * ar;
            }
        }
    }
}
