package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.results.AcceptanceResult;
import dev.whirl.results.AcceptanceResult.Rule;
import dev.whirl.results.AcceptanceResult.Status;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No default of the acceptance check may flatter a rotor. */
class AcceptanceDefaultsTest {
    private static AcceptanceResult check(String rotor, String properties) {
        return Runs.run(AcceptanceResult.class, rotor + "\nacceptance a of r { " + properties + " }");
    }

    private static Status status(AcceptanceResult result, Rule rule) {
        return result.criteria().stream()
                .filter(criterion -> criterion.name() == rule)
                .findFirst()
                .orElseThrow()
                .status();
    }

    /** The log decrement is that of an independent dense program. */
    @Test
    void theCrossCouplingActsAtAnOverhungWheel() {
        AcceptanceResult result = check("""
            rotor r {
              shaft { tube body { length = 0.8 m  outer_diameter = 70 mm  material = steel } }
              disk wheel at 0.8 m { mass = 30 kg  diametral_inertia = 0.2 kg*m^2  polar_inertia = 0.38 kg*m^2 }
              bearing left at 0.05 m { stiffness = 5e7 N/m  damping = 6e4 N*s/m }
              bearing right at 0.55 m { stiffness = 5e7 N/m  damping = 6e4 N*s/m }
            }
            """, "min_speed = 9000 rpm max_speed = 10000 rpm cross_coupling = 4e6 N/m");
        assertEquals(0.8, result.stability().position(), 1e-12);
        assertEquals(-0.304, result.stability().logDec(), 1e-3);
        assertFalse(result.passed());
    }

    @Test
    void withoutDisksItActsAtAnOverhungEnd() {
        AcceptanceResult result = check("""
            rotor r { shaft { tube t { length = 0.5 m outer_diameter = 40 mm material = steel } }
              clamp a at 0 m  seal ring at 0.5 m { damping = 30 N*s/m } }
            """, "max_speed = 3000 rpm");
        assertEquals(0.5, result.stability().position(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theDefaultIsAsBadAsTheWorstWheel(long seed) {
        double[] wheels = new Random(seed)
                .doubles(3, 0, 1)
                .map(share -> Math.rint(100 * share) / 100)
                .toArray();
        String rotor = """
            rotor r {
              shaft { tube body { length = 1 m  outer_diameter = 60 mm  material = steel } }
              disk d1 at %s m { mass = 10 kg }  disk d2 at %s m { mass = 20 kg }  disk d3 at %s m { mass = 5 kg }
              bearing left at 0.1 m { stiffness = 1e7 N/m  damping = 9e3 N*s/m }
              bearing right at 0.8 m { stiffness = 1e7 N/m  damping = 9e3 N*s/m }
            }
            """.formatted(wheels[0], wheels[1], wheels[2]);
        String run = "max_speed = 9000 rpm cross_coupling = 3e5 N/m";
        AcceptanceResult.Stability worst = check(rotor, run).stability();
        List<AcceptanceResult.Stability> each = Arrays.stream(wheels)
                .mapToObj(wheel -> check(rotor, run + " cross_coupling_at = " + wheel + " m")
                        .stability())
                .toList();
        assertClose(
                each.stream()
                        .mapToDouble(AcceptanceResult.Stability::logDec)
                        .min()
                        .orElseThrow(),
                worst.logDec(),
                1e-4);
        assertClose(
                each.stream()
                        .map(AcceptanceResult.Stability::neutralCrossCoupling)
                        .filter(Objects::nonNull)
                        .min(Double::compare)
                        .orElseThrow(),
                worst.neutralCrossCoupling(),
                1e-4);
    }

    /** 100 kg on a massless shaft, with a damper at the mass: ω = √(48·EI/(m·L³)) on rigid bearings, and Q0 = c·ω. */
    @ParameterizedTest
    @CsvSource({
        "4, 3, , FAILED",
        "4, 11, , PASSED",
        "2.2, 3, , NOT_CHECKED",
        "2.2, 11, , PASSED",
        "2.45, 3, 10, PASSED",
        "2.55, 3, 10, FAILED",
        "2.2, 3, 40, PASSED",
        "2.26, 3, 40, FAILED",
        "1.5, 3, 61, FAILED"
    })
    void regionBNeedsTenTimesTheCrossCoupling(double ratio, double margin, @Nullable Double density, Status expected) {
        double natural = Math.sqrt(48 * 200e9 * Math.PI * Math.pow(0.05, 4) / 64 / 100);
        AcceptanceResult result = check(
                """
            material light { young = 200 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { beam = euler_bernoulli tube t { length = 1 m outer_diameter = 50 mm material = light } }
              point_mass m at 0.5 m { mass = 100 kg }  seal damper at m { damping = 3000 N*s/m }
              bearing a at 0 m { stiffness = 1e12 N/m }  bearing b at 1 m { stiffness = 1e12 N/m } }
            """,
                "max_speed = " + ratio * natural + " rad/s cross_coupling = " + 3000 * natural / margin + " N/m"
                        + (density == null ? "" : " gas_density = " + density + " kg/m^3"));
        assertClose(ratio, result.stability().criticalSpeedRatio(), 1e-6);
        assertClose(3000 * natural, result.stability().neutralCrossCoupling(), 1e-4);
        assertEquals(expected, status(result, Rule.REGION_B));
        assertEquals(expected != Status.FAILED, result.stability().passed());
        assertEquals(expected == Status.NOT_CHECKED, result.notChecked().contains(Rule.REGION_B.title()));
    }

    private static String symmetric(double wheel, String more) {
        return """
            rotor r {
              shaft { tube body { length = 1 m  outer_diameter = 50 mm  material = steel } }
              disk wheel at %s m { mass = 60 kg  diametral_inertia = 0.5 kg*m^2  polar_inertia = 0.3 kg*m^2 }
              bearing left at 0 m { stiffness = 5e6 N/m  damping = 8000 N*s/m }
              bearing right at 1 m { stiffness = 5e6 N/m  damping = 8000 N*s/m }
              %s
            }
            """.formatted(wheel, more);
    }

    /** Each lobe has half of the 75.41 kg, which makes 95.8 g·mm. The vibration is that of an independent program. */
    @ParameterizedTest
    @CsvSource({"0.5, 1e-3", "0.4999, 5e-3", "0.5001, 5e-3"})
    void aDiskOnANodeCountsHalfForEachLobe(double wheel, double tolerance) {
        AcceptanceResult.Case second = check(symmetric(wheel, ""), "min_speed = 3500 rpm max_speed = 5000 rpm")
                .cases()
                .get(1);
        assertClose(
                new double[] {95.8e-6, 95.8e-6},
                second.unbalances().stream()
                        .mapToDouble(AcceptanceResult.Weight::amount)
                        .toArray(),
                tolerance);
        assertClose(5.21e-6, second.vibration(), 2 * tolerance);
    }

    @Test
    void withoutACrossCouplingItsCriteriaAreNotChecked() {
        AcceptanceResult result = check(symmetric(0.5, ""), "min_speed = 3500 rpm max_speed = 5000 rpm");
        for (Rule rule :
                List.of(Rule.LOG_DEC, Rule.STABLE_WITH_CROSS_COUPLING, Rule.CROSS_COUPLING_MARGIN, Rule.REGION_B)) {
            assertEquals(Status.NOT_CHECKED, status(result, rule));
            assertTrue(result.notChecked().contains(rule.title()));
        }
    }

    /** A rigid rotor that bounces at 100 rad/s and rocks at 500 rad/s. The seal damps only the bounce. */
    private static String rocking(double damping, String more) {
        return """
            material light { young = 1000 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { tube t { length = 0.2 m outer_diameter = 0.3 m material = light } }
              disk d at 0.1 m { mass = 100 kg diametral_inertia = 0.04 kg*m^2 polar_inertia = 0 kg*m^2 }
              seal damper at d { damping = 5000 N*s/m }
              bearing a at 0 m { stiffness = 5e5 N/m damping = %1$s N*s/m }  bearing b at 0.2 m { stiffness = 5e5 N/m damping = %1$s N*s/m }
              %2$s }
            """.formatted(damping, more);
    }

    @Test
    void aProbeOnANodeDoesNotHideAResonanceInTheRange() {
        AcceptanceResult result =
                check(rocking(100, "sensor middle at d"), "min_speed = 450 rad/s max_speed = 550 rad/s");
        assertEquals(Status.FAILED, status(result, Rule.SEPARATION));
    }

    /** The unbalances of its second mode distort the first one's peak on the shaft, but its probes show that peak. */
    @Test
    void aPeakThatTheProbesShowIsJudgedByThem() {
        String table = "compressor-bearing.csv";
        AcceptanceResult result = Runs.run(
                AcceptanceResult.class,
                "api",
                Runs.example(
                        "compressor",
                        table,
                        Project.example("compressor")
                                .resolveSibling(table)
                                .toString()
                                .replace('\\', '/')));
        assertEquals(
                List.of(Status.PASSED),
                result.criteria().stream()
                        .map(AcceptanceResult.Criterion::status)
                        .distinct()
                        .toList());
    }

    /** The rocking mode is faster than the spin, and c·ω = 2·10·500 N/m at one end takes all its damping. */
    @ParameterizedTest
    @CsvSource({"9e3, PASSED", "1.1e4, FAILED"})
    void theCrossCouplingMustNotFeedAHigherMode(double stiffness, Status expected) {
        AcceptanceResult result = check(
                rocking(10, ""),
                "max_speed = 200 rad/s cross_coupling_at = 0 m cross_coupling = " + stiffness + " N/m");
        assertEquals(Status.PASSED, status(result, Rule.LOG_DEC));
        assertEquals(expected, status(result, Rule.STABLE_WITH_CROSS_COUPLING));
    }

    @Test
    void aSensorOnAPinIsNoProbe() {
        AcceptanceResult result = check("""
            rotor r { shaft { tube t { length = 1 m outer_diameter = 50 mm material = steel } }
              disk d at 0.5 m { mass = 60 kg eccentricity = 0.1 mm }  seal damper at d { damping = 3000 N*s/m }
              pin a at 0 m  pin b at 1 m  sensor s at a }
            """, "max_speed = 4000 rpm");
        assertEquals(Status.FAILED, status(result, Rule.VIBRATION));
    }

    @Test
    void anUnstableRowFailsAndLeavesTheVibrationUnchecked() {
        AcceptanceResult result = check(symmetric(0.5, """
            seal ring at wheel {
              row at 0 rpm { kxy = 0 N/m }  row at 4200 rpm { kxy = 0 N/m }
              row at 4250 rpm { kxy = 2e6 N/m  kyx = -2e6 N/m }
              row at 4300 rpm { kxy = 0 N/m }  row at 9000 rpm { kxy = 0 N/m }
            }
            """), "min_speed = 3500 rpm max_speed = 5000 rpm");
        assertEquals(Status.FAILED, status(result, Rule.STABLE));
        assertEquals(Status.NOT_CHECKED, status(result, Rule.VIBRATION));
        assertEquals("unstable", result.warnings().get(0).code().toString());
    }

    /** The gyroscopic moment parts the two rocking modes, and unequal stiffness lets unbalance drive the backward one. */
    @Test
    void anUndampedBackwardResonanceCountsOnAnisotropicBearings() {
        String isotropic = rocking(0, "").replace("polar_inertia = 0 kg", "polar_inertia = 0.06 kg");
        String range = "min_speed = 290 rad/s max_speed = 340 rad/s";
        assertEquals(Status.PASSED, status(check(isotropic, range), Rule.SEPARATION));
        AcceptanceResult result =
                check(isotropic.replace("stiffness = 5e5 N/m", "kxx = 5e5 N/m kyy = 5.5e5 N/m"), range);
        assertEquals(Status.FAILED, status(result, Rule.SEPARATION));
        assertEquals(Status.FAILED, status(result, Rule.VIBRATION));
    }
}
