package dev.whirl.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.whirl.results.ModalResult;
import dev.whirl.results.StabilityResult;
import dev.whirl.testing.Runs;
import org.junit.jupiter.api.Test;

/** A point mass on a massless shaft in two magnets. Turning about the mass has neither inertia nor passive stiffness. */
class MasslessLevitationTest {
    private static final String ROTOR = """
        material light { young = 210 GPa  poisson = 0.3  density = %1$s kg/m^3 }
        rotor r {
          shaft { tube t { length = 0.5 m  outer_diameter = 30 mm  material = light } }
          point_mass m at 0.2 m { mass = 5 kg }
          magnetic_actuator a at 0 m { turns = 200  pole_area = 4 cm^2  gap = 0.5 mm  bias = 2 A  amplifier_gain = 1 A/V }
          magnetic_actuator b at 0.5 m { turns = 200  pole_area = 4 cm^2  gap = 0.5 mm  bias = 2 A  amplifier_gain = 1 A/V }
          sensor sa at a
          sensor sb at b
          pid pa { sensor = sa  actuator = a  kp = 12000 V/m  kd = 10 V*s/m }
          pid pb { sensor = sb  actuator = b  kp = %2$s V/m  kd = 10 V*s/m }
        }
        modal modes of r { modes = 2 }
        stability onset of r { to = 1000 rpm }
        """;

    @Test
    void aTraceOfDensityChangesNextToNothing() {
        var massless =
                Runs.run(ModalResult.class, ROTOR.formatted(0, 12000)).modes().get(0);
        var trace = Runs.run(ModalResult.class, ROTOR.formatted(0.01, 12000))
                .modes()
                .get(0);
        assertEquals(trace.frequency(), massless.frequency(), 1e-5 * trace.frequency());
        assertEquals(trace.logDec(), massless.logDec(), 1e-5 * trace.logDec());
    }

    /** A magnet holds only if kp exceeds the bias current over the gap, 4000 V/m here. */
    @Test
    void itIsStableOnlyIfBothGainsOvercomeThePull() {
        assertNull(Runs.run(StabilityResult.class, ROTOR.formatted(0, 4400)).threshold());
        assertEquals(
                0.0, Runs.run(StabilityResult.class, ROTOR.formatted(0, 3600)).threshold());
    }
}
