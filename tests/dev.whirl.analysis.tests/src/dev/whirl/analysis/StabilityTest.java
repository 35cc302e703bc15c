package dev.whirl.analysis;

import static dev.whirl.analysis.Beams.JEFFCOTT;
import static dev.whirl.analysis.Beams.PINS;
import static dev.whirl.analysis.Beams.SPRING;
import static dev.whirl.analysis.Beams.UNIT;
import static dev.whirl.analysis.Beams.beam;
import static dev.whirl.analysis.Beams.jeffcott;
import static dev.whirl.analysis.Beams.roots;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.results.ModalResult;
import dev.whirl.results.Mode;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.Whirl;
import dev.whirl.testing.RandomRotors;
import dev.whirl.testing.Runs;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Thresholds against closed forms, to the promised 0.01 %. */
class StabilityTest {
    private static final double ACCURACY = 1e-4;

    private static StabilityResult onset(String rotor, double to) {
        return Runs.run(StabilityResult.class, rotor + "stability s of r { to = " + to + " rad/s  points = 5 }");
    }

    private static String damper(double damping) {
        return "bearing damper at 0.5 m { damping = " + damping + " N*s/m }";
    }

    /** Smith's threshold: ω·(1 + external damping / internal damping). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 100, 1500})
    void kelvinVoigtDamping(double external) {
        StabilityResult result = onset(jeffcott("retardation = 1e-4 s", damper(external)), 4000);
        assertClose(JEFFCOTT * (1 + external / (1e-4 * SPRING)), result.threshold(), ACCURACY);
        assertClose(JEFFCOTT, result.mode().frequency(), ACCURACY);
        assertEquals(Whirl.FORWARD, result.mode().whirl());
    }

    /** Above the critical speed the loss feeds ηk into forward whirl, and the damper takes cω. */
    @Test
    void hystereticLossActsFromTheCriticalSpeedOrNever() {
        double balance = 0.02 * SPRING / JEFFCOTT;
        assertClose(
                JEFFCOTT,
                onset(jeffcott("loss_factor = 0.02", damper(0.9 * balance)), 4000)
                        .threshold(),
                ACCURACY);
        assertNull(onset(jeffcott("loss_factor = 0.02", damper(1.1 * balance)), 4000)
                .threshold());
    }

    /** The roots of λ² + ω²(1 ± iη) have the log decrement ±2π·tan(½·atan η), whatever the frequency. */
    @Test
    void aLossFactorGivesEveryModeTheSameDecrement() {
        ModalResult result = Runs.run(
                ModalResult.class,
                beam("euler_bernoulli", "loss_factor = 0.03", PINS) + "modal m of r { speed = " + 20 * UNIT
                        + " rad/s  modes = 6 }");
        double decrement = 2 * Math.PI * Math.tan(Math.atan(0.03) / 2);
        for (Mode mode : result.modes()) {
            assertClose(
                    mode.whirl() == Whirl.FORWARD && mode.frequency() < 20 * UNIT ? -decrement : decrement,
                    mode.logDec(),
                    1e-6);
        }
        assertEquals(
                3,
                result.modes().stream()
                        .filter(mode -> mode.whirl() == Whirl.FORWARD)
                        .count());
    }

    /** Dampers at the nodes of mode 5 calm every lower mode, and leave that one to go at its own critical speed. */
    @Test
    void aHighModeGoesFirst() {
        String dampers = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> "bearing b" + i + " at " + i / 5.0 + " m { damping = 3000 N*s/m }")
                .collect(Collectors.joining(" "));
        StabilityResult result = onset(beam("euler_bernoulli", "retardation = 1e-7 s", PINS + " " + dampers), 20_000);
        assertClose(25 * Math.PI * Math.PI * UNIT, result.threshold(), ACCURACY);
        assertEquals(5, result.mode().number());
    }

    /**
     * A rigid rotor whose bearings are cross-coupled in opposite senses flutters only where its bounce and its backward
     * tilt have nearly one frequency: (mλ² + 2cλ + 2k)(Id·λ² + (c/2 - iΩIp)λ + k/2) + q² = 0.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void aNarrowWindowBetweenTheListedSpeedsIsFound(double c) {
        double k = 1e6;
        double q = 1000;
        DoublePredicate unstable = speed -> {
            Complex spin = new Complex(c / 2, -2 * speed);
            return roots(
                            new Complex(k * k + q * q),
                            spin.multiply(2 * k).add(c * k),
                            spin.multiply(2 * c).add(2 * k + 10 * k),
                            spin.multiply(20).add(2 * c),
                            new Complex(20))
                    .stream()
                    .anyMatch(root -> root.getReal() > 1e-7);
        };
        double[] window = DoubleStream.iterate(620, speed -> speed < 645, speed -> speed + 0.02)
                .filter(unstable)
                .toArray();
        assertTrue(window.length > 0 && window[0] > 621 && window[window.length - 1] < 644);

        String bearing = "bearing %s { stiffness = 1e6 N/m  damping = " + c + " N*s/m  kxy = %s N/m  kyx = %s N/m } ";
        String rotor = beam(
                "euler_bernoulli",
                "",
                bearing.formatted("a at 0 m", q, -q) + bearing.formatted("b at 1 m", -q, q)
                        + "disk d at 0.5 m { mass = 20 kg  diametral_inertia = 1 kg*m^2  polar_inertia = 2 kg*m^2 }");
        assertClose(
                window[0],
                onset(rotor.replace("7850", "0").replace("210 GPa", "2e9 GPa"), 5000)
                        .threshold(),
                ACCURACY);
    }

    @Test
    void aMagnetThatOutpullsTheShaftDivergesAtRest() {
        StabilityResult result = onset(
                jeffcott("", "bearing magnet at d { stiffness = " + -1.01 * SPRING + " N/m  damping = 50 N*s/m }"),
                1000);
        assertEquals(0, result.threshold());
        assertEquals(StabilityResult.Growth.DIVERGENT, result.mode().growth());
        assertNull(onset(jeffcott("", "bearing magnet at d { stiffness = " + -0.99 * SPRING + " N/m }"), 1000)
                .threshold());
    }

    /** Cross-coupling q wins over damping c once q > cω, at any speed. */
    @Test
    void crossCouplingMakesARotorUnstableAtRest() {
        DoubleFunction<String> seal = q ->
                jeffcott("", "bearing seal at d { damping = 100 N*s/m  kxy = " + q + " N/m  kyx = " + -q + " N/m }");
        StabilityResult result = onset(seal.apply(101 * JEFFCOTT), 100);
        assertEquals(0, result.threshold());
        assertEquals(StabilityResult.Growth.OSCILLATING, result.mode().growth());
        assertNull(onset(seal.apply(99 * JEFFCOTT), 100).threshold());
    }

    /** With no damping and no cross-coupling, energy is conserved. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void aNeutralRotorIsNeverCalledUnstable(int seed) {
        String rotor = RandomRotors.rotor(seed, "").replaceAll("(retardation|kxy|kyx|cxx|cyy|cxy) = \\S+ \\S+", "");
        assertNull(onset(rotor, 3000).threshold());
    }
}
