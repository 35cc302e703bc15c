package dev.whirl.numerics;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** Solves Q(λ) x = f for one λ, and refines each solution until it can vouch for it. */
public final class LinearSolver {
    /** The last correction, relative to the solution. It lies far below any error of the model. */
    private static final double TOLERANCE = 1e-7;

    private static final int MAX_REFINEMENTS = 30;

    private final Pencil pencil;
    private final Complex lambda;
    private final ComplexBandMatrix.Factors factors;

    public LinearSolver(Pencil pencil, Complex lambda) {
        this.pencil = pencil;
        this.lambda = lambda;
        factors = pencil.at(lambda).factorise();
    }

    /** The solution, or nothing where the matrix is singular to working precision. */
    public Optional<ComplexVector> solve(ComplexVector load) {
        ComplexVector x = factors.solve(load);
        for (int i = 0; i < MAX_REFINEMENTS && Double.isFinite(x.norm()); i++) {
            ComplexVector residual = load.copy();
            residual.addScaled(Complex.ONE.negate(), pencil.times(lambda, x));
            ComplexVector correction = factors.solve(residual);
            x.addScaled(Complex.ONE, correction);
            if (correction.norm() <= TOLERANCE * x.norm() && Double.isFinite(x.norm())) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }
}
