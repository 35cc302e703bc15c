package dev.whirl.numerics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A quadratic eigenproblem projected on a {@link Subspace} and solved densely. The projection keeps symmetric terms
 * symmetric and skew terms skew, so a conservative system stays neutral. {@link #refine} checks solutions against the
 * full system and improves the basis, as in the nonlinear Arnoldi method (Voss 2004).
 */
public final class ProjectedPencil {
    /** The residual, in the energy norm, of a converged vector. An eigenvalue's error goes with its square. */
    private static final double TOLERANCE = 1e-4;
    /** Roots beyond this multiple of the shift belong to unknowns without mass, and are infinite. */
    private static final double INFINITE = 1e6;

    private final Pencil pencil;
    private final Subspace basis;
    private final double shift;
    private final int size;
    private final List<double[][]> matrices;
    private final Feedback feedback;

    /** Projects a pencil. The shift is positive and of the order of the lowest eigenvalues. */
    public ProjectedPencil(Pencil pencil, Subspace basis, double shift) {
        this.pencil = pencil;
        this.basis = basis;
        this.shift = shift;
        feedback = pencil.feedback().projectedOn(basis);
        size = basis.size() + feedback.law().states();
        matrices = pencil.terms().stream()
                .map(term -> basis.project(term.matrix()))
                .toList();
    }

    /**
     * The finite eigenvalues on and above the real axis, by rising imaginary part. A part within round-off of zero is
     * exactly zero. The vectors of a repeated root are ordered from the most backward to the most forward turning.
     */
    public List<Eigenpair> eigenpairs() {
        DenseQuadratic problem =
                new DenseQuadratic(combine(1, shift, shift * shift), combine(0, 1, 2 * shift), combine(0, 0, 1));
        Map<Integer, DenseQuadratic> parts = problem.parts();
        List<DenseQuadratic.Root> roots = problem.roots(parts, 0.01 / Math.pow(INFINITE * shift, 2), INFINITE * shift);
        roots.removeIf(
                root -> root.offset().getImaginary() < -roundOff(root.offset().add(shift)));
        roots.sort(Comparator.comparingDouble(root -> root.offset().getImaginary()));
        List<Eigenpair> pairs = new ArrayList<>();
        while (!roots.isEmpty()) {
            Complex offset = roots.get(0).offset();
            Complex root = offset.add(shift);
            double noise = roundOff(root);
            List<DenseQuadratic.Root> twins = roots.stream()
                    .takeWhile(other -> other.offset().getImaginary() - offset.getImaginary() <= 10 * noise)
                    .filter(other -> other.offset().subtract(offset).abs() <= 10 * noise)
                    .toList();
            twins.forEach(roots::remove);
            Complex value = new Complex(
                    Math.abs(root.getReal()) <= noise ? 0 : root.getReal(),
                    root.getImaginary() <= noise ? 0 : root.getImaginary());
            for (int sense = -1; sense <= 1; sense++) {
                int turn = sense;
                int count = (int)
                        twins.stream().filter(twin -> twin.sense() == turn).count();
                NullVectors vectors =
                        new NullVectors(() -> requireNonNull(parts.get(turn)).at(offset), turn, count);
                IntStream.range(0, count)
                        .forEach(index ->
                                pairs.add(new Eigenpair(value, basis, () -> withoutStates(vectors.get(index)))));
            }
        }
        return pairs;
    }

    /** The structure's share of a vector, at unit length unless the mode lives in the feedback alone. */
    private ComplexVector withoutStates(ComplexVector vector) {
        ComplexVector part = vector.resized(size - feedback.law().states());
        return part.times(new Complex(1 / Math.max(part.norm(), 1e-6)));
    }

    /** A generous bound on a root's round-off, which grows with its distance from the shift on either side. */
    private double roundOff(Complex root) {
        double ratio = Math.max(root.abs() / shift, 1e-7);
        return shift * (1e-10 * ratio + 1e-13 * (ratio * ratio + 1 / ratio));
    }

    /**
     * Measures the residual of each pair in the full system, and adds to the basis what those that fail are missing.
     * The basis must hold the deflection under each of the feedback's loads, which then cannot leave a residual.
     *
     * @return whether the basis grew, so that the problem must be solved again
     */
    public boolean refine(List<Eigenpair> pairs) {
        boolean grown = false;
        for (Eigenpair pair : pairs) {
            ComplexVector residual = pencil.times(pair.value(), pair.vector());
            grown |= basis.addDeflection(residual.re(), TOLERANCE);
            // The two parts of a circular mode's residual are each other's turned twins.
            if (!isTurned(residual)) {
                grown |= basis.addDeflection(residual.im(), TOLERANCE);
            }
        }
        return grown;
    }

    private static boolean isTurned(ComplexVector vector) {
        double twin = Vectors.dot(Vectors.turned(vector.re()), vector.im());
        return 2 * Math.abs(twin) > (1 - 1e-9) * Math.pow(vector.norm(), 2);
    }

    /** The coefficients of λ⁰, λ¹ and λ², each times its weight. */
    private ComplexBandMatrix combine(double... weights) {
        ComplexBandMatrix sum = new ComplexBandMatrix(size, size);
        for (int t = 0; t < matrices.size(); t++) {
            Term term = pencil.terms().get(t);
            Complex factor = term.factor().multiply(weights[term.power()]);
            double[][] matrix = matrices.get(t);
            for (int i = 0; factor.abs() != 0 && i < matrix.length; i++) {
                for (int j = 0; j < matrix.length; j++) {
                    sum.add(i, j, matrix[i][j], factor, term.turned());
                }
            }
        }
        feedback.addTo(sum, new Complex(weights[0]), new Complex(weights[1]), shift);
        return sum;
    }
}
