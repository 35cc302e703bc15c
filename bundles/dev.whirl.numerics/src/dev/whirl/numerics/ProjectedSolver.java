package dev.whirl.numerics;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Solves Vᵀ·Q(λ)·V·y = Vᵀ·f for one load f along a range of λ. It corrects a {@link Predictor}'s guess with an old factorisation for as long as
 * that converges fast.
 */
public final class ProjectedSolver {
    /** The last correction, relative to the solution. It lies below the residual that callers accept in the full equations. */
    private static final double TOLERANCE = 1e-8;

    private static final int MAX_STEPS = 8;

    private final ComplexVector load;
    private final Predictor predictor = new Predictor();
    private @Nullable Factorisation factors;

    /** The basis holds the deflection under the load, and does not grow while this solver is in use. */
    public ProjectedSolver(Subspace basis, ComplexVector load) {
        this.load = new ComplexVector(basis.project(load.re()), basis.project(load.im()));
    }

    /** The coordinates, then a feedback's states, unless the equations are singular to working precision. */
    public Optional<ComplexVector> solve(ProjectedPencil projected, Complex lambda) {
        DenseQuadratic problem = projected.part(0);
        int size = problem.mass().size();
        ComplexVector x = predictor.at(lambda.abs(), size);
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            Factorisation known = factors != null ? factors : projected.factorised(0, lambda);
            ComplexVector correction = new ComplexVector(size);
            problem.addProduct(DenseQuadratic.Weights.at(lambda), x, correction);
            correction.addScaled(new Complex(-1), load);
            known.solveInPlace(correction);
            x.addScaled(new Complex(-1), correction);
            double change = correction.norm() / x.norm();
            factors = change < 0.05 * last && step < 3 ? known : null;
            if (change <= TOLERANCE) {
                predictor.add(lambda.abs(), x);
                return Optional.of(projected.withPlainStates(x));
            }
            last = change;
        }
        return Optional.empty();
    }
}
