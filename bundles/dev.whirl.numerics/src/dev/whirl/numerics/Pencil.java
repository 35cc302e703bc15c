package dev.whirl.numerics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * The matrix polynomial Q(λ) = λ²M + λC + K as a sum of terms. A motion x·exp(λt) under the load f·exp(λt) solves Q(λ)·x = f.
 * A feedback adds its own states after the unknowns.
 */
public record Pencil(Pairing pairing, List<Term> terms, Feedback feedback) {
    public Pencil(Pairing pairing, List<Term> terms) {
        this(pairing, terms, Feedback.NONE);
    }

    public Pencil {
        terms = terms.stream()
                .filter(term -> !term.matrix().isEmpty() && term.factor().abs() != 0)
                .toList();
    }

    public Pencil with(Feedback loop) {
        return new Pencil(pairing, terms, loop);
    }

    /** The number of unknowns, without the feedback's states. */
    public int size() {
        return pairing.size();
    }

    /** The number of unknowns, the feedback's states included. */
    public int extendedSize() {
        return size() + feedback.law().states();
    }

    /** The sum of real, unturned terms times x. Their powers are ignored. */
    double[] sumTimes(double[] x) {
        double[] y = new double[x.length];
        for (Term term : terms) {
            term.matrix().addProduct(term.factor().getReal(), x, y);
        }
        return y;
    }

    /** The sum of the terms at λ times x. The feedback is left out. */
    public ComplexVector times(Complex lambda, ComplexVector x) {
        ComplexVector sum = new ComplexVector(x.size());
        Map<BlockMatrix, ComplexVector> products = new HashMap<>();
        int sense = senseOf(x);
        for (Term term : terms) {
            BlockMatrix matrix = term.matrix();
            // An isotropic matrix commutes with turning, which spares most of the products.
            boolean isotropic = matrix.isIsotropic(pairing);
            ComplexVector product;
            if (term.turned() && !isotropic) {
                product = times(matrix, pairing.turned(x), 0);
            } else {
                ComplexVector plain =
                        products.computeIfAbsent(matrix, unused -> times(matrix, x, isotropic ? sense : 0));
                product = term.turned() ? pairing.turned(plain) : plain;
            }
            sum.addScaled(term.factorAt(lambda), product);
        }
        return sum;
    }

    private ComplexVector times(BlockMatrix matrix, ComplexVector x, int sense) {
        double[] re = matrix.times(x.re());
        if (sense == 0) {
            return new ComplexVector(re, matrix.times(x.im()));
        }
        double[] im = pairing.turned(re);
        Vectors.scale(sense, im);
        return new ComplexVector(re, im);
    }

    /** The sense s = ±1 of a motion in pure circles, for which Im x = s·J·Re x to round-off. Any other has the sense 0. */
    private int senseOf(ComplexVector x) {
        double[] twin = pairing.turned(x.re());
        int sense = Vectors.dot(twin, x.im()) > 0 ? 1 : -1;
        Vectors.addScaled(-sense, x.im(), twin);
        return Vectors.dot(twin, twin) <= 1e-29 * Vectors.dot(x.re(), x.re()) ? sense : 0;
    }

    /** The real, symmetric part of Q(λ) at a real λ, as terms of the power 0. The feedback is left out. */
    public Pencil symmetricAt(double lambda) {
        return new Pencil(
                pairing,
                terms.stream()
                        .filter(term -> !term.turned())
                        .map(term ->
                                Term.of(term.matrix(), 0, term.factor().getReal() * Math.pow(lambda, term.power())))
                        .toList());
    }

    /** How far from the diagonal an entry can lie. Turning moves one by a column. */
    public int halfBandwidth() {
        return 1
                + terms.stream()
                        .mapToInt(term -> term.matrix().halfBandwidth())
                        .max()
                        .orElse(0);
    }

    /** The sum of the terms at λ, assembled. */
    public ComplexBandMatrix at(Complex lambda) {
        ComplexBandMatrix matrix = new ComplexBandMatrix(size(), halfBandwidth());
        for (Term term : terms) {
            Complex factor = term.factorAt(lambda);
            if (factor.abs() != 0) {
                term.matrix().forEach((row, column, value) -> {
                    // Column j of A·J is the partner's column of A, negated where j is a y, and zero where it is a
                    // scalar.
                    int target = term.turned() ? pairing.partner(column) : column;
                    matrix.add(row, target, term.turned() ? value * (column - target) : value, factor);
                });
            }
        }
        return matrix;
    }

    /**
     * The share of Q(λ)·x that comes from the blocks placed with this very array of indices, in the blocks' own order. It
     * includes the rows of fixed unknowns, which {@link #times} leaves out. The indices come in pairs.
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
            ComplexVector input =
                    term.turned() ? Pairing.ofPairs(indices.length).turned(local) : local;
            for (Block block : term.matrix().blocksAt(indices)) {
                sum.addScaled(
                        term.factorAt(lambda), new ComplexVector(block.times(input.re()), block.times(input.im())));
            }
        }
        return sum;
    }
}
