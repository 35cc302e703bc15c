package dev.whirl.solvers.stability;

import dev.whirl.input.Diagnostic;
import dev.whirl.results.Instability;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a rotor is stable over a range of speeds.
 *
 * @param instability where it first is unstable, or null if it is stable throughout
 * @param uncheckedAbove the frequency above which modes could be fed but were not solved for, in rad/s, or null if there are none
 * @param doubts warnings about the mesh that the verdict rests on
 */
public record StabilityVerdict(
        @Nullable Instability instability, @Nullable Double uncheckedAbove, List<Diagnostic> doubts) {
    public static final StabilityVerdict STABLE = new StabilityVerdict(null, null, List.of());

    public boolean isStable() {
        return instability == null;
    }

    /** The lowest unstable speed in rad/s, or null. */
    public @Nullable Double threshold() {
        return instability == null ? null : instability.speed();
    }
}
