package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
        List<Complex> roots = new ArrayList<>();
        for (Complex inverse : inverseRoots()) {
            if (inverse.abs() * INFINITE * shift > 1) {
                roots.add(inverse.reciprocal().add(shift));
            }
        }
        roots.removeIf(root -> root.getImaginary() < -roundOff(root));
        roots.sort(Comparator.comparingDouble(Complex::getImaginary));
        List<Eigenpair> pairs = new ArrayList<>();
        while (!roots.isEmpty()) {
            Complex root = roots.get(0);
            double noise = roundOff(root);
            int before = roots.size();
            roots.removeIf(other -> other.subtract(root).abs() <= 10 * noise);
            int multiplicity = before - roots.size();
            Complex value = new Complex(
                    Math.abs(root.getReal()) <= noise ? 0 : root.getReal(),
                    root.getImaginary() <= noise ? 0 : root.getImaginary());
            NullVectors vectors = new NullVectors(() -> at(root), size, multiplicity);
            for (int i = 0; i < multiplicity; i++) {
                int index = i;
                pairs.add(new Eigenpair(value, basis, () -> withoutStates(vectors.get(index))));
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
            grown |= basis.addDeflection(residual.im(), TOLERANCE);
        }
        return grown;
    }

    /**
     * The eigenvalues μ = 1/(λ - σ) of μ²Q(σ) + μQ'(σ) + LLᵀ, in the first-order form with the states y and Lᵀy/μ.
     * The slowest modes are then the largest and most accurate, and the mass may be singular.
     */
    private List<Complex> inverseRoots() {
        ComplexBandMatrix.Factors stiffness = at(new Complex(shift)).factorise();
        ComplexBandMatrix damping = combine(Complex.ZERO, Complex.ONE, new Complex(2 * shift));
        List<double[]> roots = massRoots();
        int order = size + roots.size();
        double[][] re = new double[order][order];
        double[][] im = new double[order][order];
        for (int j = 0; j < order; j++) {
            ComplexVector column = new ComplexVector(size);
            for (int i = 0; i < size; i++) {
                if (j < size) {
                    Complex entry = damping.get(i, j);
                    column.re()[i] = entry.getReal();
                    column.im()[i] = entry.getImaginary();
                } else {
                    column.re()[i] = roots.get(j - size)[i];
                    re[j][i] = column.re()[i];
                }
            }
            ComplexVector solved = stiffness.solve(column);
            for (int i = 0; i < size; i++) {
                re[i][j] = -solved.re()[i];
                im[i][j] = -solved.im()[i];
            }
        }
        return ComplexEigenvalues.of(re, im);
    }

    /** The columns of L, with LLᵀ the mass matrix, by Cholesky's method with pivoting. There are as many as its rank. */
    private List<double[]> massRoots() {
        ComplexBandMatrix mass = combine(Complex.ZERO, Complex.ZERO, Complex.ONE);
        double[][] rest = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rest[i][j] = mass.get(i, j).getReal();
            }
        }
        List<double[]> columns = new ArrayList<>();
        double floor = 0.01 / Math.pow(INFINITE * shift, 2);
        while (columns.size() < size) {
            int pivot = 0;
            for (int i = 1; i < size; i++) {
                if (rest[i][i] > rest[pivot][pivot]) {
                    pivot = i;
                }
            }
            if (rest[pivot][pivot] <= floor) {
                break;
            }
            double[] column = rest[pivot].clone();
            Vectors.scale(1 / Math.sqrt(column[pivot]), column);
            for (int i = 0; i < size; i++) {
                Vectors.addScaled(-column[i], column, rest[i]);
            }
            columns.add(column);
        }
        return columns;
    }

    private ComplexBandMatrix at(Complex lambda) {
        return combine(Complex.ONE, lambda, lambda.multiply(lambda));
    }

    /** The coefficients of λ⁰, λ¹ and λ², each times its weight. */
    private ComplexBandMatrix combine(Complex... weights) {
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
        feedback.addTo(sum, weights[0], weights[1], shift);
        return sum;
    }
}
