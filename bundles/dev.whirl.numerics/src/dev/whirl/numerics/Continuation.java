package dev.whirl.numerics;

import dev.whirl.numerics.DenseQuadratic.Weights;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Follows one eigenpair along a parameter, by a {@link Predictor} and Newton's method on Q(λ)·y = 0 with nᴴ·y = 1 for a fixed normal n. A factorisation
 * is kept for as long as the iteration converges fast with it. Where Q also depends on the frequency Im λ, each step solves for that too.
 */
public final class Continuation {
    /** The iteration ends when the vector changes by less than this, and the eigenvalue by less than a hundredth of this share. */
    private static final double TOLERANCE = 2e-6;

    private static final int MAX_STEPS = 15;

    /** A factorisation costs about seven steps. It is kept for so many, as long as each leaves less than this share of the one before. */
    private static final int STEPS_PER_FACTORISATION = 7;

    private static final double SLOWEST = 0.2;

    /** After a step this large the factorisation lies too far from the root to serve the next places well. */
    private static final double FAR = 0.3;

    /** The share for a search for a root at its own frequency, which must soon show whether it closes in. */
    private static final double SLOWEST_SEARCH = 0.05;

    /** A search for a root at its own frequency often starts far off, and is given up if it is not closing in after so many steps. */
    private static final int PATIENCE = 4;

    /** A real part below this share of the value may be round-off, whose sign must not decide a verdict. */
    private static final double NEUTRAL = 1e-7;

    /** The step of the difference quotient for ∂Q/∂ω, as a share of the eigenvalue. */
    private static final double FREQUENCY_STEP = 1e-5;

    private final int sense;
    private final boolean undamped;
    private ComplexVector normal;

    /** Room for the residual of a step, and then for its correction. */
    private final ComplexVector correction;

    /** Each vector, with its value as one more entry. */
    private final Predictor predictor = new Predictor();

    private @Nullable Factorisation factors;

    /** Q⁻¹Q'y for the factorised Q, scaled to a unit share along the normal, and that share. */
    private ComplexVector drift;

    private Complex driftShare = Complex.ONE;

    /** Q⁻¹·(∂Q/∂ω)·y for the factorised Q, if it depends on the frequency ω. */
    private @Nullable ComplexVector lag;

    private Continuation(Eigenpair start, int basisSize, boolean undamped) {
        sense = start.sense();
        this.undamped = undamped;
        ComplexVector first = start.solution(basisSize);
        normal = first.times(new Complex(1 / first.norm()));
        drift = normal;
        correction = new ComplexVector(normal.size());
    }

    /** One that starts from the eigenpair at one value of the parameter, its place. */
    public static Continuation from(double place, Eigenpair start, Subspace basis) {
        Continuation continuation =
                new Continuation(start, basis.size(), start.value().getReal() == 0);
        continuation.remember(place, start.solution(basis.size()), start.value());
        return continuation;
    }

    /** One that starts from the eigenpairs at two places. There is none unless both are forward circles, both backward ones, or both neither. */
    public static Optional<Continuation> between(
            double from, Eigenpair start, double to, Eigenpair end, Subspace basis) {
        if (start.sense() != end.sense()) {
            return Optional.empty();
        }
        Continuation continuation = new Continuation(
                start, basis.size(), start.value().getReal() == 0 && end.value().getReal() == 0);
        continuation.remember(from, start.solution(basis.size()), start.value());
        continuation.remember(to, end.solution(basis.size()), end.value());
        return Optional.of(continuation);
    }

    private void remember(double place, ComplexVector vector, Complex value) {
        ComplexVector joined = new ComplexVector(vector.size() + 1);
        joined.addScaled(normal.dot(vector).reciprocal(), vector);
        joined.set(vector.size(), value);
        predictor.add(place, joined);
    }

    /** The eigenpair of the problem at a place, or nothing if the iteration fails or the sign of its growth is in doubt. Its residual in the full system is not checked here. */
    public Optional<Eigenpair> in(ProjectedPencil projected, double place) {
        if (sense != 0 && !projected.isIsotropic()) {
            return Optional.empty();
        }

        ComplexVector guess = predictor.at(place, normal.size() + 1);
        ComplexVector y = guess.resized(normal.size());
        Complex lambda = guess.get(normal.size());
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            projected.product(sense, Weights.at(lambda), y, Math.abs(lambda.getImaginary()), correction);
            factorsAt(projected, y, lambda).solveInPlace(correction);
            if (lag != null) {
                double rise = -normal.dot(correction).divide(driftShare).getImaginary()
                        / (1 + normal.dot(lag).divide(driftShare).getImaginary());
                correction.addScaled(new Complex(rise), lag);
            }
            Complex share = normal.dot(correction);
            correction.addScaled(share.negate(), drift);
            Complex change = share.divide(driftShare);
            y.addScaled(new Complex(-1), correction);
            lambda = lambda.subtract(change);
            double size = Math.max(correction.norm(), 100 * change.abs() / lambda.abs());
            if (size <= TOLERANCE) {
                remember(place, y, lambda);
                // The shape may have turned far from the first one.
                if (y.norm() > 1.2) {
                    normal = y.times(new Complex(1 / y.norm()));
                    predictor.rescale(normal);
                    factors = null;
                }
                return settled(projected, y, lambda)
                        .map(value -> new Eigenpair(value, sense, projected.basis(), () -> y));
            }
            if (lag != null && step >= PATIENCE && size > Math.max(last / 2, 0.01)) {
                break;
            }
            boolean fast = lag == null
                    ? size < Math.min(FAR, SLOWEST * last) && step < STEPS_PER_FACTORISATION
                    : size < SLOWEST_SEARCH * last && step < PATIENCE;
            factors = fast ? factors : null;
            last = size;
        }
        return Optional.empty();
    }

    /** The correction still holds the residual. */
    private Factorisation factorsAt(ProjectedPencil projected, ComplexVector y, Complex lambda) {
        if (factors == null) {
            double frequency = Math.abs(lambda.getImaginary());
            // Slightly off the root, so that the elimination of the drift keeps some digits.
            factors = projected.factorised(sense, lambda.multiply(1 + 1e-7), frequency);
            ComplexVector solved =
                    projected.product(sense, Weights.slopeAt(lambda), y, frequency, new ComplexVector(y.size()));
            factors.solveInPlace(solved);
            driftShare = normal.dot(solved);
            drift = solved.times(driftShare.reciprocal());
            if (projected.dependsOnFrequency()) {
                double step = Math.copySign(FREQUENCY_STEP * lambda.abs(), lambda.getImaginary());
                ComplexVector change =
                        projected.product(sense, Weights.at(lambda), y, frequency + Math.abs(step), solved);
                change.addScaled(new Complex(-1), correction);
                lag = factors.solve(change).times(new Complex(1 / step));
            }
        }
        return factors;
    }

    /**
     * The eigenvalue, unless its real part is so small that it may be round-off. It is then set to zero if the mode was undamped at the
     * known places and dissipates no power here, and otherwise there is no answer.
     */
    private Optional<Complex> settled(ProjectedPencil projected, ComplexVector y, Complex lambda) {
        if (Math.abs(lambda.getReal()) > NEUTRAL * lambda.abs()) {
            return Optional.of(lambda);
        }
        Complex neutral = new Complex(0, lambda.getImaginary());
        double frequency = Math.abs(lambda.getImaginary());
        double power = y.dot(projected.product(sense, Weights.at(neutral), y, frequency, correction))
                .getImaginary();
        double strain = y.dot(projected.product(sense, Weights.at(Complex.ZERO), y, frequency, correction))
                .abs();
        return undamped && Math.abs(power) <= 1e-11 * strain ? Optional.of(neutral) : Optional.empty();
    }
}
