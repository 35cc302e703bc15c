package dev.whirl.control;

import dev.whirl.input.Actuator;
import java.util.Objects;

/** The force law of a magnetic actuator on one axis (Kumar 2013, eqs. 4.1 to 4.6). */
public record Magnet(Actuator.Magnetic actuator) {
    private static final double PERMEABILITY = 4e-7 * Math.PI;
    /** The ideal law has no bound as the gap closes. Iron saturates long before, so the law stops growing here. */
    private static final double NEAREST = 0.95;

    private double constant() {
        return PERMEABILITY
                * actuator.poleArea()
                * actuator.turns()
                * actuator.turns()
                / 4
                * Math.cos(actuator.poleAngle());
    }

    /** ki: the force for one ampere of control current, with the shaft centred. */
    public double forcePerCurrent() {
        return 4 * constant() * actuator.bias() / (actuator.gap() * actuator.gap());
    }

    /** The force, for one metre, with which the bias pulls the shaft further off centre. */
    public double pull() {
        return forcePerCurrent() * actuator.bias() / actuator.gap();
    }

    /** The control current beyond which one of the coils is at its limit, or off. */
    public double linearRange() {
        return Math.min(actuator.bias(), mostCurrent() - actuator.bias());
    }

    private double mostCurrent() {
        return Objects.requireNonNullElse(actuator.maxCurrent(), Double.POSITIVE_INFINITY);
    }

    /** The current in the coil that a control current is added to. */
    public double coil(double control) {
        return Math.max(0, Math.min(mostCurrent(), actuator.bias() + control));
    }

    /** The full law, with the coils' limits. */
    public double force(double control, double displacement) {
        return force(coil(control), coil(-control), displacement);
    }

    /** The force of the currents in the coil on the positive side and in the opposite one. */
    public double force(double positive, double negative, double displacement) {
        double gap = actuator.gap();
        double x = Math.max(-NEAREST * gap, Math.min(NEAREST * gap, displacement));
        double near = positive / (gap - x);
        double far = negative / (gap + x);
        return constant() * (near - far) * (near + far);
    }
}
