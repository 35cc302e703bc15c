package dev.whirl.testing.trials;

import java.util.Locale;

/**
 * A difference between Whirl and what is right.
 *
 * @param topic the analysis and the kind of difference, such as {@code modal/missing}
 */
public record Finding(Grade grade, String topic, String detail) {
    /** How bad a difference is. */
    public enum Grade {
        /** Whirl gave no warning that covers it. */
        SILENT,
        /** Whirl warned of it. */
        WARNED,
        /** Whirl gave no answer, or none in time. */
        REFUSED
    }

    static Finding silent(String topic, String format, Object... values) {
        return new Finding(Grade.SILENT, topic, String.format(Locale.ROOT, format, values));
    }

    Finding warnedIf(boolean covered) {
        return covered ? new Finding(Grade.WARNED, topic, detail) : this;
    }

    @Override
    public String toString() {
        return grade.name().toLowerCase(Locale.ROOT) + " " + topic + ": " + detail;
    }
}
