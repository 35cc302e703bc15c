package dev.whirl.analysis.time;

import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * One implicit stage of the rotor's linear part, at one speed. From a base state (q, v) it gives the rates w that solve
 * M(w - v) = g·(f - Cw - K(q + g·w)), where g is the stage's share of the step. The mass may be singular.
 */
final class Stage {
    /** The diagonal of Alexander's two-stage method, which is of the second order and L-stable. */
    static final double GAMMA = 1 - Math.sqrt(0.5);

    final double g;
    final double[][] mass;
    final double[][] damping;
    final double[][] conservative;
    final double[][] circulatory;
    /** The rates that a unit of each forcing, and of each drive's load, adds. */
    final double[][] byForcing;

    final double[][] byLoad;

    /** These two by columns. */
    private final double[][] byRate;

    private final double[][] byPosition;

    Stage(Plant plant, double step, double speed, double acceleration) {
        g = GAMMA * step;
        List<RealMatrix> matrices = plant.matrices(speed, acceleration);
        RealMatrix stiffness = matrices.get(0);
        int n = plant.size();
        mass = matrices.get(2).getData();
        damping = matrices.get(1).getData();
        conservative = stiffness.add(stiffness.transpose()).scalarMultiply(0.5).getData();
        circulatory =
                stiffness.subtract(stiffness.transpose()).scalarMultiply(0.5).getData();
        double[][] inverse = Matrices.inverse(matrices.get(2)
                .add(matrices.get(1).scalarMultiply(g))
                .add(stiffness.scalarMultiply(g * g))
                .getData());
        byRate = Matrices.transposed(Matrices.product(inverse, mass, n), n);
        for (double[] row : inverse) {
            Vectors.scale(g, row);
        }
        byPosition = Matrices.transposed(
                Matrices.product(inverse, stiffness.scalarMultiply(-1).getData(), n), n);
        byForcing = Matrices.product(plant.forcings, Matrices.transposed(inverse, n), n);
        byLoad = Matrices.product(plant.loads, Matrices.transposed(inverse, n), n);
    }

    /** Sets the rates, for so much of each forcing and with the drives idle. */
    void solve(double[] q, double[] v, double[] amounts, double[] rates) {
        Arrays.fill(rates, 0);
        Matrices.addColumns(byRate, v, rates);
        Matrices.addColumns(byPosition, q, rates);
        for (int k = 0; k < amounts.length; k++) {
            if (amounts[k] != 0) {
                Vectors.addScaled(amounts[k], byForcing[k], rates);
            }
        }
    }

    /** The second stage's base value of a state, from its value at the start and after the first stage. */
    static double base(double start, double first) {
        return start + (1 - GAMMA) / GAMMA * (first - start);
    }
}
