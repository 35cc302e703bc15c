package dev.whirl.input;

import dev.whirl.input.json.Si;

/** Evenly spaced speeds, both ends included. A single speed has equal ends and one point. */
public record SpeedRange(
        @Si("rad_s") double from, @Si("rad_s") double to, int points) {
    public static SpeedRange single(double speed) {
        return new SpeedRange(speed, speed, 1);
    }
}
