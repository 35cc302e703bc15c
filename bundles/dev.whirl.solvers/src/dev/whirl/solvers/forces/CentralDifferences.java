package dev.whirl.solvers.forces;

import dev.whirl.numerics.StateSpace;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** The tangent of a force, from ∂f/∂v ≈ [f(v + δ) − f(v − δ)]/2δ. */
final class CentralDifferences {
    /** δ over the largest entry of its vector. It balances truncation, which grows as δ², against round-off, which falls as 1/δ. */
    private static final double NUDGE = 1e-6;

    /** A smaller vector counts as this large in SI, so that one at rest is nudged too. For a motion that is a usual clearance. */
    private static final double LEAST_SIZE = 1e-4;

    private CentralDifferences() {}

    static StateSpace tangent(NonlinearForce force, Instant now, PortState at) {
        PortState moved = new PortState(
                at.motion().clone(), at.rate().clone(), at.states().clone());
        int channels = at.motion().length;
        StateSpace tangent = StateSpace.zero(
                at.states().length, 2 * channels, 2 * force.ports().size());
        BiConsumer<double[], double[]> law = (loads, rates) -> force.evaluate(now, moved, loads, rates);
        differentiate(law, moved.states(), tangent.c(), tangent.a(), 0);
        differentiate(law, moved.motion(), tangent.d(), tangent.b(), 0);
        differentiate(law, moved.rate(), tangent.d(), tangent.b(), channels);
        return tangent;
    }

    /** Fills one column of both matrices for each entry of a vector that the law reads. */
    private static void differentiate(
            BiConsumer<double[], double[]> law,
            double[] vector,
            double[][] ofLoads,
            double[][] ofRates,
            int firstColumn) {
        double nudge = NUDGE * Arrays.stream(vector).map(Math::abs).reduce(LEAST_SIZE, Math::max);
        double[] loads = new double[ofLoads.length];
        double[] rates = new double[ofRates.length];
        for (int j = 0; j < vector.length; j++) {
            double value = vector[j];
            for (int sign = -1; sign <= 1; sign += 2) {
                vector[j] = value + sign * nudge;
                law.accept(loads, rates);
                for (int i = 0; i < loads.length; i++) {
                    ofLoads[i][firstColumn + j] += sign * loads[i] / (2 * nudge);
                }
                for (int i = 0; i < rates.length; i++) {
                    ofRates[i][firstColumn + j] += sign * rates[i] / (2 * nudge);
                }
            }
            vector[j] = value;
        }
    }
}
