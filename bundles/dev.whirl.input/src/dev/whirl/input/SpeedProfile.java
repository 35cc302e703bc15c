package dev.whirl.input;

import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;

/** A speed that changes evenly during a ramp, and is then held until the duration is over. */
public record SpeedProfile(
        @Si("rad_s") double from,
        @Si("rad_s") double to,
        @Omissible @Si("s") double ramp,
        @Si("s") double duration) {
    public double acceleration(double time) {
        return time < ramp ? (to - from) / ramp : 0;
    }

    public double speed(double time) {
        return time < ramp ? from + acceleration(time) * time : to;
    }

    /** The angle that the shaft has turned through. */
    public double angle(double time) {
        return time < ramp ? (from + speed(time)) / 2 * time : (from + to) / 2 * ramp + to * (time - ramp);
    }

    public double fastest() {
        return Math.max(from, to);
    }

    /** The speeds that are passed, from the lowest. */
    public SpeedRange range() {
        return from == to ? SpeedRange.single(to) : new SpeedRange(Math.min(from, to), fastest(), 2);
    }
}
