package dev.whirl.input;

import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An auxiliary mass, spring and damper that friction couples to the shaft, on each axis separately (Peng 2017).
 *
 * @param schedule by rising speed; a constant force has one point
 * @param forcePerVolt null unless a piezo stack makes the normal force
 */
@Kind("smart_spring")
public record SmartSpring(
        String name,
        Origin origin,
        @Si("m") double position,
        @Si("n_m") double stiffness,
        @Si("kg") double mass,
        @Omissible @Si("n_s_m") double damping,
        double staticFriction,
        double dynamicFriction,
        List<Setpoint> schedule,
        @Si("n_v") @Nullable Double forcePerVolt,
        @Si("v") @Nullable Double maxVoltage)
        implements Part {
    public record Setpoint(
            @Si("rad_s") double speed, @Si("n") double normalForce) {}

    /** The largest normal force that the stack can make. */
    public double forceLimit() {
        return forcePerVolt == null || maxVoltage == null ? Double.POSITIVE_INFINITY : forcePerVolt * maxVoltage;
    }

    /** Linear between the setpoints, held beyond them, and within the stack's limit. */
    public double normalForce(double speed) {
        int next = 0;
        while (next < schedule.size() - 1 && schedule.get(next).speed < speed) {
            next++;
        }
        Setpoint after = schedule.get(next);
        Setpoint before = schedule.get(Math.max(0, next - 1));
        double share = next == 0 ? 1 : Math.min(1, (speed - before.speed) / (after.speed - before.speed));
        return Math.min(forceLimit(), before.normalForce + share * (after.normalForce - before.normalForce));
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.smartSpring(this);
    }

    @Override
    public void accept(RoleVisitor visitor) {
        visitor.smartSpring(this);
    }
}
