package dev.whirl.analysis;

import static dev.whirl.testing.Runs.HZ;
import static dev.whirl.testing.Runs.RPM;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.results.CampbellResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.RunResults;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.Summary;
import dev.whirl.results.Whirl;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The published rotors, run from the example files. Unless a test says otherwise, the expected values come from an
 * independent dense finite-element program, and must be met to 0.3 %. See docs/validation.md.
 */
class PublishedRotorsTest {
    private static final double TOLERANCE = 0.003;

    @Test
    void lalanneAndFerraris() {
        ModalResult result = Runs.run(ModalResult.class, "modes", Runs.example("three-disks"));
        assertClose(
                new double[] {55.41, 67.20, 157.89, 193.63, 249.84, 407.38, 446.64, 622.58, 714.36},
                Runs.frequencies(result, HZ),
                TOLERANCE);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void nelsonAndMcVaugh() {
        CampbellResult result = Runs.run(CampbellResult.class, Runs.example("stepped-rotor"));
        assertClose(new double[] {15477, 46747, 64758}, Runs.criticals(result, Whirl.BACKWARD), TOLERANCE);
        assertClose(new double[] {17160, 50128, 96084}, Runs.criticals(result, Whirl.FORWARD), TOLERANCE);
    }

    private static double firstBackward(String analysis, String text) {
        return Runs.criticals(Runs.run(CampbellResult.class, analysis, text), Whirl.BACKWARD)[0];
    }

    @ParameterizedTest
    @CsvSource({"fosd, 5759", "vam, 5766"})
    void zinbergAndSymonds(String theory, double expected) {
        assertClose(
                expected, firstBackward("boron_map", Runs.example("pinned-tube", "fosd }", theory + " }")), TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 6068, 6248",
        "15, 5328, 4720",
        "30, 4204, 3064",
        "45, 3122, 2252",
        "60, 2282, 1932",
        "75, 1889, 1833",
        "90, 1815, 1815"
    })
    void pinnedTubeOfOnePlyAngle(int angle, double fosd, double vam) {
        String text = Runs.example("pinned-tube", "theta = 30 deg", "theta = " + angle + " deg");
        assertClose(fosd, firstBackward("graphite_map", text), TOLERANCE);
        assertClose(vam, firstBackward("graphite_map", text.replace("fosd }", "vam }")), TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"90, 1408, 1409", "30, 2453, 2463", "0, 3942, 3986"})
    void ren(int angle, double onBearings, double onPins) {
        String text = Runs.example("thin-walled-rotor", "param theta = 30 deg", "param theta = " + angle + " deg");
        assertClose(onBearings, firstBackward("map", text), TOLERANCE);
        assertClose(
                onPins,
                firstBackward("map", text.replace("bearing ", "pin ").replace("{ stiffness = 1.75e7 N/m }", "")),
                TOLERANCE);
    }

    /** Ren (2013), table 2, with its two misprints corrected: 3.5160, 22.0345 and 61.6972, each less and plus the speed. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 2, 3.5, 4, 8})
    void renCantileverInTheRotatingFrame(double speed) {
        double unit = Math.sqrt(210e9 * 0.02 * 0.02 / 16 / 7850);
        ModalResult result = Runs.run(
                ModalResult.class,
                "rotor r { shaft { beam = euler_bernoulli  tube t { length = 1 m  outer_diameter = 20 mm  material ="
                        + " steel } } clamp root at 0 m } modal"
                        + " m of"
                        + " r { speed"
                        + " = " + speed * unit + " rad/s  modes = 6  frame = rotating }");
        double[] expected = DoubleStream.of(3.5160, 22.0345, 61.6972)
                .flatMap(still -> DoubleStream.of(Math.abs(still - speed), still + speed))
                .sorted()
                .toArray();
        double[] found = Runs.frequencies(result, unit);
        // The mesh is good to 0.01 % of the frequency at rest; the table has four decimals.
        for (int i = 0; i < 6; i++) {
            assertEquals(expected[i], found[i], 1e-4 * (expected[i] + speed));
        }
    }

    @ParameterizedTest
    @CsvSource({"angle_ply, 4110, 4895, 43.60", "cross_ply, 6308, 7518, 52.21", "quasi_isotropic, 5891, 7011, 49.94"})
    void kumar(String stack, double first, double second, double amplitude) {
        String text = Runs.example("composite-rotor", "material = quasi_isotropic", "material = " + stack);
        CampbellResult map = Runs.run(CampbellResult.class, "map", text.replace("damping = 500 N*s/m", ""));
        // Both references are backward. The second has a forward twin only 0.15 % above it, so the tolerance is tight.
        assertClose(new double[] {first, second}, Arrays.copyOf(Runs.criticals(map, Whirl.BACKWARD), 2), 5e-4);
        double[] x = Runs.run(ResponseResult.class, "bode", text)
                .sensors()
                .get("probe")
                .x();
        assertClose(amplitude, 1e6 * x[x.length - 1], 0.01);
    }

    @Test
    void pengTailShaftOnItsPrintedEndBearings() {
        String text = Runs.example("tail-shaft", "shaft {", "shaft { beam = rayleigh")
                .replaceAll("pin (.*)", "bearing $1 { stiffness = 1.15e7 N/m }");
        assertClose(
                new double[] {3181, 6573},
                Runs.criticals(Runs.run(CampbellResult.class, "map", text), Whirl.FORWARD),
                TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"0, 5000", "1750, 8977"})
    void zorziAndNelson(int damping, double threshold) {
        StabilityResult result = Runs.run(
                StabilityResult.class,
                "onset",
                Runs.example("internal-damping", "param bearing_damping = 1750", "param bearing_damping = " + damping));
        assertClose(threshold, result.threshold() / RPM, TOLERANCE);
        assertEquals(Whirl.FORWARD, result.mode().whirl());
    }

    /** The digits shown are all met. */
    @ParameterizedTest
    @CsvSource({
        "1, 990.61, 0.039460, 1.2243, 124.78",
        "2, 1279.95, 0.035313, 1.4742, 129.25",
        "5, 1559.51, 0.027854, 1.7307, 131.67"
    })
    void przybylowicz(int exponent, double stiffness, double damping, double mass, double threshold) {
        RunResults results = Engine.run(
                        Runs.input(Runs.example("graded-shaft", "param n = 2", "param n = " + exponent)),
                        Engine.Progress.NONE)
                .results();
        Summary.TubeSection section =
                ((Summary.OfRotor) results.machines().get("graded")).sections().get(0);
        assertClose(
                new double[] {stiffness, damping, mass},
                new double[] {section.bendingStiffness(), section.bendingDamping(), section.massPerLength()},
                5e-5);
        assertClose(
                threshold, ((StabilityResult) results.analyses().get("onset").result()).threshold(), 1e-4);
    }
}
