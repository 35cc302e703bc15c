package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Solves Q(λ) x = f for one λ, and refines each solution iteratively until the correction is negligible. A feedback is eliminated through a
 * small dense system, so the band is kept.
 */
public final class LinearSolver {
    /** The last correction, relative to the solution. It lies far below any error of the model. */
    private static final double TOLERANCE = 1e-7;

    private static final int MAX_REFINEMENTS = 30;

    /** A brace's stiffness, as a share of its unknown's own: far above round-off, and too small to cause any. */
    private static final double BRACE = 1e-6;

    private final Pencil pencil;
    private final Complex lambda;
    private final ComplexBandMatrix.Factors factors;
    /** The open loop's response to each of the feedback's loads. */
    private final List<ComplexVector> responses;
    /** The unknowns that are braced, and by how much. */
    private final Map<Integer, Complex> braces = new LinkedHashMap<>();

    /** The equations of the feedback's outputs, of the forces that cancel the braces, and of the feedback's states. */
    private final ComplexBandMatrix.Factors loop;

    public LinearSolver(Pencil pencil, Complex lambda) {
        this(pencil, lambda, false);
    }

    /**
     * The open loop may be singular where the closed one is not, as that of a levitated rotor at rest is. Bracing adds
     * an imaginary spring at each of the feedback's loads to the band, and takes it off again in the dense system.
     */
    private LinearSolver(Pencil pencil, Complex lambda, boolean braced) {
        this.pencil = pencil;
        this.lambda = lambda;
        Feedback feedback = pencil.feedback();
        ComplexBandMatrix open = pencil.at(lambda);
        List<double[]> loads = new ArrayList<>(Arrays.asList(feedback.loads()));
        if (braced) {
            for (double[] load : feedback.loads()) {
                int unknown = IntStream.range(0, load.length)
                        .reduce(0, (best, i) -> Math.abs(load[i]) > Math.abs(load[best]) ? i : best);
                braces.put(
                        unknown,
                        new Complex(0, BRACE * open.get(unknown, unknown).abs()));
            }
            braces.forEach((unknown, stiffness) -> {
                open.add(unknown, unknown, stiffness);
                double[] unit = new double[pencil.size()];
                unit[unknown] = 1;
                loads.add(unit);
            });
        }
        factors = open.factorise();
        responses = loads.stream()
                .map(load -> factors.solve(new ComplexVector(load, new double[load.length])))
                .toList();
        int outputs = responses.size();
        int order = outputs + feedback.law().states();
        ComplexBandMatrix matrix = new ComplexBandMatrix(order, order);
        for (int j = 0; j < order; j++) {
            ComplexVector states = new ComplexVector(order - outputs);
            if (j >= outputs) {
                states.re()[j - outputs] = 1;
            }
            ComplexVector column = drive(states, j < outputs ? responses.get(j) : new ComplexVector(pencil.size()));
            for (int i = 0; i < order; i++) {
                matrix.add(i, j, column.get(i).negate());
            }
            matrix.add(j, j, j < outputs ? Complex.ONE : lambda);
        }
        loop = matrix.factorise();
    }

    /** The law's outputs, the forces in the braces, then the rates of the law's states. */
    private ComplexVector drive(ComplexVector states, ComplexVector motion) {
        StateSpace law = pencil.feedback().law();
        ComplexVector inputs = motion.through(pencil.feedback().sensors());
        ComplexVector result = law.output(lambda, states, inputs).resized(responses.size() + law.states());
        int row = law.outputs();
        for (Map.Entry<Integer, Complex> brace : braces.entrySet()) {
            result.set(row++, brace.getValue().multiply(motion.get(brace.getKey())));
        }
        ComplexVector rates = states.through(law.a());
        rates.addScaled(Complex.ONE, inputs.through(law.b()));
        for (int i = 0; i < law.states(); i++) {
            result.set(row + i, rates.get(i));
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
        return braces.isEmpty() && !responses.isEmpty()
                ? new LinearSolver(pencil, lambda, true).solve(load)
                : Optional.empty();
    }

    private ComplexVector solveOnce(ComplexVector side) {
        ComplexVector x = factors.solve(side);
        int outputs = responses.size();
        int states = side.size() - pencil.size();
        ComplexVector driven = drive(new ComplexVector(states), x);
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
