package dev.whirl.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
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
        List<double[]> loads = Parallel.map(
                leaders.length, i -> basis.residualLoad(matrices.get(leaders[i] / size), leaders[i] % size));
        Parallel.forEach(leaders.length, j -> {
            double[] deflection = basis.deflection(loads.get(j));
            double[] along = Vectors.dots(loads, j + 1, deflection);
            double[] across = Vectors.dots(loads, j + 1, basis.turned(deflection));
            across[j] = 0;
            int column = leaders[j];
            for (int i = 0; i <= j; i++) {
                int row = leaders[i];
                set(row, column, along[i]);
                if (hasTwin(row) && hasTwin(column)) {
                    set(row + 1, column + 1, along[i]);
                    set(row, column + 1, across[i]);
                    set(row + 1, column, -across[i]);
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

    /** The norm of the residual of Q(λ)·V·y as a function of λ and the coordinates y, where Q is the sum of the terms. It serves one thread. */
    ToDoubleBiFunction<Complex, ComplexVector> of(List<Term> terms) {
        ComplexVector weights = new ComplexVector(gram.length);
        ComplexVector product = new ComplexVector(gram.length);
        return (lambda, coordinates) -> {
            weights.clear();
            for (Term term : terms) {
                add(term, lambda, coordinates, weights);
            }
            product.clear();
            Matrices.addColumns(gram, weights, product);
            return Math.sqrt(
                    Math.abs(Vectors.dot(weights.re(), product.re()) + Vectors.dot(weights.im(), product.im())));
        };
    }

    private void add(Term term, Complex lambda, ComplexVector y, ComplexVector weights) {
        Complex factor = term.factorAt(lambda);
        int offset = size * matrices.indexOf(term.matrix());
        for (int i = 0; i < Math.min(size, y.size()); i++) {
            // The quarter turn takes an x to its y, a y to minus its x, and a scalar to zero.
            int to = term.turned() ? pairing.partner(i) : i;
            int sign = term.turned() ? to - i : 1;
            weights.re()[offset + to] += sign * (factor.getReal() * y.re()[i] - factor.getImaginary() * y.im()[i]);
            weights.im()[offset + to] += sign * (factor.getReal() * y.im()[i] + factor.getImaginary() * y.re()[i]);
        }
    }
}
