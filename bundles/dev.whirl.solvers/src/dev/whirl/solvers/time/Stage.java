package dev.whirl.solvers.time;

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

    /** The second stage starts from so many times the first one's change. */
    private static final double REACH = (1 - GAMMA) / GAMMA;

    final double g;
    final double[][] mass;
    final double[][] conservative;

    /** These two may lack their last, empty rows and columns. The damping is without its gyroscopic part, which does no work. */
    final double[][] damping;

    final double[][] circulatory;
    /** The rates that a unit of each forcing, and of each actuator's load, adds. */
    final double[][] byForcing;

    final double[][] byLoad;

    /** These three by columns. The last is what the first stage's rates add to the second's. */
    private final double[][] byRate;

    private final double[][] byPosition;
    private final double[][] byFirstRate;

    Stage(Plant plant, double step, double speed, double acceleration) {
        g = GAMMA * step;
        List<RealMatrix> matrices = plant.matrices(speed, acceleration);
        RealMatrix stiffness = matrices.get(0);
        int n = plant.size();
        mass = matrices.get(2).getData();
        damping = trimmed(part(matrices.get(1), 1), matrices.get(1));
        conservative = part(stiffness, 1);
        circulatory = trimmed(part(stiffness, -1), stiffness);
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
        byFirstRate = new double[n][n];
        for (int j = 0; j < n; j++) {
            Vectors.addScaled(REACH, byRate[j], byFirstRate[j]);
            Vectors.addScaled(REACH * g, byPosition[j], byFirstRate[j]);
        }

        byForcing = Matrices.product(plant.forcings, Matrices.transposed(inverse, n), n);
        byLoad = Matrices.product(plant.loads, Matrices.transposed(inverse, n), n);
    }

    /** The symmetric part for a sign of 1, and the skew one for -1. */
    private static double[][] part(RealMatrix matrix, int sign) {
        return matrix.add(matrix.transpose().scalarMultiply(sign))
                .scalarMultiply(0.5)
                .getData();
    }

    /** Bearings act on the first coordinates alone. What they leave of a part beyond those is the round-off of the whole. */
    private static double[][] trimmed(double[][] part, RealMatrix whole) {
        double floor = 1e-15 * whole.getNorm();
        int size = part.length;
        while (size > 0 && Arrays.stream(part[size - 1]).allMatch(value -> Math.abs(value) <= floor)) {
            size--;
        }
        int kept = size;
        return Arrays.stream(part, 0, kept).map(row -> Arrays.copyOf(row, kept)).toArray(double[][]::new);
    }

    /** Sets the first stage's rates, with no forcing and with the actuators idle, and what the same state carries into the second's. */
    void solveFirst(double[] q, double[] v, double[] rates, double[] carried) {
        Arrays.fill(rates, 0);
        Matrices.addColumns(byRate, v, rates);
        Arrays.fill(carried, 0);
        Matrices.addColumns(byPosition, q, carried);
        for (int i = 0; i < rates.length; i++) {
            double kept = rates[i];
            rates[i] += carried[i];
            carried[i] += (1 - REACH) * kept;
        }
    }

    /** Likewise the second stage's, from the rates with which the first one ended. */
    void solveSecond(double[] carried, double[] first, double[] rates) {
        System.arraycopy(carried, 0, rates, 0, rates.length);
        Matrices.addColumns(byFirstRate, first, rates);
    }

    /** Adds the rates of so much of each forcing. */
    void force(double[] amounts, double[] rates) {
        for (int k = 0; k < amounts.length; k++) {
            if (amounts[k] != 0) {
                Vectors.addScaled(amounts[k], byForcing[k], rates);
            }
        }
    }

    /** The second stage's base value of a state, from its value at the start and after the first stage. */
    static double base(double start, double first) {
        return start + REACH * (first - start);
    }
}
