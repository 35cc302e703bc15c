package dev.whirl.analysis;

import static dev.whirl.testing.Runs.RPM;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.numerics.Bisection;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.TransientResult;
import dev.whirl.results.Whirl;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The controlled rotors of the papers. Expected values come from an independent program; see docs/validation.md. */
class PublishedControlTest {
    private static final String SAMPLED = """
        material m { young = 210 GPa  poisson = 0.3  density = 7850 kg/m^3  retardation = 1e-5 s }
        rotor r {
          shaft { tube t { length = 0.8 m  outer_diameter = 20 mm  material = m } }
          pin a at 0 m  pin b at 0.8 m  sensor s at d
          disk d at 0.4 m { mass = 5 kg  diametral_inertia = 0.01 kg*m^2  polar_inertia = 0.02 kg*m^2 }
          unbalance u at d { amount = 20 g*mm }
          magnetic_actuator c at d { turns = 200  pole_area = 4 cm^2  pole_angle = 22.5 deg  gap = 0.8 mm  bias = 2 A  amplifier_gain = 1 A/V }
          pid loop { sensor = s  actuator = c  kp = 5000 V/m  kd = 8 V*s/m }
        }
        """;

    @ParameterizedTest
    @CsvSource({
        "angle_ply, 0.885, 0.362, 0.661, 0.327",
        "cross_ply, 1.663, 0.765, 0.670, 0.330",
        "quasi_isotropic, 0.795, 0.334, 0.659, 0.327"
    })
    void kumar(String stack, double oneAmplitude, double twoAmplitude, double oneCurrent, double twoCurrent) {
        String text = Runs.example(
                "magnetic-actuators",
                "material = angle_ply",
                "material = " + stack,
                "from = 500 rpm  to = 15000 rpm",
                "speed = 15000 rpm");
        double[] found = Stream.of("one_actuator", "two_actuators")
                .map(name -> Runs.run(ResponseResult.class, name, text))
                .flatMapToDouble(result -> DoubleStream.of(
                        1e6 * result.sensors().get("probe").x()[0],
                        result.actuators().get("coil1").peaks().peakCurrent()))
                .toArray();
        assertClose(new double[] {oneAmplitude, oneCurrent, twoAmplitude, twoCurrent}, found, 0.01);
    }

    private static StabilityResult piezo(int n, double kd, String... changes) {
        String text = Runs.example("piezo-shaft", changes)
                .replace("param n = 2", "param n = " + n)
                .replace("param kd = 0.02", "param kd = " + kd);
        return Runs.run(StabilityResult.class, text.replace("to = 600 rad/s", "to = 600 rad/s  points = 7"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.01, 155.98",
        "1, 0.02, 187.19",
        "1, 0.03, 218.40",
        "2, 0.01, 188.80",
        "2, 0.02, 248.35",
        "2, 0.03, 307.89",
        "5, 0.01, 246.04",
        "5, 0.02, 360.41"
    })
    void przybylowicz(int n, double kd, double threshold) {
        StabilityResult result = piezo(n, kd);
        assertClose(threshold, result.threshold(), 0.005);
        assertEquals(1, result.mode().number());
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void spilloverTakesTheThirdModeWhichOneModeHides() {
        StabilityResult result = piezo(5, 0.03);
        assertClose(156.7, result.threshold(), 0.03);
        assertEquals(3, result.mode().number());
        assertClose(474.8, result.oneMode().threshold(), 0.005);
    }

    @Test
    void inTheRotatingFrameTheGainBuysNothing() {
        assertClose(
                129.25,
                piezo(2, 0.02, "frame = stationary }", "frame = rotating }").threshold(),
                0.005);
    }

    /**
     * Closed form, for one mode in the rotating frame, where the electrodes act along ξ alone. With the internal damping
     * b and the loop's mean damping c: ξ'' - 2Ωη' + (ω² - Ω²)ξ + bξ' + 2c(ξ' - Ωη) = 0 and η'' + 2Ωξ' + (ω² - Ω²)η + bη' = 0.
     */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void oneOrTwoElectrodesAreAFloquetProblem(int count) {
        double omega = 124.7754;
        double b = omega * omega * 0.039460 / 990.61;
        // Three electrodes at this gain give the threshold ω(1 + c/b) = 218.40.
        double c = b * (218.40 / omega - 1) * count / 3;
        double expected = Bisection.firstTrue(omega, 600, 1e-7, speed -> {
            double k = omega * omega - speed * speed;
            Complex[] quartic = DoubleStream.of(
                            k * k,
                            k * (2 * b + 2 * c) + 4 * c * speed * speed,
                            2 * k + b * (b + 2 * c) + 4 * speed * speed,
                            2 * b + 2 * c,
                            1)
                    .mapToObj(Complex::new)
                    .toArray(Complex[]::new);
            return Beams.roots(quartic).stream().anyMatch(root -> root.getReal() > 0);
        });
        StabilityResult result = piezo(1, 0.03, "count = 3  arc", "count = " + count + "  arc");
        assertClose(expected, result.threshold(), 0.005);
        assertEquals(Whirl.FORWARD, result.mode().whirl());
        assertTrue(result.floquet().growthRate()[1] < 0 && result.floquet().growthRate()[6] > 0);
    }

    /**
     * A proportional gain on one electrode stiffens one spinning direction, here by a fifth. Like any shaft with unequal
     * stiffnesses it is unstable between its two critical speeds, which the averaged loop cannot show.
     */
    @Test
    void aPulsatingStiffnessOpensAWindowThatTheTransientConfirms() {
        String[] changes = {"count = 3  arc", "count = 1  arc", "kd = kd", "kp = 300  kd = 0.03 s"};
        StabilityResult result = piezo(1, 0, changes);
        assertClose(124.78, result.threshold(), 0.005);
        // The second listed speed is 100 rad/s. The averaged loop is still damped well beyond the window.
        assertTrue(result.branches().stream()
                .allMatch(branch ->
                        branch.growthRate()[1] + 0.4 * (branch.growthRate()[2] - branch.growthRate()[1]) < 0));
        IntFunction<Double> growth = speed -> {
            TransientResult.Reading middle = Runs.run(
                            TransientResult.class,
                            "t",
                            Runs.example("piezo-shaft", changes).replace("param n = 2", "param n = 1")
                                    + "transient t of piezo { speed = " + speed
                                    + " rad/s  duration = 2 s  accuracy = 5 %  displacement at film { y = 1 um } }")
                    .sensors()
                    .get("mid_length");
            return middle.finalY() / 1e-6;
        };
        assertTrue(growth.apply(118) < 1 && growth.apply(130) > 10);
    }

    @ParameterizedTest
    @CsvSource({"0, 2.671", "100, 2.064", "200, 1.546", "250, 1.383", "300, 1.367", "400, 1.609", "1000, 2.104"})
    void peng(int force, double peak) {
        TransientResult result = Runs.run(
                TransientResult.class,
                "run_up",
                Runs.example("smart-spring", "param clamping = 250", "param clamping = " + force));
        TransientResult.Reading probe = result.sensors().get("probe");
        assertClose(peak, 1e3 * probe.peakX(), 0.03);
        assertEquals(0, result.energy().imbalance(), 0.01);
        assertEquals(List.of(), result.warnings());
        assertEquals(force > 0, result.smartSprings().get("brake").energy() > 0);
        // Peaks of x are half a turn apart, which is 12 rpm.
        if (force == 0) {
            assertEquals(3377, probe.peakXSpeed() / RPM, 13);
        }
    }

    @Test
    void theContinuousValueOfTheSampledLoopAndATransientThatSettlesOnIt() {
        double harmonic = Runs.run(ResponseResult.class, SAMPLED + "response u of r { speed = 220 rad/s }")
                .sensors()
                .get("s")
                .x()[0];
        assertClose(9.42e-6, harmonic, 0.02);
        assertClose(
                harmonic,
                Runs.run(TransientResult.class, SAMPLED + "transient t of r { speed = 220 rad/s  duration = 2 s }")
                        .sensors()
                        .get("s")
                        .finalX(),
                0.005);
    }
}
