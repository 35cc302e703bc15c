package dev.whirl.analysis.result;

import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lowest speed at which a rotor is unstable.
 *
 * @param threshold null where the rotor is stable over the whole range
 * @param mode the mode that grows just above the threshold
 * @param checkedUpTo the frequency up to which every mode was solved for in full
 */
@Kind("stability")
public record StabilityResult(
        String subject,
        List<Diagnostic> warnings,
        @Si("rad_s") @Nullable Double threshold,
        @Nullable Onset mode,
        @Si("rad_s") double checkedUpTo,
        int elements,
        @Si("rad_s") double[] speeds,
        List<Branch> branches)
        implements Result {
    /** How the motion grows. */
    public enum Growth {
        /** As a vibration. */
        OSCILLATING,
        /** As a static deflection. */
        DIVERGENT
    }

    /**
     * The mode that goes unstable.
     *
     * @param number its place by frequency at that speed, from 1; 0 for a divergence
     */
    public record Onset(
            Growth growth, int number, @Si("rad_s") double frequency, Whirl whirl, Shape shape) {}
}
