package dev.whirl.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The solutions of a few homogeneous equations A·x = 0, from the singular value decomposition of A. */
public final class NullSpace {
    /** A singular value below this is round-off. Two supports as close as a mesh can tell apart still give 1e-6. */
    private static final double ZERO = 1e-11;

    private NullSpace() {}

    /** An orthonormal basis of the solutions. The rows of A are scaled so that their entries are at most about 1. */
    public static List<double[]> of(List<double[]> rows, int columns) {
        if (columns == 0) {
            return List.of();
        }
        // The decomposition gives all right singular vectors only if the matrix is at least as tall as it is wide.
        double[][] tall = new double[Math.max(rows.size(), columns)][];
        Arrays.setAll(tall, i -> i < rows.size() ? rows.get(i) : new double[columns]);
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(tall, false));
        double[] values = svd.getSingularValues();
        return IntStream.range(0, columns)
                .filter(i -> values[i] <= ZERO)
                .mapToObj(svd.getV()::getColumn)
                .toList();
    }
}
