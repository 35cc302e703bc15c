package dev.whirl.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.results.CampbellResult;
import dev.whirl.results.Whirl;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Without gyroscopic moments, forward and backward whirl have one frequency. Closed form: at a critical speed ω a
 * Kelvin-Voigt shaft does not flex in forward whirl, and flexes at 2ω in backward whirl, for a log decrement of 2πβω.
 */
class TwinCriticalSpeedsTest {
    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachTwinIsListedWithItsOwnDamping(int seed) {
        Random random = new Random(seed);
        List<CampbellResult.CriticalSpeed> criticals = Runs.run(
                        CampbellResult.class, """
                            material m { young = 70 GPa  poisson = 0.3  density = 2700 kg/m^3  retardation = 1e-6 s }
                            rotor r {
                              shaft { beam = euler_bernoulli  tube t { length = %s mm  outer_diameter = 20 mm  material = m } }
                              pin a at 0 m
                              pin b at %1$s mm
                            }
                            campbell c of r { to = 1500 rad/s  points = %s }
                            """.formatted(1300 + random.nextInt(200), 20 + random.nextInt(40)))
                .criticalSpeeds();
        assertEquals(6, criticals.size());
        for (int i = 0; i < criticals.size(); i++) {
            CampbellResult.CriticalSpeed critical = criticals.get(i);
            assertEquals(i % 2 == 0 ? Whirl.BACKWARD : Whirl.FORWARD, critical.whirl());
            assertEquals(i % 2 == 0 ? 2 * Math.PI * 1e-6 * critical.speed() : 0, critical.logDec(), 1e-6);
        }
    }
}
