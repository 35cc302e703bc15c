package dev.whirl.results;

import dev.whirl.input.json.Si;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mode, followed through the speeds. Where it is overdamped or out of range its values are NaN and null. */
public record Branch(
        @Si("rad_s") double[] frequency,
        double[] logDec,
        @Si("1_s") double[] growthRate,
        List<@Nullable Whirl> whirl) {}
