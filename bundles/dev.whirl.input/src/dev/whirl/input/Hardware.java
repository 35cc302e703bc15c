package dev.whirl.input;

import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;
import org.jspecify.annotations.Nullable;

/**
 * The board that controllers run on. What is null is ideal.
 *
 * @param delay the whole samples between a reading and its output
 */
public record Hardware(
        String name,
        Origin origin,
        @Si("hz") double sampleRate,
        @Omissible int delay,
        @Omissible int seed,
        Inputs inputs,
        Outputs outputs,
        Arithmetic arithmetic,
        int wordBits)
        implements Element {
    /** The numbers that the controller computes with. */
    public enum Arithmetic {
        DOUBLE,
        FLOAT,
        FIXED
    }

    /**
     * From the sensors to the controller. Ranges are to either side of zero, and noises are standard deviations.
     *
     * @param range that of a displacement
     * @param voltageRange that of a film patch
     */
    public record Inputs(
            @Omissible @Si("s") double jitter,
            @Si("rad_s") @Nullable Double antiAlias,
            int antiAliasOrder,
            @Nullable Integer bits,
            @Si("m") @Nullable Double range,
            @Si("v") @Nullable Double voltageRange,
            @Omissible @Si("m") double noise,
            @Omissible @Si("v") double voltageNoise,
            @Omissible @Si("m") double runout,
            int runoutOrder,
            @Omissible @Si("rad") double runoutPhase,
            @Nullable Integer encoderCounts) {
        public @Nullable Double rangeOf(Transducer sensor) {
            return sensor instanceof StrainSensor ? voltageRange : range;
        }
    }

    /**
     * From the controller to the actuators.
     *
     * @param maxVoltage across a coil, an electrode or a piezo stack
     */
    public record Outputs(
            @Nullable Integer bits,
            @Si("v") @Nullable Double range,
            @Si("rad_s") @Nullable Double bandwidth,
            @Si("v_s") @Nullable Double slewRate,
            @Si("a") @Nullable Double maxCurrent,
            @Si("v") @Nullable Double maxVoltage,
            @Omissible @Si("h") double coilInductance,
            @Omissible @Si("ohm") double coilResistance) {}
}
