package dev.whirl.study;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.study.result.Outcome;
import dev.whirl.study.result.StudyResult;
import dev.whirl.testing.Project;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected optima are closed forms. */
class OptimisationTest {
    private static final double LEAST = 100 * Math.PI / Studies.frequency(1, 1);

    private static StudyResult.Optimum optimum(String body) throws IOException {
        return Studies.run(StudyResult.Optimum.class, Studies.ROD + "optimize o { " + body + " }", "o");
    }

    private static double best(StudyResult.Optimum optimum, String name) {
        return requireNonNull(optimum.best()).get(name);
    }

    @Test
    void theLightestRodJustMeetsItsFrequency() throws IOException {
        StudyResult.Optimum optimum =
                optimum("vary d from 5 mm to 60 mm minimize modes.mass require modes.frequency(1) >= 50 Hz");
        assertEquals(LEAST, best(optimum, "d"), 1e-3 * LEAST);
        assertTrue(optimum.requirements().get(0).passed());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void twoParametersMeetABoundAndAConstraint(int seed) throws IOException {
        StudyResult.Optimum optimum = optimum(
                "vary d from 5 mm to 60 mm vary span from 1 m to 2 m minimize modes.mass require modes.frequency(1) >="
                        + " 50 Hz seed = "
                        + seed);
        assertEquals(LEAST, best(optimum, "d"), 5e-3 * LEAST);
        assertEquals(1, best(optimum, "span"), 2e-3);
    }

    @Test
    void wholeAndListedValuesStayOnTheirLevels() throws IOException {
        StudyResult.Optimum optimum = optimum(
                "vary d from 5 mm to 300 mm step 1 mm vary span among [1.5 m, 1 m, 2 m] minimize modes.mass require"
                        + " modes.frequency(1) >= 50 Hz");
        assertEquals(Map.of("d", Math.ceil(1000 * LEAST) * 1e-3, "span", 1.0), optimum.best());
    }

    /** Two supports give a beam its highest frequency at the nodes of its first free mode, 0.2242 of the way in. */
    @Test
    void supportsMoveToTheNodes() throws IOException {
        String text = Studies.ROD.replace("at 0 m", "at inset").replace("at span", "at span - inset")
                + "param inset = 0.1 m optimize o { vary inset from 0.02 m to 0.45 m maximize modes.frequency(1) }";
        StudyResult.Optimum optimum = Studies.run(StudyResult.Optimum.class, text, "o");
        assertEquals(0.2242, best(optimum, "inset"), 2e-3);
        assertEquals(22.3733 / (Math.PI * Math.PI), optimum.objective() / Studies.frequency(0.02, 1), 3e-3);
    }

    @Test
    void nothingFeasibleIsSaid() throws IOException {
        StudyResult.Optimum optimum =
                optimum("vary d from 5 mm to 10 mm minimize modes.mass require modes.frequency(1) >= 50 Hz");
        assertFalse(optimum.passed());
        assertNull(optimum.best());
        assertEquals(0.01, requireNonNull(optimum.closest()).get("d"), 1e-6);
    }

    @Test
    void theBestFileKeepsItsCommentsAndMeetsTheFilesRequirements() throws IOException {
        String text = Studies.ROD
                + "require modes.frequency(1) >= 50 Hz optimize o { vary d from 5 mm to 60 mm step 1 mm minimize"
                + " modes.mass }";
        Outcome outcome = Studies.run(text);
        assertFalse(outcome.passed());
        String best = requireNonNull(
                Studies.session(text).bestDesigns(outcome, Project.root()).get("o-best.rotor"));
        assertEquals(text.replace("20 mm //", "26 mm //"), best);
        assertTrue(Studies.run(best).passed());
    }
}
