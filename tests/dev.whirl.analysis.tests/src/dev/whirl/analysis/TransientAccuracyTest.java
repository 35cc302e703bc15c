package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.json.RecordWriter;
import dev.whirl.results.TransientResult;
import dev.whirl.testing.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run in time must not lose a fast mode to its own damping. */
class TransientAccuracyTest {
    /**
     * A slow, damped mass, and beside it an undamped one of 1 kg at 2000 rad/s. The coupling parts them, and the shafts
     * are massless and stiff, so the light mass keeps the amplitude that it is given.
     */
    private static String rotor(String run) {
        return """
            material light { young = 1000 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r {
              shaft {
                tube heavy { length = 0.1 m outer_diameter = 0.1 m material = light }
                coupling gap { length = 0.1 m radial_stiffness = 1e-3 N/m bending_stiffness = 1e-3 N*m/rad }
                tube quill { length = 0.1 m outer_diameter = 0.1 m material = light }
              }
              point_mass m at 0.05 m { mass = 1000 kg }
              bearing a at 0 m { stiffness = 2e5 N/m damping = 2000 N*s/m }
              bearing b at 0.1 m { stiffness = 2e5 N/m damping = 2000 N*s/m }
              point_mass n at 0.25 m { mass = 1 kg }
              bearing c at 0.2 m { stiffness = 2e6 N/m }
              bearing d at 0.3 m { stiffness = 2e6 N/m }
              sensor tip at n
            }
            transient t of r { speed = 0 rpm duration = 2 s %s }
            """.formatted(run);
    }

    /** With gravity, the heavy mass's strain energy hides the light one's from the energy balance. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "displacement at n { x = 0.01 mm }",
                "displacement at n { x = 0.01 mm } gravity = 9.81 m/s^2",
                "impulse at n { time = 0.5 s x = 0.02 N*s } gravity = 9.81 m/s^2"
            })
    void anUndampedModeRingsToTheEnd(String start) {
        TransientResult run = Runs.run(TransientResult.class, rotor(start));
        assertClose(1e-5, run.sensors().get("tip").finalX(), 2e-3);
        assertEquals(0, run.energy().imbalance(), 2e-3);
        assertFalse(Runs.codes(run.warnings()).contains("step-not-converged"));
    }

    @Test
    void aFixedStepThatDampsItOutWarns() {
        TransientResult run = Runs.run(
                TransientResult.class, rotor("displacement at n { x = 0.01 mm } gravity = 9.81 m/s^2 step = 1 ms"));
        assertTrue(Runs.codes(run.warnings()).contains("step-not-converged"));
        assertTrue(run.stepError() > 0.9);
    }

    @Test
    void energyThatIsLostWhereNoSensorIsWarnsToo() {
        String text = rotor("displacement at n { x = 1 mm } displacement at m { x = 0.1 mm } step = 0.2 ms")
                .replace("tip at n", "tip at m");
        assertEquals(
                List.of("energy-imbalance"),
                Runs.codes(Runs.run(TransientResult.class, text).warnings()).stream()
                        .filter(code -> !code.equals("unlikely-value"))
                        .toList());
    }

    @Test
    void aLargeMotionWarnsAlsoWhereNoSensorIs() {
        assertTrue(Runs.codes(Runs.run(TransientResult.class, rotor("displacement at m { x = 20 mm }"))
                        .warnings())
                .contains("large-excursion"));
    }

    @Test
    void thePeaksHaveTheirDocumentedAndTheirReleasedKeys() {
        String json = RecordWriter.write(Runs.run(TransientResult.class, rotor("displacement at m { x = 0.1 mm }")));
        for (String key : List.of(
                "x_speed_rad_s",
                "x_time_s",
                "y_speed_rad_s",
                "y_time_s",
                "xspeed_rad_s",
                "xtime_s",
                "yspeed_rad_s",
                "ytime_s")) {
            assertTrue(json.contains("\"peak_" + key + "\": "), key);
        }
    }
}
