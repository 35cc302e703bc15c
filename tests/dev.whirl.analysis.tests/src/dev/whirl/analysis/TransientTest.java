package dev.whirl.analysis;

import static dev.whirl.analysis.Beams.DISK;
import static dev.whirl.analysis.Beams.EI;
import static dev.whirl.analysis.Beams.JEFFCOTT;
import static dev.whirl.analysis.Beams.SPRING;
import static dev.whirl.analysis.Beams.beam;
import static dev.whirl.analysis.Beams.jeffcott;
import static dev.whirl.analysis.Beams.roots;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.json.RecordWriter;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.TransientResult;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs in time against closed forms and against the frequency domain. The default accuracy is 0.2 %. */
class TransientTest {
    private static final double ACCURACY = 0.002;
    private static final String MAGNET =
            " sensor s at d  magnetic_actuator a at d { turns = 400  pole_area = 4 cm^2  gap = 1 mm  bias = 2 A "
                    + " amplifier_gain = 1 A/V %s } ";

    private static TransientResult run(String rotor, String properties) {
        return Runs.run(TransientResult.class, rotor + "transient t of r { " + properties + " }");
    }

    private static String balanced(String rotor) {
        return rotor.replace("eccentricity = 0.1 mm", "");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void aLinearRunSettlesOnTheHarmonicResponse(int seed) {
        Random random = new Random(seed);
        String bearing = " { kxx = 2e6 N/m  kyy = 3e6 N/m  kxy = 2e5 N/m  damping = 4000 N*s/m }";
        String rotor = beam(
                        List.of("timoshenko", "rayleigh").get(seed % 2),
                        "retardation = 2e-5 s",
                        "bearing a at 0 m" + bearing + " bearing b at 0.8 m" + bearing + " sensor s at 0.3 m"
                                + " disk d at " + random.nextInt(1000)
                                + " mm { outer_diameter = 250 mm  width = 20 mm  material = steel  eccentricity = 20"
                                + " um  eccentricity_phase = 40 deg }")
                .replace("material = m", "material = m  elements = 150  eccentricity = 10 um");
        int speed = 200 + random.nextInt(1200);
        ResponseResult.Reading harmonic = Runs.run(
                        ResponseResult.class, rotor + "response u of r { speed = " + speed + " rad/s }")
                .sensors()
                .get("s");
        TransientResult result = run(
                rotor,
                "from = " + 2 * random.nextInt(speed) + " rad/s  to = " + speed
                        + " rad/s  ramp = 0.2 s  duration = 1.2 s");
        TransientResult.Reading reading = result.sensors().get("s");
        assertClose(
                new double[] {harmonic.x()[0], harmonic.y()[0]},
                new double[] {reading.finalX(), reading.finalY()},
                0.005);
        assertEquals(0, result.energy().imbalance(), 0.01);

        // The Hann window loses up to 15 % between two lines of the spectrum.
        double[] spectrum = reading.spectrum().amplitude().get(0);
        int top = IntStream.range(0, spectrum.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> spectrum[i]))
                .orElseThrow();
        assertEquals(
                speed, reading.spectrum().frequency()[top], reading.spectrum().frequency()[0]);
        assertClose(0.925 * harmonic.major()[0], spectrum[top], 0.09);
    }

    /** x = (I/mω)·sin ωt, about the sag mg/k. */
    @Test
    void anImpulseRingsAboutTheSag() {
        TransientResult.Reading disk = run(
                        balanced(jeffcott("", "")),
                        "speed = 0 rpm  duration = 0.1 s  gravity = 9.81 m/s^2  impulse at d { time = 10 ms  x = 3 N*s"
                                + " }")
                .sensors()
                .get("d");
        assertClose(3 / (DISK * JEFFCOTT), disk.peakX(), ACCURACY);
        assertClose(3 / (DISK * JEFFCOTT), disk.finalX(), ACCURACY);
        assertClose(DISK * 9.81 / SPRING, disk.peakY(), 1e-9);
        assertTrue(IntStream.range(0, disk.historyX().time().length)
                .allMatch(i -> disk.historyX().time()[i] > 0.01
                        || Math.abs(disk.historyX().value()[i]) < 1e-15));
    }

    /** A free mass keeps its centre of gravity where it was, however the spin changes: z = -e·(exp(iθ) - 1). */
    @Test
    void theUnbalanceHasItsTangentialForce() {
        String rotor =
                "rotor r { shaft { tube t { length = 0.1 m  outer_diameter = 50 mm  material = steel  eccentricity ="
                        + " 0.1 mm } } }";
        TransientResult.Reading middle = run(rotor, "to = 100 rad/s  ramp = 0.2 s  step = 20 us")
                .sensors()
                .get("mid_length");
        assertClose(2e-4, middle.peakX(), ACCURACY);
        assertClose(1e-4, middle.peakY(), ACCURACY);
    }

    /**
     * The WKB solution of Id·ψ'' - i·Ip·(Ωψ)' + kψ = 0. With a = ΩIp/2Id and W² = k/Id + a², both relative to W at rest,
     * the two whirls have the amplitudes √((W ± a)/W). Without the term their sum would be the same, so the ratio of the
     * spectrum's two peaks, W + a, is checked as well.
     */
    @Test
    void theGyroscopicMomentHasItsAngularAccelerationTerm() {
        String rotor = balanced(jeffcott(
                "",
                "disk e at d { mass = 0 kg  diametral_inertia = 1 kg*m^2  polar_inertia = 2 kg*m^2 } sensor s"
                        + " at 0.25 m"));
        TransientResult.Reading quarter = run(
                        rotor,
                        "to = 2000 rad/s  ramp = 0.5 s  duration = 1 s  displacement at 0.25 m { x = 10 um } "
                                + " displacement at 0.75 m { x = -10 um }")
                .sensors()
                .get("s");
        double radius = Arrays.stream(quarter.envelope().radius())
                .skip(quarter.envelope().radius().length - 8L)
                .max()
                .orElseThrow();
        double a = 2000 / Math.sqrt(12 * EI);
        double w = Math.hypot(1, a);
        assertClose(
                (Math.sqrt((w + a) / w) + Math.sqrt((w - a) / w)) / 2,
                radius
                        / Arrays.stream(quarter.envelope().radius())
                                .skip(1)
                                .limit(3)
                                .max()
                                .orElseThrow(),
                0.02);
        double[] spectrum = quarter.spectrum().amplitude().get(0);
        Function<Boolean, Double> power = fast -> IntStream.range(0, spectrum.length)
                .filter(i -> quarter.spectrum().frequency()[i] > 2000 == fast)
                .mapToDouble(i -> spectrum[i] * spectrum[i])
                .sum();
        assertClose(w + a, Math.sqrt(power.apply(true) / power.apply(false)), 0.02);
    }

    /** Coulomb's oscillator loses 2F/k each half cycle, and sticks for good once static friction can hold it. */
    @Test
    void frictionStopsAFreeVibrationDead() {
        double lost = 2 * 100 / SPRING;
        String rotor = balanced(jeffcott(
                "",
                "smart_spring b at d { stiffness = 1e13 N/m  mass = 1 kg  static_friction = 0.15 "
                        + " dynamic_friction = 0.1  normal_force = 1000 N }"));
        TransientResult result =
                run(rotor, "speed = 0 rpm  duration = 0.1 s  displacement at d { x = " + 5.7 * lost + " m }");
        // 0.7 of a loss is a force of 140 N: above sliding friction, but below static.
        assertClose(0.7 * lost, result.sensors().get("d").finalX(), 0.005);
        TransientResult.Slip slip = result.smartSprings().get("b");
        assertEquals(1, slip.slips().size());
        assertClose(5 * Math.PI / JEFFCOTT, slip.slips().get(0).to(), 0.005);
        assertClose(SPRING * lost * lost * (5.7 * 5.7 - 0.7 * 0.7) / 2, slip.energy(), 0.005);
    }

    @Test
    void twoSpringsOfHalfTheSizeActAsOneAndAScheduleSetsTheirForce() {
        String spring =
                "smart_spring %s at d { stiffness = %s N/m  mass = %s kg  static_friction = 0.1  dynamic_friction ="
                        + " 0.1  %s } ";
        String runUp = "to = 600 rad/s  ramp = 0.5 s";
        TransientResult one = run(jeffcott("", spring.formatted("a", 2e6, 2, "normal_force = 1788 N")), runUp);
        TransientResult two = run(
                jeffcott(
                        "",
                        spring.formatted("a", 1e6, 1, "voltage = 300 V  force_per_volt = 447 N / 150 V")
                                + spring.formatted(
                                        "b",
                                        1e6,
                                        1,
                                        "setpoint at 700 rad/s { normal_force = 894 N } setpoint at 800 rad/s {"
                                                + " normal_force = 0 N }")),
                runUp);
        assertClose(one.sensors().get("d").peakX(), two.sensors().get("d").peakX(), 2 * ACCURACY);
        assertClose(
                one.smartSprings().get("a").energy() / 2,
                two.smartSprings().get("b").energy(),
                0.01);
        assertClose(300, two.smartSprings().get("a").peakVoltage(), 1e-9);
    }

    /** The balance k·x = kmag·i0²·(1/(g - x)² - 1/(g + x)²) + weight, which the linear law misses. */
    @Test
    void aMagnetHasItsFullForceLaw() {
        double pull = 4e-7 * Math.PI * 4e-4 * 400 * 400 / 4 * 4;
        double sag = new BrentSolver(1e-14)
                .solve(
                        100,
                        x -> SPRING * x - pull * (Math.pow(1e-3 - x, -2) - Math.pow(1e-3 + x, -2)) - DISK * 60,
                        0,
                        5.6e-4);
        String rotor = balanced(jeffcott("", MAGNET.formatted("") + "bearing damper at d { damping = 1e4 N*s/m }"));
        assertClose(
                sag,
                run(rotor, "speed = 0 rpm  duration = 0.2 s  gravity = 60 m/s^2")
                        .sensors()
                        .get("s")
                        .finalY(),
                ACCURACY);
        assertTrue(sag > 1.05 * DISK * 60 / (SPRING - 4 * pull / 1e-9));
    }

    @Test
    void aSaturatedActuatorSaysSoAndContactEndsTheRun() {
        String rotor = jeffcott(
                "",
                MAGNET.formatted("max_current = 2.2 A")
                        + "pid c { sensor = s  actuator = a  kp = 2000 V/m  kd = 30 V*s/m }");
        TransientResult result = run(rotor.replace("0.1 mm", "0.3 mm"), "to = 600 rad/s  ramp = 0.5 s");
        assertEquals(TransientResult.Reason.CONTACT, result.stopped().reason());
        assertEquals(List.of("saturation", "contact"), Runs.codes(result.warnings()));
        assertTrue(
                result.actuators().get("a").saturated() > 0 && result.stopped().time() < 0.5);
    }

    /** Kumar's derivative gain damps at ten million a second, far beyond any step. */
    @Test
    void aVeryStiffLoopStaysStable() {
        String text = Runs.example("magnetic-actuators")
                + "transient t of single { to = 15000 rpm  ramp = 0.1 s  duration = 0.4 s }";
        TransientResult result = Runs.run(TransientResult.class, "t", text);
        assertClose(0.661, result.actuators().get("coil1").peaks().peakCurrent(), 0.05);
        assertNull(result.stopped());
    }

    /** The growth rate of Smith's rotor gives the time at which a micron becomes a metre. */
    @Test
    void aRunThatDivergesEndsWithItsTimeAndReason() {
        double damping = 1e-3 * SPRING;
        double growth = roots(new Complex(SPRING, -1500 * damping), new Complex(damping), new Complex(DISK)).stream()
                .mapToDouble(Complex::getReal)
                .max()
                .orElseThrow();
        TransientResult result = run(
                balanced(jeffcott("retardation = 1e-3 s", "")),
                "speed = 1500 rad/s  duration = 10 s  displacement at d { x = 2 um }");
        assertEquals(TransientResult.Reason.DIVERGED, result.stopped().reason());
        assertClose(Math.log(1e6) / growth, result.stopped().time(), 0.03);
        assertEquals(List.of("unstable", "diverged"), Runs.codes(result.warnings()));
        assertFalse(RecordWriter.write(result)
                .replace("\"envelope\": null", "")
                .replace("\"property\": null", "")
                .contains("null"));
    }

    @Test
    void peaksComeFromEveryStepAndTheHistoryStaysSmall() {
        TransientResult.Reading disk = run(
                        balanced(jeffcott("", "bearing damper at d { damping = 3000 N*s/m }")),
                        "speed = 0 rpm  duration = 8 s  step = 20 us  impulse at d { time = 3.3 s  y = 1 N*s }")
                .sensors()
                .get("d");
        double zeta = 3000 / (2 * DISK * JEFFCOTT);
        assertClose(
                Math.exp(-zeta * Math.acos(zeta) / Math.sqrt(1 - zeta * zeta)) / (DISK * JEFFCOTT),
                disk.peakY(),
                ACCURACY);
        assertTrue(disk.historyY().time().length <= 2000);
    }

    @Test
    void aFixedStepThatIsTooLongIsFlagged() {
        assertEquals(
                List.of("step-not-converged"),
                Runs.codes(run(jeffcott("", ""), "to = 600 rad/s  ramp = 0.5 s  step = 2 ms")
                        .warnings()));
    }

    /** Under that gain a blow drives the coils from one limit to the other within a step. */
    @Test
    void aVeryStiffLoopSurvivesSaturation() {
        String text = Runs.example("magnetic-actuators", "bias = 5 A", "bias = 5 A  max_current = 8 A")
                + "transient t of twin { speed = 3000 rpm  duration = 20 ms  accuracy = 5 %  impulse at wheel { time ="
                + " 5 ms  x = 0.5 N*s  y = 0.2 N*s } }";
        TransientResult result = Runs.run(TransientResult.class, "t", text);
        assertTrue(result.actuators().get("coil1").saturated() > 0);
        assertEquals(0, result.energy().imbalance(), 0.05);
        assertNull(result.stopped());
    }
}
