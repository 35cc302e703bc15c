package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.results.AcceptanceResult;
import dev.whirl.results.CriticalSpeedMapResult;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The acceptance check and the critical speed map on rotors of one mass, for which all is known in closed form. */
class AcceptanceTest {
    /** 100 kg on 1e7 N/m in all: 316.2 rad/s. */
    private static String rotor(double damping, String analysis) {
        return """
            material light { young = 1000 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { tube t { length = 0.1 m outer_diameter = 0.5 m material = light } }
              point_mass m at 0.05 m { mass = 100 kg }
              bearing a at 0 m { stiffness = 5e6 N/m damping = %1$s N*s/m } bearing b at 0.1 m { stiffness = 5e6 N/m damping = %1$s N*s/m } }
            %2$s\
            """.formatted(damping / 2, analysis);
    }

    private static final double NATURAL = Math.sqrt(1e5);

    @Test
    void marginsMatchTheJeffcottRotor() {
        double ratio = 0.05;
        double damping = 2 * ratio * 100 * NATURAL;
        AcceptanceResult result = Runs.run(
                AcceptanceResult.class,
                rotor(
                        damping,
                        "acceptance a of r { min_speed = 4000 rpm max_speed = 6000 rpm cross_coupling = 2e5 N/m }"));
        // With u = (ω/Ω)², the amplitude goes with 1/√((u - 1)² + 4ζ²u).
        double top = 1 - 2 * ratio * ratio;
        double half = 2 * ratio * Math.sqrt(1 - ratio * ratio);
        double amplification = 1 / Math.sqrt(top) / (1 / Math.sqrt(top - half) - 1 / Math.sqrt(top + half));
        AcceptanceResult.Case first = result.cases().get(0);
        AcceptanceResult.Resonance peak = first.resonances().get(0);
        assertClose(NATURAL / Math.sqrt(top), peak.speed(), 1e-4);
        assertClose(amplification, peak.amplification(), 1e-3);
        assertClose(0.17 * (1 - 1 / (amplification - 1.5)), peak.requiredSeparation(), 1e-3);
        assertClose(1 - peak.speed() / (4000 * Runs.RPM), peak.separation(), 1e-9);
        double unbalance = 2 * 6350e-6 * 100 / 6000;
        assertClose(unbalance, first.unbalances().get(0).amount(), 1e-9);
        double u = Math.pow(NATURAL / (4000 * Runs.RPM), 2);
        assertClose(
                2 * unbalance / 100 / Math.sqrt((u - 1) * (u - 1) + 4 * ratio * ratio * u), first.vibration(), 1e-4);
        assertClose(25.4e-6, result.vibrationLimit(), 1e-12);
        assertClose(damping * NATURAL, result.stability().neutralCrossCoupling(), 1e-4);
        assertClose(0.8 * 2 * Math.PI * ratio, result.stability().logDec(), 5e-3);
        assertTrue(result.passed());
    }

    @ParameterizedTest
    @CsvSource({
        "3162, min_speed = 3300 rpm max_speed = 6000 rpm, false",
        "3162, min_speed = 2000 rpm max_speed = 2500 rpm, false",
        "3162, max_speed = 2300 rpm, true",
        "3162, max_speed = 6000 rpm cross_coupling = 6e5 N/m, false",
        "20000, min_speed = 2000 rpm max_speed = 4000 rpm, true",
        "0, min_speed = 2000 rpm max_speed = 4000 rpm, false",
        "600, max_speed = 6000 rpm, false"
    })
    void eachCriterionDecides(double damping, String properties, boolean passed) {
        assertEquals(
                passed,
                Runs.run(AcceptanceResult.class, rotor(damping, "acceptance a of r { " + properties + " }"))
                        .passed());
    }

    @Test
    void theMarginThatIsNeededHasACeiling() {
        AcceptanceResult result =
                Runs.run(AcceptanceResult.class, rotor(600, "acceptance a of r { max_speed = 2300 rpm }"));
        assertEquals(0.26, result.cases().get(0).resonances().get(0).requiredSeparation(), 1e-12);
    }

    @Test
    void theMapRunsFromTheRigidToThePinnedRotor() {
        CriticalSpeedMapResult map = Runs.run(CriticalSpeedMapResult.class, """
            material light { young = 200 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { beam = euler_bernoulli tube t { length = 1 m outer_diameter = 50 mm material = light } }
              disk d at 0.5 m { mass = 20 kg diametral_inertia = 0.5 kg*m^2 polar_inertia = 0.2 kg*m^2 }
              bearing a at 0 m { kxx = 1e7 N/m kyy = 2e7 N/m damping = 1e4 N*s/m } bearing b at 1 m { stiffness = 1e7 N/m } seal s at d { stiffness = 1e8 N/m } }
            critical_speed_map m of r { from = 1e4 N/m to = 1e11 N/m points = 8 modes = 3 }\
            """);
        double bending = 200e9 * Math.PI * Math.pow(0.05, 4) / 64;
        assertClose(
                Arrays.stream(map.stiffness())
                        .map(k -> Math.sqrt(1 / (1 / (48 * bending) + 1 / (2 * k)) / 20))
                        .toArray(),
                map.criticalSpeeds().get(0),
                1e-6);
        assertClose(
                Arrays.stream(map.stiffness())
                        .map(k -> Math.sqrt(1 / (1 / (12 * bending) + 2 / k) / 0.3))
                        .toArray(),
                map.criticalSpeeds().get(1),
                1e-6);
        assertTrue(Arrays.stream(map.criticalSpeeds().get(2)).allMatch(Double::isNaN));
        assertEquals(Set.of("a", "b"), map.bearings().keySet());
    }
}
