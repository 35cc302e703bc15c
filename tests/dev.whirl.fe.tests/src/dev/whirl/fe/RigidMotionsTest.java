package dev.whirl.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.testing.Runs;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected counts are by inspection: a free shaft translates and tilts in each of two planes. */
class RigidMotionsTest {
    @ParameterizedTest
    @CsvSource({
        "stiffness = 1e8 N/m, support = c, 0",
        // The shaft turns about its other bearing, and takes the support along.
        "stiffness = 0 N/m, '', 2",
        // A support cannot tilt, so both translate together.
        "stiffness = 0 N/m, support = c, 2",
        "kxx = 1e8 N/m  kyy = 0 N/m, '', 1",
        "kxx = 1e8 N/m  kyy = 0 N/m, support = c, 1"
    })
    void aSupportHoldsOnlyWhereItsMountDoes(String mount, String below, int expected) {
        String text = """
            rotor r {
              shaft { tube t { length = 1 m  outer_diameter = 50 mm  material = steel } }
              support c at 0.5 m { mass = 20 kg  %s }
              bearing a at 0 m { stiffness = 1e7 N/m  support = c }
              bearing b at 1 m { stiffness = 1e7 N/m  %s }
            }
            """.formatted(mount, below);
        assertEquals(expected, new RotorModel(Mesh.of(Runs.rotor(text), 4)).rigidBodyModes(List.of()));
    }
}
