package dev.whirl.solvers.time;

import dev.whirl.input.SpeedProfile;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Sdirk;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.TransientResult;
import dev.whirl.solvers.forces.EnergyAccount;
import dev.whirl.solvers.forces.ForceStepper;
import dev.whirl.solvers.forces.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Steps M·q″ + (C + G)·q′ + K·q = f(t) + Pᵀ·p through time by the {@link Sdirk} method, with a constant step. The known
 * loads f are the unbalance, the weight, the impulses and the films' steady forces. The loads p are those of the
 * {@link NonlinearForce}s. The speed is prescribed, and the matrices follow it in stairs.
 */
final class Integrator {
    /** There is one stair of speed for so many steps, so the matrices too converge as the step falls. */
    private static final int STEPS_PER_STAIR = 100;

    private static final int MAX_STAIRS = 2000;

    /** An impulse within this share of a step before a step's start belongs to that step, whatever the round-off. */
    private static final double ON_THE_STEP = 1e-6;

    /** The coordinates at present. */
    final double[] q;

    private final Plant plant;
    private final SpeedProfile speeds;
    private final double step;
    private final int stairs;
    private final List<ForceStepper> steppers;
    private final List<Supplier<double[]>> sensed = new ArrayList<>();
    private final PortSolver staged;
    private final HeldLoads[] held;

    private final double[] v;
    private final double[] before;
    private final double[] baseQ;
    private final double[] middle;
    private final double[] first;
    private final double[] carried;
    private final double[] scratch;

    /** The factor of each of the plant's forcings at the present stage, and its mean over the step. */
    private final double[] amounts;

    private final double[] meanAmounts;
    private Stage stage;
    private int stair;

    private final double startingEnergy;
    private double supplied;
    private double damped;

    /** There is a stepper for each of the plant's forces, in their order. The step is in s. */
    Integrator(Plant plant, double step, List<ForceStepper> steppers) {
        this.plant = plant;
        this.step = step;
        this.steppers = steppers;
        speeds = plant.analysis.speeds();
        stairs = (int) Math.max(1, Math.min(MAX_STAIRS, speeds.ramp() / step / STEPS_PER_STAIR));
        int n = plant.size();
        q = plant.start.clone();
        v = new double[n];
        before = new double[n];
        baseQ = new double[n];
        middle = new double[n];
        first = new double[n];
        carried = new double[n];
        scratch = new double[n];
        amounts = new double[plant.forcings.length];
        amounts[Plant.WEIGHT] = 1;
        meanAmounts = new double[amounts.length];

        List<ForceStepper.Staged> solved = new ArrayList<>();
        List<Connection> connections = new ArrayList<>();
        List<HeldLoads> settled = new ArrayList<>();
        for (int i = 0; i < steppers.size(); i++) {
            Connection connection = plant.forces.get(i);
            sensed.add(reader(connection.sensed(), q));
            if (steppers.get(i) instanceof ForceStepper.Staged stepper) {
                solved.add(stepper);
                connections.add(connection);
            } else {
                settled.add(new HeldLoads((ForceStepper.Held) steppers.get(i), connection, n));
            }
        }
        staged = new PortSolver(solved, connections);
        held = settled.toArray(HeldLoads[]::new);
        stair = stairAt(step / 2);
        stage = stageOn(stair);
        startingEnergy = storedEnergy();
    }

    private static Supplier<double[]> reader(double[][] ports, double[] coordinates) {
        double[] motion = new double[ports.length];
        return () -> {
            for (int i = 0; i < ports.length; i++) {
                motion[i] = Vectors.dot(ports[i], coordinates);
            }
            return motion;
        };
    }

    private int stairAt(double time) {
        return time < speeds.ramp() ? (int) (stairs * time / speeds.ramp()) : stairs;
    }

    private double speedOn(int index) {
        return index == stairs ? speeds.to() : speeds.speed((index + 0.5) / stairs * speeds.ramp());
    }

    /** The speed of the present matrices, in rad/s. */
    double stairSpeed() {
        return speedOn(stair);
    }

    private Stage stageOn(int index) {
        Stage next = new Stage(plant, step, speedOn(index), index == stairs ? 0 : speeds.acceleration(0));
        staged.use(next, speedOn(index));
        for (HeldLoads loads : held) {
            loads.use(next);
        }
        for (int i = 0; i < plant.films.size(); i++) {
            System.arraycopy(plant.films.get(i).steadyForce(speedOn(index)), 0, amounts, plant.firstFilm() + 2 * i, 2);
        }
        return next;
    }

    /** Makes the step with an index. It returns false if the nonlinear loads have no solution. */
    boolean advance(long index) {
        double time = index * step;
        if (stairAt(time + step / 2) != stair) {
            stair = stairAt(time + step / 2);
            // A bearing that stiffens with the speed does work.
            supplied -= rotorEnergy();
            stage = stageOn(stair);
            supplied += rotorEnergy();
        }
        for (int i = 0; i < steppers.size(); i++) {
            steppers.get(i).beginStep(index, sensed.get(i));
        }
        for (int i = 0; i < plant.impulses.size(); i++) {
            amounts[Plant.FIRST_IMPULSE + i] =
                    (long) (plant.impulses.get(i).time() / step + ON_THE_STEP) == index ? 1 / step : 0;
        }
        Arrays.fill(meanAmounts, 0);
        System.arraycopy(q, 0, before, 0, q.length);

        stage.solveFirst(q, v, first, carried);
        if (!finishStage(time + stage.g, false, q, first)) {
            return false;
        }
        for (int i = 0; i < q.length; i++) {
            baseQ[i] = q[i] + (step - stage.g) * first[i];
        }
        stage.solveSecond(carried, first, v);
        if (!finishStage(time + step, true, baseQ, v)) {
            return false;
        }
        for (int i = 0; i < q.length; i++) {
            q[i] = baseQ[i] + stage.g * v[i];
        }
        for (HeldLoads loads : held) {
            loads.settle(q, v);
        }
        endStep();
        return true;
    }

    /** Adds the effect of all loads to the rates of the free motion. */
    private boolean finishStage(double time, boolean last, double[] fromQ, double[] rates) {
        // The unbalance's force is minus the acceleration of its place: (Ω² − iΩ′)·exp(iθ).
        double speed = speeds.speed(time);
        double angle = speeds.angle(time);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        amounts[0] = speed * speed * cos + speeds.acceleration(time) * sin;
        amounts[1] = speeds.acceleration(time) * cos - speed * speed * sin;
        Vectors.addScaled(Sdirk.weight(last), amounts, meanAmounts);
        stage.force(amounts, rates);
        for (HeldLoads loads : held) {
            loads.addTo(rates);
        }
        return staged.solve(new Instant(time, angle, speed), last, fromQ, rates);
    }

    /** Adds up the work of each force over the step by the midpoint rule, which is independent of the integration. */
    private void endStep() {
        double[] moved = baseQ;
        for (int i = 0; i < q.length; i++) {
            moved[i] = q[i] - before[i];
            middle[i] = (q[i] + before[i]) / 2;
        }
        for (int k : plant.acting) {
            supplied += meanAmounts[k] * Vectors.dot(plant.forcings[k], moved);
        }
        supplied -= form(moved, stage.circulatory, middle);
        damped += form(moved, stage.damping, moved) / step;
        staged.endStep(moved);
        for (HeldLoads loads : held) {
            loads.endStep(moved);
        }
    }

    /** leftᵀ·matrix·right. */
    private double form(double[] left, double[][] matrix, double[] right) {
        if (matrix.length == 0) {
            return 0;
        }
        Arrays.fill(scratch, 0);
        Matrices.addColumns(matrix, left, scratch);
        return Vectors.dot(scratch, right);
    }

    /** (q′ᵀ·M·q′ + qᵀ·K·q)/2, with the symmetric part of K. */
    private double rotorEnergy() {
        return (form(v, stage.mass, v) + form(q, stage.conservative, q)) / 2;
    }

    private double storedEnergy() {
        double energy = rotorEnergy();
        for (int i = 0; i < steppers.size(); i++) {
            energy += steppers.get(i)
                    .storedEnergy(Vectors.times(plant.forces.get(i).ports(), q));
        }
        return energy;
    }

    TransientResult.Energy balance() {
        EnergyAccount account = new EnergyAccount();
        account.addSupplied(supplied);
        account.addDamping(damped);
        staged.account(account);
        for (HeldLoads loads : held) {
            loads.account(account);
        }
        return account.balance(startingEnergy, storedEnergy());
    }
}
