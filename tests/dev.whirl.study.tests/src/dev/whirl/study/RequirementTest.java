package dev.whirl.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.study.result.Outcome;
import dev.whirl.study.result.Verdict;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequirementTest {
    @Test
    void eachRequirementHasItsMargin() throws IOException {
        Outcome outcome =
                Studies.run(Studies.ROD + "require modes.frequency(1) > 200 rad/s require 2 kg >= modes.mass");
        assertFalse(outcome.passed());
        assertEquals(
                List.of(true, false),
                outcome.requirements().stream().map(Verdict::passed).toList());
        assertEquals(
                Studies.frequency(0.02, 1) / 200 - 1,
                outcome.requirements().get(0).margin(),
                1e-3);
        assertEquals(1 - 0.8 * Math.PI / 2, outcome.requirements().get(1).margin(), 1e-9);
    }

    /** A rotor that is stable to the end of the range says nothing of higher speeds. */
    @ParameterizedTest
    @CsvSource({"> 900 rpm, true", ">= 1000 rpm, true", "> 1100 rpm, false", "< 1100 rpm, false", "< 900 rpm, false"})
    void aFigureBeyondTheRangeOnlyProvesSoMuch(String limit, boolean passes) throws IOException {
        assertEquals(
                passes,
                Studies.run(Studies.ROD + "stability onset of rod { to = 1000 rpm } require onset.threshold " + limit)
                        .passed());
    }

    @Test
    void aModeThatIsNotListedFailsWithItsReason() throws IOException {
        Verdict verdict = Studies.run(Studies.ROD + "require modes.frequency(9) > 1 Hz")
                .requirements()
                .get(0);
        assertFalse(verdict.passed());
        assertEquals("'modes' has no frequency(9); it lists 2", verdict.note());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "require modes.frequency(1) > 3 mm | wrong-dimension",
                "require modes.frequency > 3 Hz | bad-expression",
                "require modes.threshold > 3 Hz | unknown-name",
                "param p = modes.mass | wrong-subject",
                "require d^(modes.mass / 1 kg) > 1 m | bad-expression",
                "optimize s { vary d from -1e308 m to 1e308 m minimize d } | out-of-range",
                "sweep s { vary d from 1 mm to 2 kg record m = modes.mass } | wrong-dimension",
                "sweep s { vary d from 3 mm to 2 mm record m = modes.mass } | out-of-range",
                "sweep s { vary d from 1 mm to 2 mm points 1e9 record m = modes.mass } | out-of-range",
                "sweep s { vary d from 1 mm to 2 mm record d = modes.mass } | duplicate-name",
                "tolerance s { scatter d { deviation = 0 mm } record m = modes.mass } | out-of-range"
            })
    void aMistakeIsNamed(String text, String code) {
        assertEquals(List.of(code), Runs.codes(Runs.check(Studies.ROD + text).diagnostics()));
    }

    @Test
    void aResultMayBeAnExponentButNotADivisorOfZero() throws IOException {
        assertTrue(
                Studies.run(Studies.ROD + "require 2^(modes.mass / 1 kg) > 5").passed());
        assertFalse(Studies.run(Studies.ROD + "require 1 kg / (modes.mass - modes.mass) > 1")
                .passed());
    }

    /** The rod buckles under 15.5 kN. Its second mode must not pass for its first, nor its sag for one that it keeps. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "modes.frequency(1) > 1 Hz",
                "modes.least_log_dec >= 0",
                "weight.sag < 1 m",
                "map.critical_speed(1) > 10 rpm"
            })
    void aBuckledRotorMeetsNoRequirement(String requirement) throws IOException {
        Verdict verdict = Studies.run(
                        Studies.ROD.replace("material = iron }", "material = iron  axial_force = -25 kN }")
                                + "static weight of rod  campbell map of rod { to = 1000 rpm }  require " + requirement)
                .requirements()
                .get(0);
        assertFalse(verdict.passed());
        assertTrue(verdict.note().contains("unstable"), verdict.note());
    }

    /** Internal damping makes the rod unstable from its first critical speed, 2356 rpm. */
    @ParameterizedTest
    @CsvSource({
        "fast.frequency(1) > 1 Hz, false",
        "fast.least_log_dec < 0, true",
        "map.critical_speed(1) > 2000 rpm, true"
    })
    void aRequirementOnAWhirlingRotorSaysThatItIsUnstable(String requirement, boolean passes) throws IOException {
        Verdict verdict = Studies.run(Studies.ROD.replace("poisson = 0.3", "poisson = 0.3  retardation = 1e-5 s")
                        + "modal fast of rod { speed = 4000 rpm }  campbell map of rod { to = 4000 rpm }  require "
                        + requirement)
                .requirements()
                .get(0);
        assertEquals(passes, verdict.passed());
        assertTrue(verdict.note().contains("unstable"), verdict.note());
    }
}
