package dev.whirl.results;

import dev.whirl.input.Analysis;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rotor's modes against speed, and its critical speeds.
 *
 * @param instability null where the rotor is stable throughout
 * @param leftOut the most at any one speed
 */
@Kind("campbell")
public record CampbellResult(
        String subject,
        List<Diagnostic> warnings,
        @Nullable Instability instability,
        Analysis.Frame frame,
        int elements,
        LeftOut leftOut,
        List<CriticalSpeed> criticalSpeeds,
        @Si("rad_s") double[] speeds,
        List<Branch> branches)
        implements Result {
    /** A speed at which a mode's damped frequency, in the stationary frame, equals the speed. */
    public record CriticalSpeed(@Si("rad_s") double speed, double logDec, Whirl whirl, Shape shape) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.campbell(this);
    }
}
