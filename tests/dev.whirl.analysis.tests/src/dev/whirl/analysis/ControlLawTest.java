package dev.whirl.analysis;

import static dev.whirl.analysis.Beams.DISK;
import static dev.whirl.analysis.Beams.JEFFCOTT;
import static dev.whirl.analysis.Beams.PINS;
import static dev.whirl.analysis.Beams.SPRING;
import static dev.whirl.analysis.Beams.beam;
import static dev.whirl.analysis.Beams.jeffcott;
import static dev.whirl.analysis.Beams.roots;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.Diagnostic;
import dev.whirl.input.SolverInput;
import dev.whirl.results.Answer;
import dev.whirl.results.ModalResult;
import dev.whirl.results.Mode;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.Sensitivity;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.StaticResult;
import dev.whirl.results.Whirl;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Control laws on a Jeffcott rotor, whose closed loop has the dynamic stiffness mλ² + k - pull + gain·H(λ). */
class ControlLawTest {
    /** 4·(μ0·A·N²/4)·i0/g², in N/A and so in N/V. */
    private static final double GAIN = 4e-7 * Math.PI * 4e-4 * 200 * 200 * 2 / 1e-6;

    private static final double PULL = GAIN * 2 / 1e-3;

    private static String magnet(String name, String at) {
        return " magnetic_actuator " + name + " at " + at
                + " { turns = 200  pole_area = 4 cm^2  gap = 1 mm  bias = 2 A  amplifier_gain = 1 A/V } ";
    }

    private static String controlled(String law) {
        return jeffcott("", "sensor s at d" + magnet("a", "d") + "pid c { sensor = s  actuator = a  " + law + " }");
    }

    private static Answer answer(String text) {
        SolverInput input = Runs.input(text);
        return Engine.answer(input, input.analyses().get(0), Engine.Progress.NONE);
    }

    private static Complex ratio(Complex s, double... coefficients) {
        Complex value = Complex.ZERO;
        for (double coefficient : coefficients) {
            value = value.multiply(s).add(coefficient);
        }
        return value;
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 390, 700, 3000})
    void aPidWithEveryFilterHasItsTransferFunction(double speed) {
        String law =
                "kp = 9000 V/m  ki = 2e5 V/(m*s)  kd = 60 V*s/m  derivative_filter = 9000 rad/s  notch { frequency ="
                        + " 2000 rad/s  depth = 0.1  width = 0.3 } low_pass { frequency = 2e4 rad/s  damping_ratio = 0.7 }"
                        + " transfer { numerator = [0.002, 1]  denominator = [0.001, 1] }";
        Complex s = new Complex(0, speed);
        Complex h = s.multiply(60)
                .divide(s.divide(9000).add(1))
                .add(9000)
                .add(s.reciprocal().multiply(2e5))
                .multiply(ratio(s.divide(2000), 1, 0.03, 1))
                .divide(ratio(s.divide(2000), 1, 0.3, 1))
                .divide(ratio(s.divide(2e4), 1, 1.4, 1))
                .multiply(ratio(s, 0.002, 1))
                .divide(ratio(s, 0.001, 1));
        Complex motion = h.multiply(GAIN)
                .add(SPRING - PULL - DISK * speed * speed)
                .reciprocal()
                .multiply(DISK * 1e-4 * speed * speed);

        ResponseResult result =
                Runs.run(ResponseResult.class, controlled(law) + "response u of r { speed = " + speed + " rad/s }");
        assertClose(motion.abs(), result.sensors().get("s").x()[0], 1e-7);
        assertEquals(motion.getArgument(), result.sensors().get("s").xPhase()[0], 1e-7);
        assertClose(h.multiply(motion).abs(), result.actuators().get("a").current()[0], 1e-7);
    }

    /** (mλ² + k')(λ + ω) + gain·kd·ωλ = 0 with a derivative filter at ω. In the rotating frame λ - iΩ replaces its λ. */
    @ParameterizedTest
    @CsvSource({"stationary, 0", "rotating, 300"})
    void theClosedLoopsRootsAreThoseOfItsCubic(String frame, double turning) {
        double k = SPRING - PULL + GAIN * 9000;
        double c = GAIN * 60 * 1500;
        Complex pole = new Complex(1500, -turning);
        ModalResult result = Runs.run(
                ModalResult.class,
                controlled("kp = 9000 V/m  kd = 60 V*s/m  derivative_filter = 1500 rad/s  frame = " + frame)
                        + "modal m of r { speed = 300 rad/s  modes = 2 }");
        List<Complex> roots = roots(
                pole.multiply(k).add(new Complex(0, -c * turning)),
                new Complex(k + c),
                pole.multiply(DISK),
                new Complex(DISK));
        assertEquals(2, result.modes().size());
        for (Mode mode : result.modes()) {
            Complex found = new Complex(-mode.logDec() / (2 * Math.PI), mode.whirl() == Whirl.FORWARD ? 1 : -1)
                    .multiply(mode.frequency());
            assertEquals(
                    0,
                    roots.stream()
                            .mapToDouble(root -> root.subtract(found).abs())
                            .min()
                            .orElseThrow(),
                    1e-7 * found.abs());
        }
    }

    /** S = (mλ² + k - pull) / (mλ² + k - pull + gain·H), searched on a fine grid. */
    @Test
    void theSensitivityPeakAndItsZone() {
        Answer answer = answer(controlled("kp = 30000 V/m  kd = 10 V*s/m") + "modal m of r { modes = 2 }");
        double expected = DoubleStream.iterate(100, w -> w < 2000, w -> w + 0.01)
                .map(w -> {
                    double open = SPRING - PULL - DISK * w * w;
                    return Math.abs(open) / Math.hypot(open + GAIN * 30000, GAIN * 10 * w);
                })
                .max()
                .orElseThrow();
        assertClose(expected, answer.sensitivity().get(0).peak(), 1e-5);
        assertEquals(Sensitivity.Zone.D, answer.sensitivity().get(0).zone());
        assertEquals(List.of("sensitive-loop"), Runs.codes(answer.result().warnings()));
        assertClose(JEFFCOTT, ((ModalResult) answer.openLoop()).modes().get(0).frequency(), 1e-9);
    }

    @Test
    void anIntegratorCarriesTheWholeWeight() {
        StaticResult result = Runs.run(
                StaticResult.class, controlled("kp = 9000 V/m  ki = 1e5 V/(m*s)  kd = 60 V*s/m") + "static g of r");
        assertEquals(0, result.sensors().get("s").y(), 1e-15);
        assertEquals(0, result.supports().get("left").forceY(), 1e-8);
        assertEquals(0, result.maxMoment(), 1e-8);
        assertClose(DISK * 9.80665 / GAIN, result.actuators().get("a").peakCurrent(), 1e-9);
        assertEquals(List.of("saturation"), Runs.codes(result.warnings()));
    }

    /** Past the node of mode 2 the sensor sees that mode with the wrong sign. The Campbell diagram only asks for mode 1. */
    @Test
    void aSensorAwayFromItsActuatorSpillsOverAndEveryAnalysisSaysSo() {
        String rotor = beam(
                "euler_bernoulli",
                "",
                PINS + " sensor s at 0.6 m  unbalance u at s { amount = 1 g*mm }" + magnet("a", "0.4 m")
                        + "pid c { sensor = s  actuator = a  kd = 5 V*s/m }");
        StabilityResult onset = Runs.run(StabilityResult.class, rotor + "stability o of r { to = 100 rad/s }");
        assertEquals(0, onset.threshold());
        for (String analysis : List.of(
                "campbell x of r { to = 100 rad/s  modes = 2  points = 2 }",
                "modal x of r { modes = 2 }",
                "response x of r { speed = 50 rad/s }")) {
            assertEquals(
                    List.of("unstable"),
                    Runs.codes(answer(rotor + analysis).result().warnings()),
                    analysis);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pin l at 0 m  pin p at 1 m", "clamp l at 0 m"})
    void aPositiveGainDampsWhateverMixOfCurvatureAndDisplacement(String supports) {
        String rotor = beam(
                "euler_bernoulli",
                "retardation = 1e-6 s",
                supports + " strain_sensor s at 0.5 m { length = 0.9 m  sensitivity = 10 V*m }" + magnet("a", "0.6 m")
                        + "pid c { sensor = s  actuator = a  kd = 0.02 s }");
        Answer answer = answer(rotor + "modal m of r { modes = 2 }");
        assertTrue(((ModalResult) answer.result()).modes().get(0).logDec()
                > 2 * ((ModalResult) answer.openLoop()).modes().get(0).logDec());
    }

    /** Przybyłowicz (2005), eq. 4.11, by hand: E(d31 + ν·d32)/(1 - ν²) · h·r/ε · sin(χ/2)/(χ/2), and d32 across the draw. */
    @ParameterizedTest
    @CsvSource({"0, 23, 3", "90, 3, 23"})
    void aFilmHasTheSensitivityOfItsMaterial(int orientation, double along, double across) {
        double sensitivity = 2.5e9
                * (along + 0.35 * across)
                * 1e-12
                / (1 - 0.35 * 0.35)
                * 50e-6
                * 0.014
                / (12 * 8.8541878128e-12)
                * 0.5
                / (Math.PI / 6);
        Function<String, double[]> decrements = sensor -> Runs.run(
                        ModalResult.class,
                        "m",
                        Runs.example("piezo-shaft", "sensitivity = 1000 V*m", sensor)
                                + "modal m of piezo { modes = 2 }")
                .modes()
                .stream()
                .mapToDouble(Mode::logDec)
                .toArray();
        assertClose(
                decrements.apply("sensitivity = " + sensitivity + " V*m"),
                decrements.apply(
                        "material = pvdf  thickness = 50 um  arc = 60 deg  orientation = " + orientation + " deg"),
                1e-7);
    }

    /** Electrodes over the middle half do sin 45° of the work on the first mode of a pinned beam. */
    @Test
    void electrodesMayCoverPartOfTheShaft() {
        Function<String, Double> added = span -> {
            Answer answer = answer(Runs.example("piezo-shaft", "from 0 m to 1.5 m", span)
                    .replaceFirst("\nstability", "\nmodal m of piezo { modes = 2 }\nstability"));
            return ((ModalResult) answer.result()).modes().get(0).logDec()
                    - ((ModalResult) answer.openLoop()).modes().get(0).logDec();
        };
        assertClose(Math.sqrt(0.5), added.apply("from 0.375 m to 1.125 m") / added.apply("from 0 m to 1.5 m"), 1e-3);
    }

    /**
     * With one mode the design model is exact, so the poles separate. The regulator's are the stable roots of
     * (s² + w²)² + (b/d)²·(1 - s²/ω²), where w is the frequency with the magnet's pull, ω that without, b the
     * acceleration at the largest voltage, and d the largest displacement.
     */
    @Test
    void theRegulatorsPolesAreThoseOfTheSymmetricRootLocus() {
        String rotor = jeffcott(
                "",
                "sensor s at d" + magnet("a", "d")
                        + "lqr c { sensors = [s]  actuators = [a]  max_displacement = 0.1 mm  max_voltage = 4 V }");
        double w2 = (SPRING - PULL) / DISK;
        double r = Math.pow(GAIN * 4 / DISK / 1e-4, 2);
        Complex pole = roots(
                        new Complex(w2 * w2 + r),
                        Complex.ZERO,
                        new Complex(2 * w2 - r / (JEFFCOTT * JEFFCOTT)),
                        Complex.ZERO,
                        Complex.ONE)
                .stream()
                .filter(root -> root.getReal() < 0 && root.getImaginary() > 0)
                .findFirst()
                .orElseThrow();
        ModalResult result = Runs.run(ModalResult.class, rotor + "modal m of r { modes = 4 }");
        assertEquals(List.of(), result.warnings());
        assertClose(pole.getImaginary(), result.modes().get(0).frequency(), 1e-6);
        assertClose(
                -2 * Math.PI * pole.getReal() / pole.getImaginary(),
                result.modes().get(0).logDec(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.5 m, 0.3 m, uncontrollable", "0.3 m, 0.5 m, unobservable"})
    void aModeWithANodeAtTheDeviceIsAClearError(String actuator, String sensor, String code) {
        SolverInput input = Runs.input(beam(
                "timoshenko",
                "",
                PINS + " sensor s at " + sensor + magnet("a", actuator)
                        + "lqr c { sensors = [s]  actuators = [a]  modes = 4  max_displacement = 0.1 mm "
                        + " max_voltage = 4 V }"));
        List<Diagnostic> found = Engine.check(input);
        assertEquals(List.of(code), Runs.codes(found));
        assertTrue(found.get(0).message().contains("modes 3 and 4"), found::toString);
    }

    @Test
    void aSmartSpringIsShownFreeAndStuck() {
        Answer answer = answer(jeffcott(
                        "",
                        "smart_spring b at d { stiffness = 1e6 N/m  mass = 2 kg  static_friction = 0.2 "
                                + " dynamic_friction = 0.1  normal_force = 9 N }")
                + "modal m of r { modes = 2 }");
        assertClose(JEFFCOTT, ((ModalResult) answer.result()).modes().get(0).frequency(), 1e-9);
        assertClose(
                Math.sqrt((SPRING + 1e6) / (DISK + 2)),
                ((ModalResult) answer.stuck()).modes().get(0).frequency(),
                1e-9);
    }

    /** Rounding must not choose the rigid motions that the weights apply to. */
    @Test
    void aSymmetricLevitatedRotorSagsEvenly() {
        StaticResult sag = Runs.run(StaticResult.class, "sag", Runs.example("levitated-rotor"));
        var front = sag.sensors().get("front_gap");
        assertEquals(front.y(), sag.sensors().get("rear_gap").y(), 1e-6 * Math.abs(front.y()));
    }
}
