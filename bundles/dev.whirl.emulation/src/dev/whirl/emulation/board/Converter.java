package dev.whirl.emulation.board;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An analogue-to-digital converter, or the reverse. It rounds to the nearest multiple of step = range/2^(bits − 1), from −range
 * to range − step. Without a range it is ideal, and without bits it only clips.
 */
record Converter(double range, double step) {
    static Converter of(@Nullable Double range, @Nullable Integer bits) {
        return new Converter(
                Objects.requireNonNullElse(range, Double.POSITIVE_INFINITY),
                range == null || bits == null ? 0 : Math.scalb(range, 1 - bits));
    }

    double convert(double value) {
        return Math.max(-range, Math.min(range - step, step == 0 ? value : Math.rint(value / step) * step));
    }

    /** Whether a value is at or beyond the range. A saturated fixed-point word lies just short of it, so the last 0.1 % counts too. */
    boolean clips(double value) {
        return Math.abs(value) >= 0.999 * range;
    }
}
