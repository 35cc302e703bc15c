package dev.whirl.solvers.time;

import dev.whirl.control.ActuatorModel;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The controllers and actuators within one stage. A derivative gain can be far stiffer than the step, so the actuators'
 * loads are solved for implicitly, with Newton's method.
 */
final class LoopStage {
    private static final double TOLERANCE = 1e-8;
    private static final double NUDGE = 1e-8;
    private static final int MAX_ITERATIONS = 60;

    private final Plant plant;
    private final List<ActuatorModel> actuators;
    private final Stage stage;
    /** The law with its states eliminated: they are resolvent·base + fromSignal·y. */
    private final StateSpace law;

    private final double[][] resolvent;
    private final double[][] fromSignal;
    /** The rates of the signals, and of the actuators' own ports, for a unit of each load. */
    private final double[][] signalMobility;

    final double[][] loadMobility;
    private double @Nullable [][] inverseJacobian;

    /** The stage's solution. */
    record Solution(double[] load, double[] voltage, double[] motion, double[] states, double[] residual) {
        double error() {
            return Math.sqrt(Vectors.dot(residual, residual));
        }
    }

    LoopStage(Plant plant, Stage stage, double speed) {
        this.plant = plant;
        this.stage = stage;
        actuators = plant.loop.actuators();
        law = plant.loop.law(speed);
        resolvent = Matrices.inverse(Matrices.identityPlus(-stage.g, law.a()));
        fromSignal = Matrices.product(resolvent, law.b(), law.inputs());
        for (double[] row : fromSignal) {
            Vectors.scale(stage.g, row);
        }
        double[][] byLoad = Matrices.transposed(stage.byLoad, plant.size());
        signalMobility = Matrices.product(plant.signals, byLoad, plant.loads.length);
        loadMobility = Matrices.product(plant.loads, byLoad, plant.loads.length);
    }

    /** Finds the loads, and adds their effect to the rates of the idle rotor. It is empty if Newton's method fails. */
    Optional<Solution> solve(double[] q, double[] rates, double[] states, double[] guess, double angle, double speed) {
        double[] signal = Vectors.times(plant.signals, q);
        double[] signalRate = Vectors.times(plant.signals, rates);
        double[] motion = Vectors.times(plant.loads, q);
        Vectors.addScaled(stage.g, Vectors.times(plant.loads, rates), motion);
        double[] held = Vectors.times(resolvent, states);
        Function<double[], Solution> trial = load -> {
            double[] rate = signalRate.clone();
            Vectors.addTimes(signalMobility, load, rate);
            double[] y = signal.clone();
            Vectors.addScaled(stage.g, rate, y);
            for (int i = 0; i < y.length; i += 2) {
                plant.loop.sensors().get(i / 2).see(y, rate, angle, speed, i);
            }
            double[] x = held.clone();
            Vectors.addTimes(fromSignal, y, x);
            double[] voltage = law.output(x, y, rate);
            double[] position = motion.clone();
            Vectors.addScaled(stage.g, Vectors.times(loadMobility, load), position);
            double[] residual = new double[load.length];
            for (int i = 0; i < load.length; i += 2) {
                actuators.get(i / 2).load(voltage, position, angle, i, residual);
            }
            Vectors.addScaled(-1, load, residual);
            return new Solution(load, voltage, position, x, residual);
        };
        Optional<Solution> solution = newton(trial, trial.apply(guess));
        solution.ifPresent(found -> {
            for (int i = 0; i < found.load.length; i++) {
                Vectors.addScaled(found.load[i], stage.byLoad[i], rates);
            }
        });
        return solution;
    }

    /** The Jacobian is kept for as long as it makes the residual fall fast. */
    private Optional<Solution> newton(Function<double[], Solution> trial, Solution first) {
        Solution current = first;
        for (int i = 0; i < MAX_ITERATIONS && Double.isFinite(current.error()); i++) {
            if (current.error() == 0) {
                return Optional.of(current);
            }
            double size = Math.sqrt(Vectors.dot(current.load, current.load));
            boolean fresh = inverseJacobian == null;
            double[][] inverse = inverseJacobian != null
                    ? inverseJacobian
                    : invertedJacobian(trial, current, NUDGE * Math.max(size, 1e-3 * current.error()));
            double[] correction = Vectors.times(inverse, current.residual);
            // A high loop gain magnifies round-off in the residual, so it is the correction that must be small.
            if (Math.sqrt(Vectors.dot(correction, correction)) <= TOLERANCE * size) {
                return Optional.of(current);
            }
            Solution next = trial.apply(moved(current.load, -1, correction));
            inverseJacobian = next.error() < 0.05 * current.error() ? inverse : null;
            if (next.error() < 0.9 * current.error()) {
                current = next;
            } else if (fresh) {
                current = oneByOne(trial, current);
            }
        }
        return Optional.empty();
    }

    /**
     * Solves for each load in turn, with the others held. A limit puts a kink in the law that Newton's steps jump to and
     * fro across, but a bracket cannot lose the root.
     */
    private static Solution oneByOne(Function<double[], Solution> trial, Solution start) {
        double[] load = start.load.clone();
        for (int j = 0; j < load.length; j++) {
            int index = j;
            UnivariateFunction residual = value -> {
                load[index] = value;
                return trial.apply(load).residual[index];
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
        return trial.apply(load);
    }

    private static double[] moved(double[] from, double distance, double[] direction) {
        double[] to = from.clone();
        Vectors.addScaled(distance, direction, to);
        return to;
    }

    private static double[][] invertedJacobian(Function<double[], Solution> trial, Solution at, double nudge) {
        int n = at.load.length;
        double[][] jacobian = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] load = at.load.clone();
            load[j] += nudge;
            double[] residual = trial.apply(load).residual;
            for (int i = 0; i < n; i++) {
                jacobian[i][j] = (residual[i] - at.residual[i]) / nudge;
            }
        }
        return Matrices.inverse(jacobian);
    }
}
