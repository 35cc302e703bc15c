package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The quadratic eigenproblem Vᵀ·Q(λ)·V·y = 0 on a {@link Subspace} V, solved densely. The projection keeps symmetric terms
 * symmetric and skew terms skew, so a conservative system stays neutral. {@link #refine} checks solutions against the
 * full system and improves the basis, as in the nonlinear Arnoldi method (Voss 2004).
 */
public final class ProjectedPencil {
    /** The residual, in the energy norm, of a converged vector. An eigenvalue's error goes with its square. */
    static final double TOLERANCE = 1e-4;
    /** The share of an eigenvalue that this tolerance may leave it off by, with some to spare. */
    private static final double NEUTRAL = 10 * TOLERANCE * TOLERANCE;

    /** Roots beyond this multiple of the shift belong to unknowns without mass, and are infinite. */
    public static final double INFINITE = 1e6;

    /** Of a root far outside the basis's range only the sign of its growth is wanted, for which this error of the vector will do. */
    private static final double ROUGH = 1e-2;

    /** In a smaller problem the change to circles costs what it saves. */
    private static final int LARGE = 32;

    private final Pencil pencil;
    private final Subspace basis;
    /** That of the basis as it was when the problem was projected. */
    private final Pairing pairing;

    private final double shift;
    private final DenseQuadratic problem;
    private final double stateScale;

    /** The problem is isotropic but for so many leading unknowns. */
    private final int anisotropic;

    private final Map<Integer, DenseQuadratic> halves = new ConcurrentHashMap<>(2);
    private @Nullable Boolean isotropic;

    /** Those whose coefficients depend on the frequency, in the basis. */
    private @Nullable FrequencyPorts ports;

    /** A root, and the circles that its vector is made of: 1 for forward, -1 for backward, 0 for both. */
    private record Root(Complex value, int sense) {}

    /** Projects a pencil. The shift is positive and of the order of the lowest eigenvalues. */
    public ProjectedPencil(Pencil pencil, Subspace basis, double shift) {
        this.pencil = pencil;
        this.basis = basis;
        this.shift = shift;
        pairing = basis.pairing();
        Feedback feedback = pencil.feedback().projectedOn(basis);
        int size = basis.size() + feedback.law().states();
        List<Term> terms = pencil.terms();
        List<double[][]> matrices =
                terms.stream().map(term -> basis.project(term.matrix())).toList();
        DenseMatrix[] byPower = new DenseMatrix[3];
        Arrays.setAll(byPower, power -> sum(power, matrices, size));
        int widest = pairing.scalars() == 0 && pencil.feedback().loads().length == 0 ? 0 : size;
        for (int i = 0; i < terms.size(); i++) {
            widest = terms.get(i).matrix().isIsotropic(pencil.pairing())
                    ? widest
                    : Math.max(widest, matrices.get(i).length);
        }
        anisotropic = widest;
        stateScale = feedback.stateScale(shift);
        feedback.addTo(byPower[0], byPower[1], shift, stateScale);
        problem = new DenseQuadratic(byPower[0], byPower[1], byPower[2]);
    }

    /** The sum of the terms of a power, from the projections of all terms. Mostly the first is the shaft's, and the others add to a few columns only. */
    private DenseMatrix sum(int power, List<double[][]> matrices, int size) {
        List<Term> terms = pencil.terms();
        int first = -1;
        int changed = pencil.feedback().loads().length == 0 ? 0 : size;
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).power() == power) {
                changed = first < 0 ? changed : Math.max(changed, matrices.get(i).length);
                first = first < 0 ? i : first;
            }
        }
        boolean shares = first >= 0
                && matrices.get(first).length == size
                && !terms.get(first).turned()
                && terms.get(first).factor().equals(Complex.ONE);
        DenseMatrix sum = shares ? DenseMatrix.sharing(matrices.get(first), changed) : new DenseMatrix(size);
        for (int i = shares ? first + 1 : 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.power() == power && term.turned()) {
                sum.addTurned(term.factor(), matrices.get(i), pairing);
            } else if (term.power() == power) {
                sum.add(term.factor(), matrices.get(i));
            }
        }
        return sum;
    }

    private ProjectedPencil(ProjectedPencil source, DenseQuadratic problem) {
        pencil = source.pencil;
        basis = source.basis;
        pairing = source.pairing;
        shift = source.shift;
        stateScale = source.stateScale;
        this.problem = problem;
        isotropic = false;
        anisotropic = problem.mass().size();
    }

    /**
     * This problem with ports that depend on the frequency. A {@link Continuation} then finds roots at their own frequency. The checks of residuals
     * need no change, since the basis holds the deflections under the ports.
     */
    public ProjectedPencil with(FrequencyPorts more) {
        ProjectedPencil whirling = new ProjectedPencil(this, problem);
        whirling.ports = more.projectedOn(basis);
        return whirling;
    }

    /** The problem with the coefficients of one frequency, in rad/s. */
    public ProjectedPencil frozenAt(double frequency) {
        return ports == null ? this : new ProjectedPencil(this, ports.addedTo(problem, frequency));
    }

    /**
     * The problem that decides on divergence: with the stiffness of zero frequency, and the pencil's own damping and mass. The damping of zero frequency
     * holds only for the slowest motions, and may be negative for a barely loaded pad. Frozen, it would give a fast root that does not exist.
     */
    public ProjectedPencil withStaticStiffness() {
        return ports == null
                ? this
                : new ProjectedPencil(this, ports.stiffnessOnly().addedTo(problem, 0));
    }

    /** The factors of Q(λ) for the circles of a sense, and a motion of a frequency in rad/s. */
    Factorisation factorised(int sense, Complex lambda, double frequency) {
        if (ports == null) {
            return factorised(sense, lambda);
        }
        DenseMatrix matrix = part(sense).at(lambda);
        ports.addTo(matrix, lambda, frequency);
        return matrix.factorise();
    }

    /** Likewise, without any ports. */
    Factorisation factorised(int sense, Complex lambda) {
        int size = problem.mass().size();
        return sense == 0 && size >= LARGE && anisotropic < size && problem.isReal() && lambda.getImaginary() != 0
                ? new CircularFactors(problem, anisotropic / 2, lambda)
                : part(sense).at(lambda).factorise();
    }

    boolean dependsOnFrequency() {
        return ports != null;
    }

    /** Sets a vector to (k·K + c·C + m·M)·y and returns it, for the circles of a sense and a motion of a frequency in rad/s. */
    ComplexVector product(
            int sense, DenseQuadratic.Weights weights, ComplexVector y, double frequency, ComplexVector product) {
        product.clear();
        part(sense).addProduct(weights, y, product);
        if (ports != null) {
            ports.addProduct(weights, y, frequency, product);
        }
        return product;
    }

    Pencil pencil() {
        return pencil;
    }

    Subspace basis() {
        return basis;
    }

    boolean isIsotropic() {
        if (isotropic == null) {
            isotropic = pairing.scalars() == 0 && problem.isIsotropic();
        }
        return isotropic;
    }

    /** The dense problem, or its half for the circles of a sense. */
    DenseQuadratic part(int sense) {
        return sense == 0 ? problem : halves.computeIfAbsent(sense, problem::circular);
    }

    /** A solution of the dense problem, with the scaling of the feedback's states undone. */
    ComplexVector withPlainStates(ComplexVector solution) {
        ComplexVector plain = solution.copy();
        for (int i = basis.size(); i < plain.size(); i++) {
            plain.set(i, plain.get(i).multiply(stateScale));
        }
        return plain;
    }

    private List<Root> roots() {
        boolean mirrored = isIsotropic() && problem.isReal();
        List<Root> roots = new ArrayList<>();
        for (int sense : mirrored ? new int[] {1} : isIsotropic() ? new int[] {1, -1} : new int[] {0}) {
            for (Complex inverse : part(sense).inverseRoots(shift, 0.01 / Math.pow(INFINITE * shift, 2))) {
                if (inverse.abs() * INFINITE * shift > 1) {
                    Complex value = inverse.reciprocal().add(shift);
                    roots.add(new Root(value, sense));
                    if (mirrored) {
                        roots.add(new Root(value.conjugate(), -1));
                    }
                }
            }
        }
        return roots;
    }

    /**
     * The finite eigenvalues on and above the real axis, by rising imaginary part. A part within round-off of zero is
     * exactly zero. The vectors of a repeated root are ordered from the most backward to the most forward turning.
     */
    public List<Eigenpair> eigenpairs() {
        List<Root> roots = roots();
        roots.removeIf(root -> root.value.getImaginary() < -roundOff(root.value));
        roots.sort(Comparator.comparingDouble(root -> root.value.getImaginary()));
        double neutral = isUndampedAndCirculatory() ? NEUTRAL : 0;
        List<Eigenpair> pairs = new ArrayList<>();
        while (!roots.isEmpty()) {
            Complex root = roots.get(0).value;
            double noise = roundOff(root);
            int[] counts = new int[3];
            for (int i = 0;
                    i < roots.size() && roots.get(i).value.getImaginary() - root.getImaginary() <= 10 * noise;
                    i++) {
                if (roots.get(i).value.subtract(root).abs() <= 10 * noise) {
                    counts[roots.remove(i--).sense + 1]++;
                }
            }
            Complex value = new Complex(
                    Math.abs(root.getReal()) <= Math.max(noise, neutral * root.abs()) ? 0 : root.getReal(),
                    root.getImaginary() <= noise ? 0 : root.getImaginary());
            for (int sense = -1; sense <= 1; sense++) {
                int turn = sense;
                NullVectors vectors = new NullVectors(
                        () -> factorised(turn, root), part(turn).mass().size(), turn, counts[turn + 1], pairing);
                for (int i = 0; i < counts[turn + 1]; i++) {
                    int index = i;
                    pairs.add(new Eigenpair(value, turn, basis, () -> vectors.get(index)));
                }
            }
        }
        return pairs;
    }

    /** Such a system, as a symmetric shaft under torque, may be neutral by a symmetry that the basis lacks. */
    private boolean isUndampedAndCirculatory() {
        return pencil.terms().stream().noneMatch(term -> term.power() == 1 && !term.turned())
                && pencil.terms().stream().anyMatch(term -> term.power() == 0 && term.turned());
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
        List<double[]> loads = residuals(pairs);
        List<double[]> deflections = Parallel.map(loads, basis::deflection);
        for (int i = 0; i < loads.size(); i++) {
            grown |= basis.addDeflection(loads.get(i), deflections.get(i), TOLERANCE);
        }
        return grown;
    }

    /** The real loads that the residuals of some pairs in the full system are made of. */
    List<double[]> residuals(List<Eigenpair> pairs) {
        List<double[]> loads = new ArrayList<>();
        for (ComplexVector residual : Parallel.map(pairs, pair -> pencil.times(pair.value(), pair.vector()))) {
            loads.add(residual.re());
            // The two parts of a circular mode's residual are each other's turned twins.
            if (!isTurned(residual)) {
                loads.add(residual.im());
            }
        }
        return loads;
    }

    /** The pairs whose residuals may be too large. These are all of them, unless the basis has its table of residuals at hand. */
    List<Eigenpair> inDoubt(List<Eigenpair> pairs) {
        ToDoubleBiFunction<Complex, ComplexVector> residual = basis.residuals().knownIn(pencil);
        return pairs.stream()
                .filter(pair -> !(residual.applyAsDouble(pair.value(), pair.coordinates()) <= TOLERANCE))
                .toList();
    }

    /** These equations in the basis as it now is, unless they depend on the frequency. */
    Optional<ProjectedPencil> again() {
        return ports == null ? Optional.of(new ProjectedPencil(pencil, basis, shift)) : Optional.empty();
    }

    /**
     * Like {@link #refine}, for a root far beyond the motions that the basis holds. Its vector is confined to a short stretch, which static
     * deflections build only slowly, so the correction comes from the full equations near the root itself.
     */
    public boolean refineRemote(Eigenpair pair) {
        ComplexVector residual = pencil.times(pair.value(), pair.vector());
        ComplexVector correction =
                pencil.at(pair.value().multiply(1.1)).factorise().solve(residual);
        boolean grown = basis.addRemainder(correction.re(), ROUGH);
        return basis.addRemainder(correction.im(), ROUGH) || grown;
    }

    /** The motion that the symmetric part of Q(λ) resists least, as a pair with that real λ. */
    public Eigenpair softest(double lambda) {
        RealMatrix symmetric = basis.project(pencil.symmetricAt(lambda), 0);
        double[] vector = new EigenDecomposition(symmetric.add(symmetric.transpose()))
                .getEigenvector(basis.size() - 1)
                .toArray();
        return new Eigenpair(new Complex(lambda), 0, basis, () -> new ComplexVector(vector, new double[vector.length]));
    }

    private boolean isTurned(ComplexVector vector) {
        double twin = Vectors.dot(pencil.pairing().turned(vector.re()), vector.im());
        return pencil.pairing().scalars() == 0 && 2 * Math.abs(twin) > (1 - 1e-9) * Math.pow(vector.norm(), 2);
    }

    /** Whether the pairs satisfy the full system, to twice the tolerance of {@link #refine}. It costs far less than that, and leaves the basis as it is. */
    public boolean holds(List<Eigenpair> pairs) {
        return holds(pencil, basis, pairs);
    }

    /** Likewise, for a caller that no longer has the dense problem. */
    public static boolean holds(Pencil pencil, Subspace basis, List<Eigenpair> pairs) {
        ToDoubleBiFunction<Complex, ComplexVector> residual = basis.residuals().in(pencil);
        return pairs.stream()
                .allMatch(pair -> residual.applyAsDouble(pair.value(), pair.coordinates()) <= 2 * TOLERANCE);
    }
}
