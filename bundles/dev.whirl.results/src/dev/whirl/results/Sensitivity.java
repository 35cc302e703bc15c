package dev.whirl.results;

import dev.whirl.input.json.Si;

/** The peak of a controller's sensitivity function, with the speed and the frequency at which it comes. */
public record Sensitivity(
        String controller,
        double peak,
        @Si("rad_s") double speed,
        @Si("rad_s") double frequency,
        Zone zone) {
    /** The zones of ISO 14839-3. The peak of an unstable loop means nothing. */
    public enum Zone {
        A,
        B,
        C,
        D,
        UNSTABLE;

        public static Zone of(double peak) {
            return peak < 3 ? A : peak < 4 ? B : peak < 5 ? C : D;
        }
    }
}
