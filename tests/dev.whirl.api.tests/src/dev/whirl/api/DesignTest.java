package dev.whirl.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DesignTest {
    private static final String SHAFT = """
        param span = 1 m
        rotor line {
          shaft { tube body { length = span  outer_diameter = 10 mm  material = steel } }
          bearing left at 0 m { stiffness = 1e9 N/m  damping = 1e4 N*s/m }
          bearing right at span { stiffness = 1e9 N/m  damping = 1e4 N*s/m }
        }
        modal modes of line
        campbell map of line { to = 3000 rpm }
        stability limit of line { to = 3000 rpm }
        """;

    /** The first frequency of a slender pinned beam that is 2 m long. */
    private static final double FIRST = Math.PI * Math.PI / 4 * 0.0025 * Math.sqrt(210e9 / 7850);

    @Test
    void givesFiguresForTheSettings() {
        Results results = Design.parse(SHAFT, Map.of("span", "2 m")).run();
        assertEquals(FIRST, results.frequencies("modes").get(0), 0.001 * FIRST);
        assertEquals(FIRST, results.criticalSpeeds("map").get(0), 0.001 * FIRST);
        assertTrue(results.stabilityThreshold("limit").isEmpty());
        assertTrue(results.json().contains("\"critical_speeds\""));
        assertTrue(results.passed());
    }

    @Test
    void runsOnlyWhatIsNamed() {
        Design design = Design.parse(SHAFT, Map.of());
        Results results = design.run("modes");
        assertThrows(IllegalArgumentException.class, () -> results.criticalSpeeds("map"));
        assertThrows(IllegalArgumentException.class, () -> results.criticalSpeeds("modes"));
        assertThrows(IllegalArgumentException.class, () -> design.run("mdoes"));
    }

    @Test
    void aFailedRequirementIsAnAnswer() {
        assertFalse(Design.parse(SHAFT + "require modes.mass < 1 g\n", Map.of())
                .run("modes")
                .passed());
    }

    @Test
    void placesErrors() {
        List<Message> errors = assertThrows(
                        WhirlException.class, () -> Design.parse(SHAFT.replace("10 mm", "10 kg"), Map.of()))
                .errors();
        assertEquals(List.of(3), errors.stream().map(Message::line).toList());
        assertEquals("bad-setting", codeOf(Project.example("tail-shaft"), Map.of("spam", "1 m")));
        assertEquals("unreadable-file", codeOf(Path.of("absent.rotor"), Map.of()));
    }

    private static String codeOf(Path file, Map<String, String> settings) {
        return assertThrows(WhirlException.class, () -> Design.load(file, settings))
                .errors()
                .get(0)
                .code();
    }
}
