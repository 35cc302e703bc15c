package dev.whirl.solvers.time;

import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Vectors;
import java.util.function.BiConsumer;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Solves p = F(p) for a few loads by Newton's method on the residual F(p) − p. Substitution would diverge, because a
 * derivative gain or a contact can be far stiffer than the step. The Jacobian comes from forward differences, and is kept
 * from one solve to the next for as long as it makes the residual fall fast.
 */
final class FixedPoint {
    /** The loads' relative error. It is far below that of a step, and above the round-off of a high loop gain. */
    private static final double TOLERANCE = 1e-8;

    /** The relative step of a forward difference: the square root of the round-off. */
    private static final double NUDGE = 1e-8;

    private static final int MAX_ITERATIONS = 60;

    /** A step must shrink the residual to this share to be taken, and to the next for its Jacobian to be kept. */
    private static final double PROGRESS = 0.9;

    private static final double FAST_PROGRESS = 0.05;

    private record Trial(double[] load, double[] residual, double error) {}

    private final BiConsumer<double[], double[]> map;
    private double @Nullable [][] inverseJacobian;

    /** The residual of the map's last call. Each trial has an array of its own, so this tells which trial that was. */
    private double @Nullable [] latest;

    /** The map sets its second argument to F of its first. */
    FixedPoint(BiConsumer<double[], double[]> map) {
        this.map = map;
    }

    void forgetJacobian() {
        inverseJacobian = null;
    }

    /** Replaces a guess by the solution, at which the map was then last called. It is false if none is found. */
    boolean solve(double[] load) {
        Trial current = trial(load);
        for (int i = 0; i < MAX_ITERATIONS && Double.isFinite(current.error); i++) {
            if (current.error == 0) {
                return accept(current, load);
            }
            double size = Math.sqrt(Vectors.dot(current.load, current.load));
            boolean fresh = inverseJacobian == null;
            double[][] inverse = inverseJacobian != null
                    ? inverseJacobian
                    : invertedJacobian(current, NUDGE * Math.max(size, 1e-3 * current.error));
            double[] correction = Vectors.times(inverse, current.residual);
            // A high loop gain magnifies round-off in the residual, so it is the correction that must be small.
            if (Math.sqrt(Vectors.dot(correction, correction)) <= TOLERANCE * size) {
                return accept(current, load);
            }
            double[] moved = current.load.clone();
            Vectors.addScaled(-1, correction, moved);
            Trial next = trial(moved);
            inverseJacobian = next.error < FAST_PROGRESS * current.error ? inverse : null;
            if (next.error < PROGRESS * current.error) {
                current = next;
            } else if (fresh) {
                current = oneByOne(current);
            }
        }
        return false;
    }

    private Trial trial(double[] load) {
        double[] residual = new double[load.length];
        map.accept(load, residual);
        for (int i = 0; i < load.length; i++) {
            residual[i] -= load[i];
        }
        latest = residual;
        return new Trial(load, residual, Math.sqrt(Vectors.dot(residual, residual)));
    }

    private boolean accept(Trial solution, double[] load) {
        if (solution.residual != latest) {
            trial(solution.load);
        }
        System.arraycopy(solution.load, 0, load, 0, load.length);
        return true;
    }

    /**
     * Solves for each load in turn, with the others held. A limit puts a kink in the law that Newton's steps jump to and
     * fro across, but a bracket cannot lose the root.
     */
    private Trial oneByOne(Trial start) {
        double[] load = start.load.clone();
        for (int j = 0; j < load.length; j++) {
            int index = j;
            UnivariateFunction residual = value -> {
                load[index] = value;
                return trial(load).residual[index];
            };
            double from = load[j];
            double reach = residual.value(from);
            double sign = Math.signum(reach);
            // Under negative feedback the load that the law asks for lies beyond the root.
            for (int doubling = 0; doubling < 8 && sign * residual.value(from + reach) > 0; doubling++) {
                reach *= 2;
            }
            boolean bracketed = from + reach != from && sign * residual.value(from + reach) <= 0;
            load[j] = bracketed
                    ? new BrentSolver(1e-14, 1e-14 * Math.abs(reach), 0)
                            .solve(1000, residual, Math.min(from, from + reach), Math.max(from, from + reach))
                    : from;
        }
        return trial(load);
    }

    private double[][] invertedJacobian(Trial at, double nudge) {
        int n = at.load.length;
        double[][] jacobian = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] load = at.load.clone();
            load[j] += nudge;
            double[] residual = trial(load).residual;
            for (int i = 0; i < n; i++) {
                jacobian[i][j] = (residual[i] - at.residual[i]) / nudge;
            }
        }
        return Matrices.inverse(jacobian);
    }
}
