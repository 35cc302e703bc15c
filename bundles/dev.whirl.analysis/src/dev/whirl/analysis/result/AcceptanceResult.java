package dev.whirl.analysis.result;

import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A check in the style of API 617. It passes if every one of its criteria does.
 *
 * @param vibrationLimit peak to peak, as the standard gives it
 */
@Kind("acceptance")
public record AcceptanceResult(
        String subject,
        List<Diagnostic> warnings,
        boolean passed,
        @Si("rad_s") double minSpeed,
        @Si("rad_s") double maxSpeed,
        @Si("pp_m") double vibrationLimit,
        @Si("rad_s") double[] speeds,
        List<Case> cases,
        Stability stability)
        implements Result {
    /** An unbalance that the check applies. */
    public record Weight(
            @Si("m") double position,
            @Si("kg_m") double amount,
            @Si("rad") double phase) {}

    /**
     * The response to one set of unbalances.
     *
     * @param vibration the largest major axis at a probe in the operating range, peak to peak
     * @param probes the semi-major axis at each listed speed
     */
    public record Case(
            String name,
            List<Weight> unbalances,
            @Si("pp_m") double vibration,
            String vibrationProbe,
            @Si("rad_s") double vibrationSpeed,
            boolean vibrationPassed,
            List<Resonance> resonances,
            @Si("m") Map<String, double[]> probes) {}

    /**
     * A peak at a probe.
     *
     * @param amplification the speed over the width between the half-power points; infinite without damping
     * @param separation from the operating range, as a share of its nearer end; zero inside it
     * @param requiredSeparation zero for a peak that is critically damped
     */
    public record Resonance(
            String probe,
            @Si("rad_s") double speed,
            double amplification,
            double separation,
            double requiredSeparation,
            boolean passed) {}

    /**
     * The first forward mode's log decrement at the highest speed, against an applied cross-coupled stiffness.
     *
     * @param logDec with the anticipated cross-coupling
     * @param neutralCrossCoupling the one that takes the log decrement to zero, or null if none was found
     * @param stable whether no mode at all grows in the operating range
     */
    public record Stability(
            @Si("m") double position,
            @Si("n_m") double crossCoupling,
            double logDec,
            @Si("n_m") @Nullable Double neutralCrossCoupling,
            boolean stable,
            boolean passed,
            @Si("n_m") double[] applied,
            double[] logDecs) {}
}
