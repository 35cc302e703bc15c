package dev.whirl.analysis;

import static dev.whirl.analysis.Beams.DIAMETER;
import static dev.whirl.analysis.Beams.DISK;
import static dev.whirl.analysis.Beams.EI;
import static dev.whirl.analysis.Beams.JEFFCOTT;
import static dev.whirl.analysis.Beams.MASS;
import static dev.whirl.analysis.Beams.PINS;
import static dev.whirl.analysis.Beams.SPRING;
import static dev.whirl.analysis.Beams.UNIT;
import static dev.whirl.analysis.Beams.beam;
import static dev.whirl.analysis.Beams.jeffcott;
import static dev.whirl.analysis.Beams.roots;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.results.BladeModalResult;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.Mode;
import dev.whirl.results.Whirl;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes and critical speeds against closed forms. The automatic mesh promises 0.1 %, and should give a tenth of that. */
class ClosedFormModesTest {
    private static final double MESH = 1e-4;

    private static ModalResult modal(String rotor, String query) {
        return Runs.run(ModalResult.class, rotor + "modal m of r { " + query + " }");
    }

    private static double[] pairs(double... betaL) {
        return Arrays.stream(betaL).flatMap(b -> DoubleStream.of(b * b, b * b)).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "pin a at 0 m  pin b at 1 m, 3.141592654, 6.283185307, 9.424777961",
        "clamp a at 0 m, 1.875104069, 4.694091133, 7.854757438",
        "clamp a at 0 m  clamp b at 1 m, 4.730040745, 7.853204624, 10.99560784",
        "'', 4.730040745, 7.853204624, 10.99560784",
        "pin a at 1 m, 3.926602312, 7.068582746, 10.21017612"
    })
    void eulerBernoulliBeams(String supports, double first, double second, double third) {
        ModalResult result = modal(beam("euler_bernoulli", "", supports), "modes = 6");
        assertClose(pairs(first, second, third), Runs.frequencies(result, UNIT), MESH);
        assertEquals(
                List.of(Whirl.BACKWARD, Whirl.FORWARD),
                result.modes().stream().limit(2).map(Mode::whirl).toList());
        assertTrue(result.modes().stream().allMatch(mode -> mode.logDec() == 0));
        assertEquals(supports.isEmpty() ? 4 : supports.equals("pin a at 1 m") ? 2 : 0, result.rigidBodyModes());
        assertClose(MASS, result.mass(), 1e-12);
    }

    /** The spinning Timoshenko beam on pins: (GAk² - mω²)(EIk² + GA - Jω² + 2JΩω) = (GAk)², with k = nπ/L. */
    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.05, 0.25})
    void aSpinningTimoshenkoBeamFromSlenderToStubby(double diameter) {
        double area = Math.PI / 4 * diameter * diameter;
        double ei = 210e9 * area * diameter * diameter / 16;
        double ga = 7.8 / 8.8 * 210e9 / 2.6 * area;
        double rotary = 7850 * area * diameter * diameter / 16;
        double speed = 20_000 * diameter;
        double[] expected = IntStream.rangeClosed(1, 3)
                .asDoubleStream()
                .flatMap(n -> DoubleStream.of(-speed, speed).map(spin -> {
                    double k = n * Math.PI;
                    double stiff = ga * k * k;
                    return new BrentSolver(1e-14, 1e-12)
                            .solve(
                                    200,
                                    w -> stiff * (ei * k * k - rotary * w * w + 2 * rotary * spin * w)
                                            - 7850
                                                    * area
                                                    * w
                                                    * w
                                                    * (ei * k * k + ga - rotary * w * w + 2 * rotary * spin * w),
                                    0,
                                    Math.sqrt(stiff / (7850 * area)));
                }))
                .sorted()
                .toArray();
        ModalResult result = modal(
                beam("timoshenko", "", PINS).replace("50 mm", diameter + " m"),
                "modes = 6  speed = " + speed + " rad/s");
        assertClose(expected, Runs.frequencies(result, 1), MESH);
    }

    /** The Rayleigh beam on pins: Ω² = EIk⁴/(m - Jk²) forward and EIk⁴/(m + 3Jk²) backward. */
    @ParameterizedTest
    @CsvSource({"2, 2", "7, 4", "200, 12"})
    void criticalSpeedsDoNotDependOnTheGridOrTheModeCount(int points, int modes) {
        CampbellResult result = Runs.run(
                CampbellResult.class,
                beam("rayleigh", "", PINS) + "campbell c of r { to = 60000 rpm  points = " + points + "  modes = "
                        + modes + " }");
        DoubleFunction<double[]> exact = share -> DoubleStream.of(1, 2, 3)
                .map(n -> n * Math.PI)
                .map(k -> k * k * UNIT / Math.sqrt(1 + share * k * k * DIAMETER * DIAMETER / 16) / Runs.RPM)
                .toArray();
        assertClose(exact.apply(-1), Runs.criticals(result, Whirl.FORWARD), MESH);
        assertClose(exact.apply(3), Runs.criticals(result, Whirl.BACKWARD), MESH);
        assertEquals(6, result.criticalSpeeds().size());
    }

    @Test
    void twinCriticalSpeedsAreBothListed() {
        CampbellResult result = Runs.run(
                CampbellResult.class, beam("euler_bernoulli", "", PINS) + "campbell c of r { to = 30000 rpm }");
        assertEquals(
                List.of(Whirl.BACKWARD, Whirl.FORWARD, Whirl.BACKWARD, Whirl.FORWARD),
                result.criticalSpeeds().stream()
                        .map(CampbellResult.CriticalSpeed::whirl)
                        .toList());
    }

    @Test
    void identicalSpansGiveEveryCopyOfARepeatedRoot() {
        ModalResult result = modal(
                beam(
                        "euler_bernoulli",
                        "",
                        "clamp a at 0 m  clamp b at 0.25 m  clamp c at 0.5 m  clamp d at 0.75 m  clamp e at 1 m"),
                "modes = 10");
        double b = 4 * 4.730040745;
        assertClose(pairs(b, b, b, b, 4 * 7.853204624), Runs.frequencies(result, UNIT), MESH);
    }

    /** A free rigid body nutates at the speed times Ip/Id. It never meets the speed, so it is no critical. */
    @Test
    void aFreeRotorNutates() {
        String rotor = beam("timoshenko", "", "");
        double polar = DIAMETER * DIAMETER / 8;
        Mode nutation = modal(rotor, "speed = 100 rad/s").modes().get(0);
        assertClose(100 * polar / (1.0 / 12 + polar / 2), nutation.frequency(), MESH);
        assertEquals(Whirl.FORWARD, nutation.whirl());
        CampbellResult map = Runs.run(CampbellResult.class, rotor + "campbell c of r { to = 20000 rpm }");
        assertEquals(2, map.criticalSpeeds().size());
        assertClose(22.37 * UNIT, map.criticalSpeeds().get(0).speed(), 0.02);
        assertEquals(List.of(), map.warnings());
    }

    /** With z = x + iy the bearing gives mλ² + (c - i·cxy)λ + k - i·kxy = 0. A negative imaginary part is backward whirl. */
    @Test
    void crossCoupledStiffnessAndDampingHaveTheDocumentedSigns() {
        ModalResult result = modal(
                jeffcott(
                        "",
                        "bearing seal at d { kxy = 2e5 N/m  kyx = -2e5 N/m  damping = 900 N*s/m  cxy = 400 N*s/m  cyx"
                                + " = -400 N*s/m }"),
                "modes = 2");
        for (Complex root : roots(new Complex(SPRING, -2e5), new Complex(900, -400), new Complex(DISK))) {
            Mode mode = result.modes().stream()
                    .filter(each -> each.whirl() == (root.getImaginary() > 0 ? Whirl.FORWARD : Whirl.BACKWARD))
                    .findFirst()
                    .orElseThrow();
            assertClose(Math.abs(root.getImaginary()), mode.frequency(), 1e-8);
            assertClose(-2 * Math.PI * root.getReal() / Math.abs(root.getImaginary()), mode.logDec(), 1e-7);
        }
    }

    @Test
    void aRotorWithFewerModesThanAskedSaysSo() {
        ModalResult result = modal(jeffcott("", "bearing b at d { kxx = 1e6 N/m  kyy = 2e6 N/m }"), "modes = 6");
        assertClose(
                new double[] {Math.sqrt((SPRING + 1e6) / DISK), Math.sqrt((SPRING + 2e6) / DISK)},
                Runs.frequencies(result, 1),
                1e-9);
        assertEquals(
                List.of(Whirl.PLANAR, Whirl.PLANAR),
                result.modes().stream().map(Mode::whirl).toList());
        assertEquals(List.of("fewer-modes"), Runs.codes(result.warnings()));
    }

    /** A disk at mid-span bounces at one frequency, and its backward tilt, Id·ω² + IpΩω = 12EI/L, falls through it. */
    @Test
    void branchesAreFollowedThroughACrossingOfTheSameWhirl() {
        CampbellResult result = Runs.run(
                CampbellResult.class,
                jeffcott("", "disk e at d { mass = 0 kg  diametral_inertia = 1 kg*m^2  polar_inertia = 2 kg*m^2 }")
                        + "campbell c of r { to = 3000 rad/s  points = 11  modes = 4 }");
        assertEquals(4, result.branches().size());
        for (int i = 0; i < 11; i++) {
            double speed = result.speeds()[i];
            int point = i;
            double tilt = Math.sqrt(speed * speed + 12 * EI);
            assertClose(
                    new double[] {JEFFCOTT, JEFFCOTT, tilt - speed, tilt + speed},
                    result.branches().stream()
                            .mapToDouble(branch -> branch.frequency()[point])
                            .toArray(),
                    1e-8);
        }
        assertTrue(result.branches().get(2).frequency()[10] < JEFFCOTT);
    }

    @Test
    void aConeIsTheLimitOfManySteps() {
        String steps = IntStream.range(0, 200)
                .mapToObj(i -> "tube t" + i + " { length = 2 mm  outer_diameter = " + (80 - 0.3 * (i + 0.5))
                        + " mm  inner_diameter = 10 mm  material = steel  elements = 1 }")
                .collect(Collectors.joining("\n"));
        ModalResult cone = modal(
                "rotor r { shaft { tube t { length = 0.4 m  outer_diameter = 80 mm to 20 mm  inner_diameter = 10 mm "
                        + " material = steel } } clamp a at 0 m }",
                "modes = 6");
        assertClose(
                Runs.frequencies(modal("rotor r { shaft { " + steps + " } clamp a at 0 m }", "modes = 6"), 1),
                Runs.frequencies(cone, 1),
                2 * MESH);
    }

    /** Two programs, one answer: the finite elements and the blade's polynomials solve the same graded cantilever. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 50})
    void anAxiallyGradedTubeAgreesWithTheBlade(double exponent) {
        String material =
                "grading g { from = aluminium  to = alumina  exponent = " + exponent + "  direction = axial }";
        BladeModalResult blade = Runs.run(
                BladeModalResult.class,
                material + " blade b { length = 1 m  diameter = 20 mm  material = g } modal m of b { modes = 4 }");
        ModalResult tube = modal(
                material
                        + " rotor r { shaft { beam = euler_bernoulli  tube t { length = 1 m  outer_diameter = 20 mm "
                        + " material = g } } clamp a at 0 m }",
                "modes = 4");
        assertClose(
                blade.modes().stream()
                        .mapToDouble(BladeModalResult.BladeMode::frequency)
                        .toArray(),
                Runs.frequencies(tube, 1),
                1e-3);
        assertClose(Math.PI * 1e-4 * (2700 + 990 / (exponent + 1)), tube.mass(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "timoshenko, 1e-5",
        "timoshenko, 1e-3",
        "euler_bernoulli, 1e-5",
        "euler_bernoulli, 1.1e-4",
        "rayleigh, 1e-3"
    })
    void partsThatNearlyCoincideChangeNothing(String theory, double gap) {
        double[] plain = Runs.frequencies(modal(beam(theory, "", PINS), ""), 1);
        assertClose(
                plain,
                Runs.frequencies(
                        modal(beam(theory, "", PINS + " sensor a at 0.3 m  sensor b at a + " + gap + " m"), ""), 1),
                MESH);
    }

    @Test
    void aVeryFineMeshLosesNoDigits() {
        ModalResult result = modal(
                beam("euler_bernoulli", "", PINS).replace("material = m", "material = m  elements = 1500"),
                "modes = 4");
        assertEquals(1500, result.elements());
        assertClose(pairs(Math.PI, 2 * Math.PI), Runs.frequencies(result, UNIT), 1e-7);
    }

    @Test
    void aCoarseFixedMeshIsKeptAndFlagged() {
        ModalResult result = modal(
                beam("timoshenko", "", PINS + " sensor s at 0.3 m")
                        .replace("material = m", "material = m  elements = 3"),
                "modes = 6");
        assertEquals(3, result.elements());
        assertEquals(List.of("mesh-not-converged"), Runs.codes(result.warnings()));
    }

    /** Without shear an unbalanced laminate must still be the slender limit of the full theory. */
    @Test
    void aRayleighBeamLetsTheCoupledShearStrainDevelop() {
        String rotor =
                "stack s { lamina = graphite_epoxy  plies = [30]4 } rotor r { shaft { beam = %s  tube t { length = 4 m"
                        + "  outer_diameter = 20 mm  inner_diameter = 18 mm  material = s } } pin a at 0 m  pin b at 4 m"
                        + " }";
        assertClose(
                Runs.frequencies(modal(rotor.formatted("timoshenko"), "modes = 2"), 1),
                Runs.frequencies(modal(rotor.formatted("rayleigh"), "modes = 2"), 1),
                1e-3);
    }
}
