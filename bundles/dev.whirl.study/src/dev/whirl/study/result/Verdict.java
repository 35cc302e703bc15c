package dev.whirl.study.result;

import dev.whirl.input.Origin;
import dev.whirl.input.json.Omissible;
import org.jspecify.annotations.Nullable;

/**
 * A requirement and how a design meets it. The sides are in SI.
 *
 * @param margin as a share of the limit, and below zero if it fails
 * @param shown the unit to show the sides in
 */
public record Verdict(
        String requirement,
        Origin origin,
        boolean passed,
        double left,
        double right,
        double margin,
        @Omissible @Nullable String note,
        StudyColumn shown) {}
