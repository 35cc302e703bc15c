package dev.whirl.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Solves Q(λ) x = f for one λ, and refines each solution until it can vouch for it. A feedback is eliminated through a
 * small dense system, so the band is kept.
 */
public final class LinearSolver {
    /** The last correction, relative to the solution. It lies far below any error of the model. */
    private static final double TOLERANCE = 1e-7;

    private static final int MAX_REFINEMENTS = 30;

    private final Pencil pencil;
    private final Complex lambda;
    private final ComplexBandMatrix.Factors factors;
    /** The open loop's response to each of the feedback's loads. */
    private final List<ComplexVector> responses;
    /** The equations of the feedback's outputs, then of its states. */
    private final ComplexBandMatrix.Factors loop;

    public LinearSolver(Pencil pencil, Complex lambda) {
        this.pencil = pencil;
        this.lambda = lambda;
        factors = pencil.at(lambda).factorise();
        Feedback feedback = pencil.feedback();
        responses = Arrays.stream(feedback.loads())
                .map(load -> factors.solve(new ComplexVector(load, new double[load.length])))
                .toList();
        StateSpace law = feedback.law();
        int order = law.outputs() + law.states();
        ComplexBandMatrix matrix = new ComplexBandMatrix(order, order);
        for (int j = 0; j < order; j++) {
            ComplexVector states = new ComplexVector(law.states());
            if (j >= law.outputs()) {
                states.re()[j - law.outputs()] = 1;
            }
            ComplexVector column = drive(
                    states,
                    j < law.outputs() ? responses.get(j).through(feedback.sensors()) : new ComplexVector(law.inputs()));
            for (int i = 0; i < order; i++) {
                matrix.add(i, j, column.get(i).negate());
            }
            matrix.add(j, j, j < law.outputs() ? Complex.ONE : lambda);
        }
        loop = matrix.factorise();
    }

    /** The law's outputs, then the rates of its states. */
    private ComplexVector drive(ComplexVector states, ComplexVector inputs) {
        StateSpace law = pencil.feedback().law();
        ComplexVector result = law.output(lambda, states, inputs).resized(law.outputs() + law.states());
        ComplexVector rates = states.through(law.a());
        rates.addScaled(Complex.ONE, inputs.through(law.b()));
        for (int i = 0; i < law.states(); i++) {
            result.set(law.outputs() + i, rates.get(i));
        }
        return result;
    }

    /** The solution in the extended unknowns, or nothing where the matrix is singular to working precision. */
    public Optional<ComplexVector> solve(ComplexVector load) {
        Feedback feedback = pencil.feedback();
        ComplexVector x = solveOnce(load.resized(pencil.extendedSize()));
        for (int i = 0; i < MAX_REFINEMENTS && Double.isFinite(x.norm()); i++) {
            ComplexVector residual =
                    feedback.rightSide(x.size(), lambda, feedback.statesOf(x), x.through(feedback.sensors()));
            residual.addScaled(Complex.ONE, load);
            residual.addScaled(Complex.ONE.negate(), pencil.times(lambda, x));
            ComplexVector correction = solveOnce(residual);
            x.addScaled(Complex.ONE, correction);
            if (correction.norm() <= TOLERANCE * x.norm() && Double.isFinite(x.norm())) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }

    private ComplexVector solveOnce(ComplexVector side) {
        ComplexVector x = factors.solve(side);
        int outputs = responses.size();
        int states = side.size() - pencil.size();
        ComplexVector driven =
                drive(new ComplexVector(states), x.through(pencil.feedback().sensors()));
        for (int i = 0; i < states; i++) {
            driven.set(outputs + i, driven.get(outputs + i).add(side.get(pencil.size() + i)));
        }
        ComplexVector solved = loop.solve(driven);
        for (int j = 0; j < outputs; j++) {
            x.addScaled(solved.get(j), responses.get(j));
        }
        for (int i = 0; i < states; i++) {
            x.set(pencil.size() + i, solved.get(outputs + i));
        }
        return x;
    }
}
