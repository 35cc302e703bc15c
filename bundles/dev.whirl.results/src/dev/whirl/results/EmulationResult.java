package dev.whirl.results;

import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Inline;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run on a board. The verdict and the margins are those of the linear sampled loop at the final speed, with no faults and with any Smart Springs free.
 *
 * @param growthRate of the motion that dies away most slowly, or grows fastest
 * @param lowestStableRate null if no rate makes the loop stable, or if there is no controller
 * @param delayMargin zero for an unstable loop, and null if no further delay upsets it
 * @param clipped for each sensor, how long it was beyond its converter's range
 * @param overflows how often a result of the controller's arithmetic did not fit
 * @param ideal the same run with continuous controllers and no faults, unless that has no answer
 * @param outside null unless the controller ran outside Whirl
 */
@Kind("emulation")
public record EmulationResult(
        @Inline TransientResult run,
        String hardware,
        @Si("hz") double sampleRate,
        boolean stable,
        @Si("1_s") double growthRate,
        @Si("hz") @Nullable Double lowestStableRate,
        @Si("s") @Nullable Double delayMargin,
        @Si("s") Map<String, Double> clipped,
        long overflows,
        List<LimitCycle> limitCycles,
        @Nullable TransientResult ideal,
        @Omissible @Nullable Outside outside)
        implements Result {
    /** A vibration at the end of the run that keeps its size, is no multiple of the speed, and is missing from the ideal run. */
    public record LimitCycle(
            String sensor,
            @Si("rad_s") double frequency,
            @Si("m") double amplitude) {}

    /**
     * How an outside controller did.
     *
     * @param difference the largest of its outputs from those of the design's own program, over the largest of these
     * @param missedDeadlines null in lockstep
     */
    public record Outside(
            long samples, double difference, @Nullable Long missedDeadlines) {}

    @Override
    public String subject() {
        return run.subject();
    }

    @Override
    public List<Diagnostic> warnings() {
        return run.warnings();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.emulation(this);
    }
}
