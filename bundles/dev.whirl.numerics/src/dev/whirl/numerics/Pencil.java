package dev.whirl.numerics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * The matrix polynomial Q(λ) = λ²M + λC + K as a sum of terms. The unknowns come in pairs, the two components of a
 * vector in a plane. A feedback adds its own states after them; the size does not count those.
 */
public record Pencil(int size, List<Term> terms, Feedback feedback) {
    public Pencil(int size, List<Term> terms) {
        this(size, terms, Feedback.NONE);
    }

    public Pencil {
        terms = terms.stream()
                .filter(term -> !term.matrix().isEmpty() && term.factor().abs() != 0)
                .toList();
    }

    public Pencil with(Feedback loop) {
        return new Pencil(size, terms, loop);
    }

    /** The number of unknowns, the feedback's states included. */
    public int extendedSize() {
        return size + feedback.law().states();
    }

    /** The sum of the terms at λ times x. The feedback is left out. */
    public ComplexVector times(Complex lambda, ComplexVector x) {
        ComplexVector sum = new ComplexVector(x.size());
        // One product serves all of a matrix's plain terms, and one all of its turned terms.
        Map<BlockMatrix, ComplexVector> plain = new HashMap<>();
        Map<BlockMatrix, ComplexVector> turned = new HashMap<>();
        for (Term term : terms) {
            ComplexVector product = (term.turned() ? turned : plain).computeIfAbsent(term.matrix(), matrix -> {
                ComplexVector input = term.turned() ? x.turned() : x;
                return new ComplexVector(matrix.times(input.re()), matrix.times(input.im()));
            });
            sum.addScaled(term.factorAt(lambda), product);
        }
        return sum;
    }

    int halfBandwidth() {
        return 1
                + terms.stream()
                        .mapToInt(term -> term.matrix().halfBandwidth())
                        .max()
                        .orElse(0);
    }

    /** The sum of the terms at λ, assembled. */
    public ComplexBandMatrix at(Complex lambda) {
        ComplexBandMatrix matrix = new ComplexBandMatrix(size, halfBandwidth());
        for (Term term : terms) {
            Complex factor = term.factorAt(lambda);
            if (factor.abs() != 0) {
                term.matrix().forEach((row, column, value) -> matrix.add(row, column, value, factor, term.turned()));
            }
        }
        return matrix;
    }

    /**
     * The share of Q(λ)·x that comes from the blocks placed with this very array of indices, in the blocks' own order. It
     * includes the rows of fixed unknowns, which {@link #times} leaves out.
     */
    public ComplexVector blockForces(Complex lambda, int[] indices, ComplexVector x) {
        ComplexVector local = new ComplexVector(indices.length);
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] != BlockMatrix.FIXED) {
                local.re()[i] = x.re()[indices[i]];
                local.im()[i] = x.im()[indices[i]];
            }
        }
        ComplexVector sum = new ComplexVector(indices.length);
        for (Term term : terms) {
            ComplexVector input = term.turned() ? local.turned() : local;
            for (Block block : term.matrix().blocksAt(indices)) {
                sum.addScaled(
                        term.factorAt(lambda), new ComplexVector(block.times(input.re()), block.times(input.im())));
            }
        }
        return sum;
    }
}
