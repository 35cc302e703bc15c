package dev.whirl.analysis;

import static dev.whirl.analysis.Beams.DISK;
import static dev.whirl.analysis.Beams.EI;
import static dev.whirl.analysis.Beams.JEFFCOTT;
import static dev.whirl.analysis.Beams.MASS;
import static dev.whirl.analysis.Beams.PINS;
import static dev.whirl.analysis.Beams.SPRING;
import static dev.whirl.analysis.Beams.UNIT;
import static dev.whirl.analysis.Beams.beam;
import static dev.whirl.analysis.Beams.jeffcott;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.numerics.SolverException;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.StaticResult;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Static and unbalance responses against closed forms. */
class ClosedFormLoadsTest {
    private static final double WEIGHT = 9.80665 * MASS;

    @Test
    void aTimoshenkoBeamOnBearingsSags() {
        StaticResult result = Runs.run(
                StaticResult.class,
                beam(
                                "timoshenko",
                                "",
                                "bearing a at 0 m { stiffness = 1e7 N/m } bearing b at 1 m { stiffness = 1e7 N/m }"
                                        + " sensor s at 0.5 m")
                        + "static s of r");
        double ga = 7.8 / 8.8 * 210e9 / 2.6 * MASS / 7850;
        double sag = WEIGHT * (5 / (384 * EI) + 1 / (8 * ga) + 0.5e-7);
        assertClose(-sag, result.sensors().get("s").y(), 1e-8);
        assertClose(sag, result.maxDeflection(), 1e-8);
        assertClose(WEIGHT / 8, Arrays.stream(result.momentY()).max().orElseThrow(), 1e-8);
        assertClose(WEIGHT / 2, result.supports().get("a").forceY(), 1e-8);
        assertEquals(0.5, result.maxMomentAt(), 1e-9);
    }

    @Test
    void aProppedCantileverWithADiskOnThePinSharesItsWeight() {
        StaticResult result = Runs.run(
                StaticResult.class,
                beam("euler_bernoulli", "", "clamp a at 0 m  pin b at 1 m  disk d at b { mass = 3 kg }")
                        + "static s of r");
        assertClose(5 * WEIGHT / 8, result.supports().get("a").forceY(), 1e-6);
        assertClose(3 * WEIGHT / 8 + 3 * 9.80665, result.supports().get("b").forceY(), 1e-6);
        assertClose(WEIGHT / 8, result.supports().get("a").moment(), 1e-6);
        assertClose(-WEIGHT / 8, result.momentY()[0], 1e-6);
        assertEquals(0, result.momentY()[result.z().length - 1], 1e-6 * WEIGHT);
    }

    @Test
    void aRotorThatIsFreeInOneDirectionHasNoStaticAnswer() {
        String text =
                beam("timoshenko", "", "bearing a at 0 m { kxx = 1e7 N/m } bearing b at 1 m { stiffness = 1e7 N/m }")
                        + "static s of r";
        assertTrue(assertThrows(SolverException.class, () -> Runs.run(StaticResult.class, text))
                .getMessage()
                .contains("free to move"));
    }

    /** The peak, e/(2ζ√(1 - ζ²)) at ω/√(1 - 2ζ²), is 0.2 % wide, and no listed speed is near it. */
    @Test
    void aJeffcottRotorAndItsNarrowPeak() {
        double zeta = 0.001;
        double damping = 2 * zeta * DISK * JEFFCOTT;
        ResponseResult result = Runs.run(
                ResponseResult.class,
                jeffcott("", "bearing b at d { damping = " + damping + " N*s/m }")
                        + "response u of r { to = 1000 rad/s  points = 5 }");
        ResponseResult.Reading disk = result.sensors().get("d");
        for (int i = 1; i < 5; i++) {
            double speed = result.speeds()[i];
            Complex expected = new Complex(1e-4 * DISK * speed * speed)
                    .divide(new Complex(SPRING - DISK * speed * speed, damping * speed));
            assertClose(expected.abs(), disk.x()[i], 1e-8);
            assertEquals(expected.getArgument(), disk.xPhase()[i], 1e-8);
            assertEquals(1, Math.sin(disk.xPhase()[i] - disk.yPhase()[i]), 1e-8, "y follows x by a quarter turn");
            assertClose(
                    expected.abs() * SPRING / 2, result.supports().get("left").force()[i], 1e-7);
        }
        assertEquals(1, disk.peaks().size());
        assertClose(
                1e-4 / (2 * zeta * Math.sqrt(1 - zeta * zeta)),
                disk.peaks().get(0).major(),
                1e-6);
        assertClose(
                JEFFCOTT / Math.sqrt(1 - 2 * zeta * zeta), disk.peaks().get(0).speed(), 1e-6);
    }

    /** A uniformly eccentric beam on pins: w(L/2) = e·(1/(2 cos u) + 1/(2 cosh u) - 1), with u = βL/2. */
    @Test
    void anEccentricShaft() {
        String rotor = beam("euler_bernoulli", "retardation = 1e-5 s  loss_factor = 0.02", PINS)
                .replace("material = m", "material = m  eccentricity = 0.1 mm  eccentricity_phase = 30 deg");
        ResponseResult.Reading middle = Runs.run(ResponseResult.class, rotor + "response u of r { speed = 400 rad/s }")
                .sensors()
                .get("mid_length");
        double u = Math.sqrt(400 / UNIT) / 2;
        // A circular synchronous whirl strains the shaft steadily, so internal damping plays no part.
        assertClose(1e-4 * (0.5 / Math.cos(u) + 0.5 / Math.cosh(u) - 1), middle.x()[0], 1e-4);
        assertEquals(Math.PI / 6, middle.xPhase()[0], 1e-9);
    }

    @Test
    void oppositeUnbalancesCancel() {
        ResponseResult result = Runs.run(
                ResponseResult.class,
                jeffcott("", "unbalance trim at d { amount = 2000 g*mm  phase = 180 deg }")
                        + "response u of r { speed = 300 rad/s }");
        assertEquals(0, result.sensors().get("d").major()[0], 1e-15);
    }

    @Test
    void anUndampedResonanceAndAnUnstableRotorAreFlagged() {
        ResponseResult undamped =
                Runs.run(ResponseResult.class, jeffcott("", "") + "response u of r { to = 1000 rad/s }");
        assertEquals(List.of("undamped-resonance"), Runs.codes(undamped.warnings()));
        assertEquals(List.of(), undamped.sensors().get("d").peaks());
        assertEquals(
                List.of("unstable"),
                Runs.codes(Runs.run(
                                ResponseResult.class,
                                jeffcott("retardation = 1e-4 s", "") + "response u of r { speed = 1000 rad/s }")
                        .warnings()));
    }
}
