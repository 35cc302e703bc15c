package dev.whirl.solvers.forces;

import dev.whirl.results.TransientResult;
import java.util.stream.DoubleStream;

/** The balance supplied + actuators = damping + friction + growth of the stored energy. All are in J. */
public final class EnergyAccount {
    private double supplied;
    private double actuators;
    private double damping;
    private double friction;

    /** Adds work of the unbalance, the weight, an impulse or the spin. */
    public void addSupplied(double work) {
        supplied += work;
    }

    public void addActuators(double work) {
        actuators += work;
    }

    public void addDamping(double heat) {
        damping += heat;
    }

    public void addFriction(double heat) {
        friction += heat;
    }

    /** The balance of a run with the stored energy at its start and at its end. */
    public TransientResult.Energy balance(double first, double last) {
        double stored = last - first;
        double largest = DoubleStream.of(supplied, actuators, damping, friction, stored, first)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return new TransientResult.Energy(
                supplied,
                actuators,
                damping,
                friction,
                stored,
                largest == 0 ? 0 : (supplied + actuators - damping - friction - stored) / largest);
    }
}
