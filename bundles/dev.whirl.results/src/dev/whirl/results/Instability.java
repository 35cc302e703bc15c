package dev.whirl.results;

import dev.whirl.input.json.Si;

/**
 * Where a rotor first is unstable among the speeds of an analysis, and how.
 *
 * @param frequency that of the mode that grows, or 0 for a divergence
 */
public record Instability(
        @Si("rad_s") double speed,
        StabilityResult.Growth growth,
        @Si("rad_s") double frequency) {}
