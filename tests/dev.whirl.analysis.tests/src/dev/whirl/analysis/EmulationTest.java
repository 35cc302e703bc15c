package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.results.EmulationResult;
import dev.whirl.results.TransientResult;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sampled loop: its published amplitudes, closed forms of its margins, and its limit of a continuous one. */
class EmulationTest {
    private static String fan(String hardware, String run) {
        String text = Project.read(Project.example("sampled-loop"));
        return text.substring(0, text.indexOf("hardware board")) + "hardware board { " + hardware
                + " } emulation e of fan { hardware = board " + run + " }";
    }

    private static EmulationResult emulate(String text) {
        return Runs.run(EmulationResult.class, "e", text);
    }

    private static double finalX(TransientResult run) {
        return run.sensors().values().iterator().next().finalX();
    }

    /** The amplitudes are an independent program's, to 2 %. */
    @ParameterizedTest
    @CsvSource({"20000, 9.85", "5000, 11.41", "2000, 16.25", "1000, 0", "500, 0"})
    void theSampledLoopTable(int rate, double amplitude) {
        EmulationResult result =
                emulate(fan("sample_rate = " + rate + " Hz delay = 1", "speed = 220 rad/s duration = 2 s"));
        assertEquals(amplitude > 0, result.stable());
        assertClose(9.42e-6, finalX(result.ideal()), 0.02);
        if (amplitude > 0) {
            assertClose(amplitude * 1e-6, finalX(result.run()), 0.02);
            assertEquals(List.of(), result.limitCycles());
        } else {
            assertTrue(result.run().stopped() != null || finalX(result.run()) > 1e-4);
        }
        assertTrue(result.lowestStableRate() > 1000 && result.lowestStableRate() < 2000);
    }

    /** One mass of 2 kg on 2e5 N/m, whose magnet adds the damping kd·ki. */
    private static String oneMass(String hardware, String law, String run) {
        return """
            material light { young = 1000 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { tube t { length = 0.1 m outer_diameter = 0.1 m material = light } }
              point_mass m at 0.05 m { mass = 2 kg } unbalance u at m { amount = 5 g*mm }
              bearing a at 0 m { stiffness = 1e5 N/m } bearing b at 0.1 m { stiffness = 1e5 N/m }
              magnetic_actuator coil at m { turns = 100 pole_area = 2 cm^2 gap = 1 mm bias = 1 A amplifier_gain = 1 A/V }
              sensor s at m pid p { sensor = s actuator = coil %s } }
            hardware board { %s } emulation e of r { hardware = board %s }\
            """.formatted(law, hardware, run);
    }

    private static final double KI = 4e-7 * Math.PI * 2e-4 * 1e4 / 1e-6;
    private static final double STIFFNESS = 2e5 - KI / 1e-3;

    @Test
    void marginsMatchTheDelayedDamper() {
        // m·x'' + k·x + c·x'(t - τ) = 0 is neutral where ωτ = π/2 and m·ω² = k + c·ω. The difference and the hold each
        // delay half a sample.
        double c = 40 * KI;
        double frequency = (c + Math.sqrt(c * c + 8 * STIFFNESS)) / 4;
        EmulationResult result = emulate(
                oneMass("sample_rate = 10 kHz delay = 3", "kd = 40 V*s/m", "speed = 200 rad/s duration = 0.2 s"));
        assertClose(Math.PI / 2 / frequency - 4e-4, result.delayMargin(), 0.012);
        assertClose(4 * frequency / (Math.PI / 2), result.lowestStableRate(), 0.012);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void filtersAndAmplifierHaveTheirTransferFunctions(int order) {
        EmulationResult result = emulate(oneMass(
                "sample_rate = 20 kHz delay = 2 anti_alias = 2000 rad/s anti_alias_order = " + order
                        + " amplifier_bandwidth = 1500 rad/s",
                "kd = 60 V*s/m",
                "speed = 330 rad/s duration = 0.8 s"));
        Complex s = new Complex(0, 330 / 2000.0);
        Complex butterworth = order == 1
                ? s.add(1)
                : order == 2
                        ? s.multiply(s.add(Math.sqrt(2))).add(1)
                        : s.add(1).multiply(s.multiply(s.add(1)).add(1));
        Complex control = new Complex(0, 330 * 60 * KI)
                .multiply(new Complex(0, -330 * 3 / 2e4).exp())
                .divide(butterworth)
                .divide(new Complex(1, 330 / 1500.0));
        assertClose(5e-6 * 330 * 330 / control.add(STIFFNESS - 2 * 330 * 330).abs(), finalX(result.run()), 3e-3);
    }

    @Test
    void runoutDrivesTheShaftThroughTheLoop() {
        EmulationResult result = emulate(oneMass(
                "sample_rate = 100 kHz runout = 5 µm runout_phase = 30 deg",
                "kd = 60 V*s/m",
                "speed = 250 rad/s duration = 0.5 s"));
        Complex control = new Complex(0, 250 * 60 * KI);
        Complex force = new Complex(5e-6 * 250 * 250)
                .subtract(control.multiply(new Complex(0, Math.PI / 6).exp()).multiply(5e-6));
        assertClose(force.divide(control.add(STIFFNESS - 2 * 250 * 250)).abs(), finalX(result.run()), 0.01);
    }

    @Test
    void aCoarseConverterLeavesALimitCycle() {
        // The bearings feed the whirl, and the damper only sees it once it is larger than half a step.
        String text = oneMass(
                        "sample_rate = 10 kHz adc_bits = 6 adc_range = 0.64 mm",
                        "kd = 40 V*s/m derivative_filter = 500 Hz",
                        "speed = 0 rad/s duration = 2 s step = 0.05 ms displacement at m { x = 30 µm }")
                .replace("stiffness = 1e5 N/m", "stiffness = 1e5 N/m kxy = 3000 N/m kyx = -3000 N/m");
        EmulationResult result = emulate(text);
        assertTrue(result.stable());
        assertClose(Math.sqrt(STIFFNESS / 2), result.limitCycles().get(0).frequency(), 0.02);
        assertClose(1e-5, result.limitCycles().get(0).amplitude(), 0.05);
    }

    @Test
    void aSeedRepeatsARunExactly() {
        IntFunction<String> json = seed -> Engine.run(
                        Runs.input(fan(
                                "sample_rate = 5 kHz jitter = 20 µs sensor_noise = 1 µm seed = " + seed,
                                "speed = 220 rad/s duration = 0.2 s")),
                        Engine.Progress.NONE)
                .results()
                .toJson();
        assertEquals(json.apply(7), json.apply(7));
        assertNotEquals(json.apply(7), json.apply(8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dead_sensor at 0 s { sensor = s }",
                "stuck_sensor at 0 s { sensor = s }",
                "dropped_sample at 0 s { duration = 1 s }"
            })
    void withoutReadingsTheBiasAloneIsLeft(String fault) {
        String text = oneMass(
                        "sample_rate = 5 kHz",
                        "kd = 40 V*s/m",
                        "speed = 330 rad/s duration = 0.8 s step = 0.1 ms " + fault)
                .replace("stiffness = 1e5 N/m", "stiffness = 1e5 N/m damping = 25 N*s/m");
        assertClose(
                5e-6 * 330 * 330 / Math.hypot(STIFFNESS - 2 * 330 * 330, 50 * 330),
                finalX(emulate(text).run()),
                5e-3);
    }

    @Test
    void aLostCoilLetsItsOppositePull() {
        String text = oneMass(
                "sample_rate = 5 kHz",
                "kd = 80 V*s/m",
                "speed = 0 rad/s duration = 1 s lost_coil at 0.1 s { actuator = coil channel = 3 }");
        TransientResult.Reading reading = emulate(text).run().sensors().get("s");
        double y = reading.historyY().value()[reading.historyY().value().length - 1];
        assertClose(-KI * 1e-6 / 4 / Math.pow(1e-3 + y, 2), 2e5 * y, 1e-3);
        assertEquals(0, reading.peakX());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dac_range = 0.02 V",
                "max_current = 1.02 A",
                "slew_rate = 5 V/s",
                "coil_inductance = 1 H max_voltage = 5 V",
                "adc_range = 1 µm",
                "arithmetic = fixed adc_range = 1 mm dac_range = 0.02 V"
            })
    void eachLimitIsFeltAndReported(String limit) {
        String run = "speed = 314 rad/s duration = 0.6 s";
        EmulationResult result = emulate(oneMass("sample_rate = 10 kHz " + limit, "kd = 40 V*s/m", run));
        assertTrue(finalX(result.run()) > 1.2 * finalX(result.ideal()));
        assertTrue(result.run().actuators().get("coil").saturated()
                        + result.clipped().get("s")
                > 0.2);
        assertTrue(Runs.codes(result.warnings()).contains("saturation"));
        assertEquals(limit.contains("fixed"), result.overflows() > 0);
    }

    @Test
    void kumarsGainsAreBeyondRealHardware() {
        EmulationResult result = emulate(Runs.example("magnetic-actuators")
                + "hardware board { sample_rate = 20 kHz delay = 1 } emulation e of single { hardware = board"
                + " speed = 15000 rpm duration = 0.01 s }");
        assertFalse(result.stable());
        assertTrue(result.lowestStableRate() > 1e6);
        assertTrue(Runs.codes(result.warnings()).contains("beyond-hardware"));
    }

    private static String machine(String example, String... replacements) {
        return Runs.example(example, replacements)
                .replaceAll("(?ms)^(static|modal|campbell|stability|response|transient) .*", "");
    }

    static Stream<Arguments> devices() {
        String piezo = "pin left at 0 m unbalance u at 0.7 m { amount = 20 g*mm } sensor s at 0.75 m";
        return Stream.of(
                Arguments.of(fan(
                                "sample_rate = 200 kHz",
                                "from = 0 rad/s to = 300 rad/s duration = 0.3 s gravity = 9.81 m/s^2")
                        .replace(
                                "kd = 8 V*s/m",
                                "kd = 8 V*s/m ki = 1e5 V/(m*s) derivative_filter = 2 kHz notch { frequency ="
                                        + " 600 Hz }")),
                Arguments.of(fan("sample_rate = 200 kHz arithmetic = float", "speed = 120 rad/s duration = 0.3 s")
                        .replace("kd = 8 V*s/m", "kd = 8 V*s/m frame = rotating")),
                Arguments.of(fan("sample_rate = 200 kHz", "speed = 220 rad/s duration = 0.3 s")
                        .replaceFirst(
                                "pid loop \\{.*}",
                                "lqr loop { sensors = [probe] actuators = [coil] max_displacement = 0.1 mm"
                                        + " max_voltage = 1 V }")),
                Arguments.of(machine("piezo-shaft", "pin left at 0 m", piezo)
                        + "hardware board { sample_rate = 200 kHz encoder_counts = 65536 } emulation e of"
                        + " piezo { hardware = board speed = 90 rad/s duration = 0.3 s }"),
                Arguments.of(machine(
                                "piezo-shaft",
                                "pin left at 0 m",
                                piezo,
                                "{ count = 3",
                                "{ count = 2",
                                "20 mm  count = 3",
                                "20 mm count = 1")
                        + "hardware board { sample_rate = 200 kHz } emulation e of piezo { hardware = board"
                        + " speed = 90 rad/s duration = 0.3 s }"),
                Arguments.of(oneMass(
                                "sample_rate = 50 kHz",
                                "kd = 1 V*s/m",
                                "from = 200 rad/s to = 500 rad/s duration = 0.6 s")
                        .replace("sensor s at m", """
                            sensor s at m smart_spring brake at m { stiffness = 1e5 N/m mass = 0.1 kg static_friction = 0.15 dynamic_friction = 0.1 force_per_volt = 0.02 N/V
                              setpoint at 250 rad/s { voltage = 20 V } setpoint at 320 rad/s { voltage = 150 V } setpoint at 450 rad/s { voltage = 50 V } }\
                            """)));
    }

    @ParameterizedTest
    @MethodSource("devices")
    void idealHardwareAtAHighRateIsTheTransient(String text) {
        EmulationResult result = emulate(text);
        TransientResult transientRun = Runs.run(
                TransientResult.class,
                "e",
                text.replace("emulation e of", "transient e of").replace("hardware = board", ""));
        transientRun.sensors().forEach((name, ideal) -> {
            TransientResult.Reading reading = result.run().sensors().get(name);
            assertClose(
                    new double[] {ideal.peakX(), ideal.peakY(), ideal.finalX(), ideal.finalY()},
                    new double[] {reading.peakX(), reading.peakY(), reading.finalX(), reading.finalY()},
                    0.01);
        });
    }

    /** The linear map and the run share no code but the laws. */
    @ParameterizedTest
    @CsvSource({"3, stationary, 400", "3, rotating, 90", "1, stationary, 300", "3, stationary, 250"})
    void theVerdictsGrowthRateIsThatOfTheRun(int count, String frame, int speed) {
        EmulationResult result = emulate(machine(
                        "piezo-shaft",
                        "pin left at 0 m",
                        "pin left at 0 m sensor s at 0.75 m",
                        "{ count = 3",
                        "{ count = " + count,
                        "frame = stationary }",
                        "frame = " + frame + " low_pass { frequency = 100 Hz } }")
                + "hardware board { sample_rate = 1 kHz delay = 2 anti_alias = 300 Hz amplifier_bandwidth = 200 Hz }"
                + " emulation e of piezo { hardware = board speed = "
                + speed + " rad/s duration = 14 s step = 0.25 ms displacement at s { x = 1e-9 µm } }");
        TransientResult.History history = result.run().sensors().get("s").historyX();
        double end = history.time()[history.time().length - 1];
        DoubleUnaryOperator size = from -> IntStream.range(0, history.time().length)
                .filter(i -> history.time()[i] >= from * end && history.time()[i] < (from + 0.1) * end)
                .mapToDouble(i -> Math.abs(history.value()[i]))
                .max()
                .orElseThrow();
        assertEquals(
                result.growthRate(),
                Math.log(size.applyAsDouble(0.9) / size.applyAsDouble(0.5)) / (0.4 * end),
                0.05 * Math.abs(result.growthRate()) + 0.01);
    }
}
