package dev.whirl.numerics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/** Small dense matrices as arrays of rows. Unlike those of Commons Math they may be empty, as a law's states may. */
public final class Matrices {
    /** After scaling to a norm of 1/4, the remainder of so many terms of the series is below round-off. */
    private static final int SERIES_TERMS = 11;

    private Matrices() {}

    /** The product of two matrices, of which the second has so many columns. */
    public static double[][] product(double[][] left, double[][] right, int columns) {
        double[][] result = new double[left.length][columns];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                if (left[i][k] != 0) {
                    Vectors.addScaled(left[i][k], right[k], result[i]);
                }
            }
        }
        return result;
    }

    public static double[][] transposed(double[][] matrix, int columns) {
        double[][] result = new double[columns][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }

    /** The identity plus a factor times a square matrix. */
    public static double[][] identityPlus(double factor, double[][] matrix) {
        double[][] result = new double[matrix.length][matrix.length];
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
