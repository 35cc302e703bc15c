package dev.whirl.results;

import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;
import java.util.Map;

/**
 * The undamped forward critical speeds against the stiffness of the bearings.
 *
 * @param criticalSpeeds for each mode, its speed at each stiffness, or NaN where it has none
 * @param bearings where the real bearings lie on the map
 */
@Kind("critical_speed_map")
public record CriticalSpeedMapResult(
        String subject,
        List<Diagnostic> warnings,
        int elements,
        @Si("n_m") double[] stiffness,
        @Si("rad_s") List<double[]> criticalSpeeds,
        Map<String, Curve> bearings)
        implements Result {
    /** A bearing's direct stiffnesses against speed. */
    public record Curve(
            @Si("rad_s") double[] speeds,
            @Si("n_m") double[] kxx,
            @Si("n_m") double[] kyy) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.criticalSpeedMap(this);
    }
}
