package dev.whirl.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The energy norm of the residual that a vector V·y of a {@link Subspace} leaves in the full equations, at a cost that does not depend on the mesh. The
 * residual is a sum Σ wᵢ·rᵢ of the residual loads rᵢ of each matrix and each basis vector. So its squared norm is wᴴ·G·w, with the Gram matrix Gᵢⱼ = rᵢᵀ·K₀⁻¹·rⱼ.
 * It holds for one size of the basis.
 */
final class Residuals {
    private final List<BlockMatrix> matrices;
    private final int size;
    private final Pairing pairing;
    /** The upper triangle of G by columns, with twice the entries off the diagonal. Each three columns have one length, as {@link Matrices#addColumns} needs. */
    private final double[][] gram;

    /** The matrices are isotropic. */
    Residuals(Subspace basis, List<BlockMatrix> matrices) {
        this.matrices = matrices;
        size = basis.size();
        pairing = basis.pairing();
        gram = new double[matrices.size() * size][];
        Arrays.setAll(gram, j -> new double[Math.min(gram.length, j - j % 3 + 3)]);
        // The residual load of a turned twin is the turned residual load, so the twins need no work.
        int[] leaders = IntStream.range(0, gram.length)
                .filter(i -> pairing.partner(i % size) >= i % size)
                .toArray();
        double[][] loads = new double[leaders.length][];
        Parallel.forEach(
                leaders.length, i -> loads[i] = basis.residualLoad(matrices.get(leaders[i] / size), leaders[i] % size));
        Parallel.forEach(leaders.length, j -> {
            double[] deflection = basis.deflection(loads[j]);
            double[] twin = basis.turned(deflection);
            int column = leaders[j];
            for (int i = 0; i <= j; i++) {
                int row = leaders[i];
                double along = Vectors.dot(loads[i], deflection);
                set(row, column, along);
                if (hasTwin(row) && hasTwin(column)) {
                    double across = i == j ? 0 : Vectors.dot(loads[i], twin);
                    set(row + 1, column + 1, along);
                    set(row, column + 1, across);
                    set(row + 1, column, -across);
                }
            }
        });
    }

    private boolean hasTwin(int index) {
        return pairing.partner(index % size) != index % size;
    }

    private void set(int i, int j, double value) {
        gram[Math.max(i, j)][Math.min(i, j)] = i == j ? value : 2 * value;
    }

    /** The norm of the residual of Q(λ)·V·y, where Q is the sum of the terms and y are the coordinates. */
    double of(List<Term> terms, Complex lambda, ComplexVector coordinates) {
        ComplexVector y = coordinates.size() == size ? coordinates : coordinates.resized(size);
        ComplexVector weights = new ComplexVector(gram.length);
        for (int k = 0; k < matrices.size(); k++) {
            for (Term term : terms) {
                if (term.matrix() == matrices.get(k)) {
                    add(term.factorAt(lambda), term.turned() ? pairing.turned(y) : y, weights, k * size);
                }
            }
        }
        ComplexVector product = new ComplexVector(gram.length);
        Matrices.addColumns(gram, weights, product);
        return Math.sqrt(Math.abs(Vectors.dot(weights.re(), product.re()) + Vectors.dot(weights.im(), product.im())));
    }

    private static void add(Complex factor, ComplexVector x, ComplexVector sum, int offset) {
        for (int i = 0; i < x.size(); i++) {
            sum.re()[offset + i] += factor.getReal() * x.re()[i] - factor.getImaginary() * x.im()[i];
            sum.im()[offset + i] += factor.getReal() * x.im()[i] + factor.getImaginary() * x.re()[i];
        }
    }

    
}
