package dev.whirl.emulation.board;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A converter between a value and a signed code. Without a range it is ideal, and without bits it only clips. */
record Converter(double range, double step) {
    static Converter of(@Nullable Double range, @Nullable Integer bits) {
        return new Converter(
                Objects.requireNonNullElse(range, Double.POSITIVE_INFINITY),
                range == null || bits == null ? 0 : Math.scalb(range, 1 - bits));
    }

    double convert(double value) {
        return Math.max(-range, Math.min(range - step, step == 0 ? value : Math.rint(value / step) * step));
    }

    /** A fixed-point word ends just short of the range, and counts as clipped too. */
    boolean clips(double value) {
        return Math.abs(value) >= 0.999 * range;
    }
}
