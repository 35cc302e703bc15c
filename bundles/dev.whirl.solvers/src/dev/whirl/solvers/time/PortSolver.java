package dev.whirl.solvers.time;

import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Sdirk;
import dev.whirl.numerics.Vectors;
import dev.whirl.solvers.forces.EnergyAccount;
import dev.whirl.solvers.forces.ForceStepper;
import dev.whirl.solvers.forces.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the loads p of all {@link ForceStepper.Staged} forces in one stage. The rotor is linear, so the stage condenses
 * onto their ports: u′ = u′₀ + Y·p and u = u₀ + γh·u′. Here u′₀ is the rate without these loads, u₀ the motion at the
 * stage's base, and Y the mobility. What is left is the small system p = p(u, u′).
 */
final class PortSolver {
    /** A weak force changes by a share of about k·(γh)²/m of its own change, so two substitutions leave the square of that. */
    private static final int SUBSTITUTIONS = 2;

    /** One force, with its place among all loads. */
    private static final class Member {
        final ForceStepper.Staged stepper;
        final double[][] ports;
        final int first;
        final double[] base;
        final double[] freeRate;
        final double[] motion;
        final double[] rate;
        final double[] loads;
        double[][] mobility = {};
        double work;

        Member(ForceStepper.Staged stepper, Connection connection, int first) {
            this.stepper = stepper;
            this.first = first;
            ports = stepper.isStiff() ? connection.ports() : connection.loaded();
            base = new double[ports.length];
            freeRate = new double[ports.length];
            motion = new double[connection.ports().length];
            rate = new double[motion.length];
            loads = new double[connection.loads()];
        }
    }

    private final Member[] members;
    private final double[][] loaded;
    private final boolean stiff;
    private final double[] loads;

    /** The loads' mean over the stages of the present step. */
    private final double[] meanLoads;

    private final FixedPoint newton = new FixedPoint(this::loadsUnder);

    /** The rates that a unit of each load adds. */
    private double[][] byLoad = {};

    private double g;

    /** The lists correspond. */
    PortSolver(List<ForceStepper.Staged> steppers, List<Connection> connections) {
        members = new Member[steppers.size()];
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < members.length; i++) {
            members[i] = new Member(steppers.get(i), connections.get(i), rows.size());
            Collections.addAll(rows, connections.get(i).loaded());
        }
        loaded = rows.toArray(double[][]::new);
        stiff = Arrays.stream(members).anyMatch(member -> member.loads.length > 0 && member.stepper.isStiff());
        loads = new double[loaded.length];
        meanLoads = new double[loaded.length];
    }

    /** Follows a change of the rotor's matrices to those of a speed, in rad/s. */
    void use(Stage stage, double speed) {
        g = stage.g;
        byLoad = stage.ratesUnder(loaded);
        double[][] columns = Matrices.transposed(byLoad, stage.mass.length);
        for (Member member : members) {
            member.mobility = Matrices.product(member.ports, columns, loaded.length);
            member.stepper.useSpeed(speed);
        }
        newton.forgetJacobian();
    }

    /** Finds the loads of a stage from the base positions q, and adds their effect to its rates. It is false if there are none. */
    boolean solve(Instant end, boolean lastStage, double[] q, double[] rates) {
        for (Member member : members) {
            member.stepper.beginStage(end, lastStage);
            for (int i = 0; i < member.ports.length; i++) {
                member.base[i] = Vectors.dot(member.ports[i], q);
                member.freeRate[i] = Vectors.dot(member.ports[i], rates);
            }
        }
        if (stiff && !newton.solve(loads)) {
            return false;
        }
        for (int pass = 0; !stiff && pass < SUBSTITUTIONS; pass++) {
            loadsUnder(loads, loads);
        }
        for (Member member : members) {
            for (int i = 0; i < member.loads.length; i++) {
                member.loads[i] = loads[member.first + i];
                meanLoads[member.first + i] += Sdirk.weight(lastStage) * member.loads[i];
            }
            member.stepper.endStage(member.motion, member.rate, member.loads);
        }
        Stage.add(loads, byLoad, rates);
        return true;
    }

    /** Sets the loads that the forces give where the rotor bears some trial loads. The two may be one array. */
    private void loadsUnder(double[] trial, double[] result) {
        for (Member member : members) {
            for (int i = 0; i < member.ports.length; i++) {
                member.rate[i] = member.freeRate[i] + Vectors.dot(member.mobility[i], trial);
                member.motion[i] = member.base[i] + g * member.rate[i];
            }
        }
        for (Member member : members) {
            if (member.loads.length > 0) {
                member.stepper.load(member.motion, member.rate, member.loads);
            }
            for (int i = 0; i < member.loads.length; i++) {
                result[member.first + i] = member.loads[i];
            }
        }
    }

    /** Ends a step in which the coordinates have changed by so much. */
    void endStep(double[] moved) {
        for (Member member : members) {
            for (int i = member.first; i < member.first + member.loads.length; i++) {
                member.work += meanLoads[i] * Vectors.dot(loaded[i], moved);
                meanLoads[i] = 0;
            }
        }
    }

    void account(EnergyAccount account) {
        for (Member member : members) {
            member.stepper.account(member.work, account);
        }
    }
}
