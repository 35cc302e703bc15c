package dev.whirl.numerics;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The size of the residual that a vector of a basis leaves in the full equations, without leaving the basis. For each matrix it keeps the loads that the basis cannot
 * answer, and their products in the reference flexibility. It holds for one size of the basis.
 */
final class Residuals {
    private final List<BlockMatrix> matrices;
    private final int size;
    private final double[][] gram;

    /** The matrices are isotropic. */
    Residuals(Subspace basis, List<BlockMatrix> matrices) {
        this.matrices = matrices;
        size = basis.size();
        int pairs = matrices.size() * size / 2;
        double[][] loads = IntStream.range(0, pairs)
                .parallel()
                .mapToObj(i -> basis.unanswered(matrices.get(2 * i / size), 2 * i % size))
                .toArray(double[][]::new);
        gram = new double[2 * pairs][2 * pairs];
        IntStream.range(0, pairs).parallel().forEach(j -> {
            double[] deflection = basis.deflection(loads[j]);
            double[] twin = Vectors.turned(deflection);
            for (int i = 0; i <= j; i++) {
                double along = Vectors.dot(loads[i], deflection);
                double across = i == j ? 0 : Vectors.dot(loads[i], twin);
                set(2 * i, 2 * j, along);
                set(2 * i + 1, 2 * j + 1, along);
                set(2 * i, 2 * j + 1, across);
                set(2 * i + 1, 2 * j, -across);
            }
        });
    }

    private void set(int i, int j, double value) {
        gram[i][j] = value;
        gram[j][i] = value;
    }

    /** The energy norm of the deflection under what is left of the terms at λ times the vector with these coordinates. */
    double of(List<Term> terms, Complex lambda, ComplexVector coordinates) {
        ComplexVector y = coordinates.resized(size);
        ComplexVector weights = new ComplexVector(gram.length);
        for (int k = 0; k < matrices.size(); k++) {
            ComplexVector sum = new ComplexVector(size);
            for (Term term : terms) {
                if (term.matrix() == matrices.get(k)) {
                    sum.addScaled(term.factorAt(lambda), term.turned() ? y.turned() : y);
                }
            }
            System.arraycopy(sum.re(), 0, weights.re(), k * size, size);
            System.arraycopy(sum.im(), 0, weights.im(), k * size, size);
        }
        return Math.sqrt(Math.abs(square(weights.re()) + square(weights.im())));
    }

    private double square(double[] x) {
        double[] product = new double[x.length];
        Matrices.addColumns(gram, x, product);
        return Vectors.dot(x, product);
    }
}
