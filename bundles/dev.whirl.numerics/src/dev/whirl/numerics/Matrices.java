package dev.whirl.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/** Small dense matrices as arrays of rows. Unlike those of Commons Math they may be empty, as a law's states may. */
public final class Matrices {
    /** After scaling to a norm of 1/4, the remainder of so many terms of the series is below round-off. */
    private static final int SERIES_TERMS = 11;

    private Matrices() {}

    /** Java allocates rows one by one in compiled code, and a whole table only by a slower call of its runtime. */
    public static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    /** The product of two matrices, of which the second has so many columns. */
    public static double[][] product(double[][] left, double[][] right, int columns) {
        double[][] result = zeros(left.length, columns);
        for (int i = 0; i < left.length; i++) {
            addColumns(right, left[i], result[i]);
        }
        return result;
    }

    /** Σ leftₖᵀ·rightₖ for rows whose sum is symmetric but for round-off, made exactly so. A left row may lack its last entries, which are then zero. */
    static double[][] symmetricSum(double[][] left, double[][] right, int size) {
        double[][] sum = new double[size][];
        double[] weights = new double[left.length];
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < left.length; k++) {
                weights[k] = i < left[k].length ? left[k][i] : 0;
            }
            sum[i] = new double[size];
            addColumns(right, weights, sum[i]);
            for (int j = 0; j < i; j++) {
                sum[j][i] = sum[i][j];
            }
        }
        return sum;
    }

    /** Adds Σ weights[j]·columns[j] to y, over the shorter of the two lists. Taking four columns at a time saves most of the stores. */
    public static void addColumns(double[][] columns, double[] weights, double[] y) {
        int count = Math.min(columns.length, weights.length);
        int j = 0;
        for (; j < count - 3; j += 4) {
            addFour(
                    columns[j],
                    columns[j + 1],
                    columns[j + 2],
                    columns[j + 3],
                    weights[j],
                    weights[j + 1],
                    weights[j + 2],
                    weights[j + 3],
                    y);
        }
        for (; j < count; j++) {
            Vectors.addScaled(weights[j], columns[j], y);
        }
    }

    private static void addFour(
            double[] a, double[] b, double[] c, double[] d, double p, double q, double r, double s, double[] y) {
        if (p == 0 && q == 0 && r == 0 && s == 0) {
            return;
        }
        for (int i = 0; i < a.length; i++) {
            y[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    /** Likewise for complex weights. Each three columns have one length. */
    public static void addColumns(double[][] columns, ComplexVector weights, ComplexVector y) {
        double[] re = weights.re();
        double[] im = weights.im();
        int count = Math.min(columns.length, re.length);
        int j = 0;
        for (; j < count - 2; j += 3) {
            addThree(
                    columns[j],
                    columns[j + 1],
                    columns[j + 2],
                    re[j],
                    im[j],
                    re[j + 1],
                    im[j + 1],
                    re[j + 2],
                    im[j + 2],
                    y);
        }
        for (; j < count; j++) {
            Vectors.addScaled(re[j], columns[j], y.re());
            Vectors.addScaled(im[j], columns[j], y.im());
        }
    }

    /** Adds p·a + q·b + r·c to y, for complex p, q and r. With a fourth column Java would no longer use vector instructions. */
    static void addThree(
            double[] a,
            double[] b,
            double[] c,
            double pRe,
            double pIm,
            double qRe,
            double qIm,
            double rRe,
            double rIm,
            ComplexVector y) {
        double[] re = y.re();
        double[] im = y.im();
        for (int i = 0; i < a.length; i++) {
            double u = a[i];
            double v = b[i];
            double w = c[i];
            re[i] += pRe * u + qRe * v + rRe * w;
            im[i] += pIm * u + qIm * v + rIm * w;
        }
    }

    /** Balances a matrix by a diagonal similarity in powers of two (Parlett and Reinsch). The arguments are its real part and, if it has one, its imaginary part. */
    static void balance(double[][]... parts) {
        int size = parts[0].length;
        boolean changed = true;
        for (int round = 0; changed && round < 20; round++) {
            changed = false;
            for (int i = 0; i < size; i++) {
                // With the diagonal counted, a nearly triangular matrix is not scaled without end.
                double row = 0;
                double column = 0;
                for (double[][] part : parts) {
                    for (int j = 0; j < size; j++) {
                        row += Math.abs(part[i][j]);
                        column += Math.abs(part[j][i]);
                    }
                }
                int exponent = row > 0 && column > 0 ? Math.getExponent(row / column) / 2 : 0;
                if (Math.abs(exponent) < 2) {
                    continue;
                }
                changed = true;
                double factor = Math.scalb(1.0, exponent);
                for (double[][] part : parts) {
                    Vectors.scale(1 / factor, part[i]);
                    for (double[] other : part) {
                        other[i] *= factor;
                    }
                }
            }
        }
    }

    public static double[][] transposed(double[][] matrix, int columns) {
        double[][] result = zeros(columns, matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }

    /** The matrix of a linear map of vectors of one size. */
    public static double[][] of(int size, UnaryOperator<double[]> map) {
        double[][] columns = new double[size][];
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            columns[j] = map.apply(unit);
        }
        return transposed(columns, size);
    }

    /** A power of a square matrix, from the first on. */
    public static double[][] power(double[][] matrix, long exponent) {
        if (exponent == 1) {
            return matrix;
        }
        double[][] half = power(product(matrix, matrix, matrix.length), exponent / 2);
        return exponent % 2 == 0 ? half : product(half, matrix, matrix.length);
    }

    /** The identity plus a factor times a square matrix. */
    public static double[][] identityPlus(double factor, double[][] matrix) {
        double[][] result = zeros(matrix.length, matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            Vectors.addScaled(factor, matrix[i], result[i]);
            result[i][i]++;
        }
        return result;
    }

    public static double[][] inverse(double[][] matrix) {
        return matrix.length == 0
                ? matrix
                : new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL)
                        .getSolver()
                        .getInverse()
                        .getData();
    }

    /** exp(time · matrix), by scaling and squaring. It squares exp - I, so that slow motions keep their digits beside fast ones. */
    public static double[][] exponential(double time, double[][] matrix) {
        int n = matrix.length;
        double norm = time
                * Arrays.stream(matrix)
                        .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                        .max()
                        .orElse(0);
        int squarings = Math.max(0, Math.getExponent(norm) + 3);
        double step = Math.scalb(time, -squarings);
        double[][] excess = new double[n][n];
        for (int term = SERIES_TERMS; term >= 1; term--) {
            excess = product(matrix, identityPlus(1, excess), n);
            for (double[] row : excess) {
                Vectors.scale(step / term, row);
            }
        }
        for (int i = 0; i < squarings; i++) {
            double[][] square = product(excess, excess, n);
            for (int row = 0; row < n; row++) {
                Vectors.addScaled(2, excess[row], square[row]);
            }
            excess = square;
        }
        return identityPlus(1, excess);
    }
}
