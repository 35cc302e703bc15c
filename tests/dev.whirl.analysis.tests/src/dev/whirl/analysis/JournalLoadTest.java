package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.analysis.statics.JournalLoads;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.JournalBearing;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.numerics.SolverException;
import dev.whirl.results.EmulationResult;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.TransientResult;
import dev.whirl.testing.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The load of a journal bearing, against the statics of beams and Ocvirk's closed forms. */
class JournalLoadTest {
    private static final double G = 9.80665;
    private static final double PER_METRE = 7850 * Math.PI / 4 * 0.05 * 0.05;

    private static String journal(String name, double position, String more) {
        return "journal_bearing %s at %s m { diameter = 50 mm width = 20 mm clearance = 50 µm viscosity = 0.02 Pa*s %s }\n"
                .formatted(name, position, more);
    }

    private static String rotor(String parts, String analysis) {
        return """
            rotor r { shaft { beam = euler_bernoulli tube t { length = 1 m outer_diameter = 50 mm material = steel } }
              %s }
            %s
            """.formatted(parts, analysis);
    }

    private static String between(String more, String analysis) {
        return rotor(
                "disk d at 0.5 m { mass = 85 kg } sensor s at 0 m " + journal("a", 0, more) + journal("b", 1, more),
                analysis);
    }

    private static double[] loads(String text) {
        return ((Rotor) JournalLoads.filledIn(Runs.rotor(text)))
                .parts(JournalBearing.class).stream()
                        .mapToDouble(JournalBearing::load)
                        .toArray();
    }

    private static List<String> doubts(String text) {
        SolverInput input = Runs.input(text);
        return JournalLoads.doubts(input.machines().get(0), input.units()).stream()
                .map(Diagnostic::part)
                .toList();
    }

    @Test
    void theDefaultIsTheReactionAndALoadFarFromItWarns() {
        String onset = "stability onset of r { from = 500 rpm to = 12000 rpm }";
        StabilityResult byDefault = Runs.run(StabilityResult.class, between("", onset));
        StabilityResult typed =
                Runs.run(StabilityResult.class, between("load = " + (85 + PER_METRE) * G / 2 + " N", onset));
        assertClose(typed.threshold(), byDefault.threshold(), 1e-5);
        assertFalse(Runs.codes(typed.warnings()).contains("journal-load"));
        assertFalse(Runs.codes(byDefault.warnings()).contains("journal-load"));
        assertTrue(Runs.codes(Runs.run(StabilityResult.class, between("load = 50 N", onset))
                        .warnings())
                .contains("journal-load"));
        assertEquals(List.of("a", "b"), doubts(between("load = 4920 N", "")));
    }

    @Test
    void twoSpansOnThreeBearingsShareTheWeightAsThreeTenThreeAndDependOnAlignment() {
        String text = rotor(journal("a", 0, "") + journal("b", 0.5, "") + journal("c", 1, ""), "");
        double weight = PER_METRE * G;
        assertClose(new double[] {3 * weight / 16, 10 * weight / 16, 3 * weight / 16}, loads(text), 1e-5);
        // Lifting the middle by 25 µm takes 48·EI·δ/L³ = 77 N of its 94 N, and an end a quarter of that.
        assertEquals(List.of("a", "b", "c"), doubts(text));
    }

    @Test
    void aBearingThatIsPulledUpRunsAboveItsCentre() {
        String text = rotor(
                "disk d at 1 m { mass = 40 kg } sensor s at 0 m " + journal("a", 0, "") + journal("b", 0.5, ""),
                "transient t of r { speed = 1000 rpm duration = 0.02 s gravity = 9.80665 m/s^2 }");
        assertClose(new double[] {40 * G, (80 + PER_METRE) * G}, loads(text), 1e-6);
        TransientResult.Path orbit =
                Runs.run(TransientResult.class, text).sensors().get("s").orbit();
        assertTrue(orbit.x()[0] < 0 && orbit.y()[0] > 0);
        assertEquals(List.of(), doubts(text));
    }

    @Test
    void anUnloadedJournalWarnsAndOneThatCannotCarryTheRotorNeedsALoad() {
        assertEquals(List.of("a"), doubts(rotor(journal("a", 0, "") + journal("b", 0.5, ""), "")));
        assertTrue(assertThrows(SolverException.class, () -> loads(rotor(journal("a", 0.2, ""), "")))
                .getMessage()
                .contains("give it a load"));
    }

    /** Ocvirk: W = µΩR·L³/(4c²) · ε·√(π²(1 − ε²) + 16ε²)/(1 − ε²)², and tan φ = π·√(1 − ε²)/(4ε). */
    @ParameterizedTest
    @CsvSource({
        "0.7, 9.81, '', speed = %s rad/s duration = 0.05 s",
        "0.7, 20, '', speed = %s rad/s duration = 0.05 s",
        "0.7, 9.81, support = h, speed = %s rad/s duration = 0.05 s",
        "0.6, 9.81, '', from = 60 rad/s to = %s rad/s ramp = 0.5 s duration = 2 s"
    })
    void inTimeAJournalRunsAtItsEquilibrium(double ratio, double gravity, String support, String speeds) {
        double rest = 1 - ratio * ratio;
        double speed = (85 + PER_METRE)
                * gravity
                / 2
                * 4
                * 25e-10
                * rest
                * rest
                / (0.02 * 0.025 * 8e-6 * ratio * Math.sqrt(Math.PI * Math.PI * rest + 16 * ratio * ratio));
        String text = between(
                support, "transient t of r { " + speeds.formatted(speed) + " gravity = " + gravity + " m/s^2 }");
        if (!support.isEmpty()) {
            text = text.replace(
                    "sensor s at 0 m",
                    "support h at 0 m { mass = 9 kg stiffness = 1e8 N/m } sensor s at 0 m { relative_to = h }");
        }
        TransientResult.Path orbit =
                Runs.run(TransientResult.class, text).sensors().get("s").orbit();
        double attitude = Math.atan(Math.PI * Math.sqrt(rest) / (4 * ratio));
        int last = orbit.x().length - 1;
        assertClose(50e-6 * ratio * Math.sin(attitude), orbit.x()[last], 2e-3);
        assertClose(-50e-6 * ratio * Math.cos(attitude), orbit.y()[last], 2e-3);
    }

    @Test
    void anEmulationCountsTheWeightOnceToo() {
        String run = "speed = 2000 rpm duration = 0.02 s gravity = 9.81 m/s^2";
        String text = between(
                        "", "hardware board { sample_rate = 10 kHz } emulation e of r { hardware = board " + run + " }")
                .replace("sensor s at 0 m", """
                    sensor s at 0 m
                    magnetic_actuator coil at 0 m { turns = 10 pole_area = 1 cm^2 gap = 1 mm bias = 1 A amplifier_gain = 1 A/V }
                    pid loop { sensor = s actuator = coil kp = 1000 V/m }
                    """);
        TransientResult.Reading emulated =
                Runs.run(EmulationResult.class, text).run().sensors().get("s");
        TransientResult.Reading plain = Runs.run(TransientResult.class, between("", "transient t of r { " + run + " }"))
                .sensors()
                .get("s");
        assertClose(plain.finalX(), emulated.finalX(), 1e-3);
        assertClose(plain.finalY(), emulated.finalY(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "300, true"})
    void aJournalThatLeavesItsLinearRangeWarns(double eccentricity, boolean warns) {
        String text = between("", "transient t of r { speed = 2500 rpm duration = 0.1 s }")
                .replace("85 kg", "85 kg eccentricity = " + eccentricity + " µm");
        assertEquals(
                warns,
                Runs.codes(Runs.run(TransientResult.class, text).warnings()).contains("large-excursion"));
    }
}
