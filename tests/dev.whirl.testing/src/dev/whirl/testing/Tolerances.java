package dev.whirl.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;

/** Assertions on numbers. */
public final class Tolerances {
    private Tolerances() {}

    /** The tolerance is relative to the expected value. */
    public static void assertClose(double expected, double actual, double tolerance) {
        assertEquals(expected, actual, Math.abs(expected) * tolerance);
    }

    /** There may be more actual values than expected ones. */
    public static void assertClose(double[] expected, double[] actual, double tolerance) {
        assertTrue(actual.length >= expected.length, () -> "too few values: " + Arrays.toString(actual));
        for (int i = 0; i < expected.length; i++) {
            assertEquals(
                    expected[i],
                    actual[i],
                    Math.abs(expected[i]) * tolerance,
                    "value " + i + " of " + Arrays.toString(actual));
        }
    }
}
