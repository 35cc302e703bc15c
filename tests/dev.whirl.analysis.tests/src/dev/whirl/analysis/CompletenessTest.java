package dev.whirl.analysis;

import static dev.whirl.analysis.Beams.JEFFCOTT;
import static dev.whirl.analysis.Beams.SPRING;
import static dev.whirl.analysis.Beams.UNIT;
import static dev.whirl.analysis.Beams.beam;
import static dev.whirl.analysis.Beams.jeffcott;
import static dev.whirl.testing.Runs.RPM;
import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.results.CampbellResult;
import dev.whirl.results.LeftOut;
import dev.whirl.results.ModalResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No mode, critical speed or peak is dropped unseen. */
class CompletenessTest {
    private static double[] speeds(CampbellResult map, double unit) {
        return map.criticalSpeeds().stream()
                .mapToDouble(critical -> critical.speed() / unit)
                .toArray();
    }

    /** The values are those of an independent dense program, with 32 Timoshenko elements. */
    @Test
    void modesOnBearingsAreNotTakenForTheCreepOfACoupling() {
        String text = """
            rotor train {
              shaft {
                tube driver { length = 0.5 m  outer_diameter = 70 mm  material = steel }
                coupling spline { length = 40 mm  radial_stiffness = 1e9 N/m  bending_stiffness = 0 N*m/rad  bending_damping = 20 N*m*s/rad }
                tube driven { length = 0.3 m  outer_diameter = 70 mm  material = steel }
              }
              bearing b1 at 0 m { stiffness = 1e6 N/m  damping = 800 N*s/m }
              bearing b2 at 0.45 m { stiffness = 1e6 N/m  damping = 800 N*s/m }
              bearing b3 at 0.84 m { stiffness = 1e6 N/m  damping = 800 N*s/m }
            }
            modal modes of train { speed = 3000 rpm  modes = 6 }
            campbell map of train { to = 8000 rpm }
            """;
        assertClose(
                new double[] {302.3, 315.1, 464.0, 467.6, 538.5, 569.1},
                Runs.frequencies(Runs.run(ModalResult.class, text), 1),
                1e-3);
        double[] found = speeds(Runs.run(CampbellResult.class, "map", text), 1);
        assertEquals(6, found.length);
        assertClose(new double[] {302.2, 315.1, 464.2, 468.1, 542.4, 588.0}, found, 1e-3);
    }

    /** The values are those of an independent dense program. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 51})
    void crossingsInBothSensesDoNotCancel(int points) {
        String text = """
            rotor fan {
              shaft {
                tube body { length = 1 m  outer_diameter = 60 mm  material = steel }
                tube stub { length = 150 mm  outer_diameter = 15 mm  material = steel }
              }
              disk wheel at 0.5 m { mass = 30 kg  diametral_inertia = 0.15 kg*m^2  polar_inertia = 0.3 kg*m^2 }
              point_mass hub at 1.15 m { mass = 0.55 kg }
              bearing left at 0 m {
                row at 0 rpm { stiffness = 3e6 N/m  damping = 4e4 N*s/m }
                row at 4000 rpm { stiffness = 4e6 N/m  damping = 1.5e4 N*s/m }
                row at 12000 rpm { stiffness = 8e6 N/m  damping = 6e3 N*s/m }
              }
              bearing right at 1 m {
                row at 0 rpm { stiffness = 3e6 N/m  damping = 4e4 N*s/m }
                row at 4000 rpm { stiffness = 4e6 N/m  damping = 1.5e4 N*s/m }
                row at 12000 rpm { stiffness = 8e6 N/m  damping = 6e3 N*s/m }
              }
            }
            campbell map of fan { to = 12000 rpm  points = %d }
            """.formatted(points);
        double[] found = Arrays.stream(speeds(Runs.run(CampbellResult.class, text), RPM))
                .filter(rpm -> rpm > 7600 && rpm < 9000)
                .toArray();
        assertEquals(5, found.length);
        assertClose(new double[] {7699, 8045, 8070, 8100, 8141}, found, 1e-3);
    }

    /** A narrow peak of stiffness lifts both modes of a Jeffcott rotor over the line and back, where k + k₀ = mΩ². */
    @Test
    void aModeThatCrossesTwiceInOneStepIsFoundTwice() {
        String rotor = jeffcott("", """
                bearing lift at d {
                  row at 0 rad/s { stiffness = 1 N/m }
                  row at 700 rad/s { stiffness = 1 N/m }
                  row at 701 rad/s { stiffness = 1e7 N/m }
                  row at 702 rad/s { stiffness = 1 N/m }
                  row at 2000 rad/s { stiffness = 1 N/m }
                }
                """);
        double[] found = speeds(
                Runs.run(
                        CampbellResult.class,
                        rotor + "campbell c of r { from = 500 rad/s  to = 1000 rad/s  points = 2 }"),
                1);
        assertEquals(4, found.length);
        for (double speed : found) {
            double t = 1 - Math.abs(speed - 701);
            assertClose(20 * speed * speed, SPRING + 1 + 1e7 * t * t * (3 - 2 * t), 1e-5);
        }
    }

    /** With c = 3·√(km) a Jeffcott rotor has two real roots in each plane, and no mode. */
    @Test
    void overdampedRootsAreCounted() {
        ModalResult result = Runs.run(
                ModalResult.class,
                jeffcott("", "bearing damper at d { damping = " + 3 * 20 * JEFFCOTT + " N*s/m }") + "modal m of r");
        assertEquals(List.of(), result.modes());
        assertEquals(new LeftOut(4, 0, 0), result.leftOut());
    }

    /** With βω = 3 the material overdamps the disk. The shaft carries the slow root round at about its speed, which is no vibration. */
    @Test
    void creepIsCountedAndNotListed() {
        ModalResult result = Runs.run(
                ModalResult.class,
                jeffcott("retardation = " + 3 / JEFFCOTT + " s", "") + "modal m of r { speed = " + JEFFCOTT / 3
                        + " rad/s }");
        assertEquals(List.of(), result.modes());
        assertTrue(result.leftOut().creep() > 0);
    }

    /** At rest such a rotor is free, and its first mode is that of the free beam, 4.730²·√(EI/μL⁴). */
    @Test
    void aTableWithoutStiffnessAtRestLeavesRigidMotions() {
        String bearing = "bearing %s { row at 0 rpm { stiffness = 0 N/m } row at 3000 rpm { stiffness = 1e7 N/m } } ";
        ModalResult result = Runs.run(
                ModalResult.class,
                beam("euler_bernoulli", "", bearing.formatted("a at 0 m") + bearing.formatted("b at 1 m"))
                        + "modal m of r { modes = 2 }");
        assertEquals(4, result.rigidBodyModes());
        assertClose(4.7300 * 4.7300 * UNIT, result.modes().get(0).frequency(), 1e-3);
    }

    /** A shaft on many stiff bearings has the first frequency of one span on pins. */
    @Test
    void aShaftOnManyBearingsHasItsMode() {
        String bearings = IntStream.rangeClosed(0, 50)
                .mapToObj(i -> "bearing b" + i + " at " + i + " m { stiffness = 1e11 N/m }")
                .collect(Collectors.joining(" "));
        ModalResult result = Runs.run(
                ModalResult.class,
                beam("euler_bernoulli", "", bearings).replace("length = 1 m", "length = 50 m")
                        + "modal m of r { modes = 1 }");
        assertClose(Math.PI * Math.PI * UNIT, result.modes().get(0).frequency(), 1e-3);
    }

    /** A dip of damping makes a peak at its row: the Jeffcott rotor's e·m·Ω²/|k − mΩ² + icΩ|. */
    @Test
    void aPeakAtARowIsFoundBetweenTheListedSpeeds() {
        String rotor = jeffcott("", """
                bearing damper at d {
                  row at 0 rad/s { damping = 9000 N*s/m }
                  row at 449 rad/s { damping = 9000 N*s/m }
                  row at 450 rad/s { damping = 100 N*s/m }
                  row at 451 rad/s { damping = 9000 N*s/m }
                  row at 2000 rad/s { damping = 9000 N*s/m }
                }
                """);
        ResponseResult result =
                Runs.run(ResponseResult.class, rotor + "response b of r { to = 1000 rad/s  points = 3 }");
        assertEquals(3, result.sensors().get("d").major().length);
        assertClose(
                1e-4 * 20 * 450 * 450 / Math.hypot(SPRING - 20 * 450 * 450, 100 * 450),
                result.sensors().get("d").peaks().stream()
                        .mapToDouble(ResponseResult.Peak::major)
                        .max()
                        .orElseThrow(),
                2e-3);
    }

    /** At its critical speed the disk moves by e/2ζ. The only sensor, on a pin, reads nothing of it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.006})
    void aResponseBeyondAHundredthOfTheLengthWarns(double ratio) {
        String parts = "sensor still at 0 m  bearing damper at d { damping = " + 2 * ratio * 20 * JEFFCOTT + " N*s/m }";
        ResponseResult result =
                Runs.run(ResponseResult.class, jeffcott("", parts) + "response b of r { to = 1000 rad/s  points = 3 }");
        assertEquals(1e-4 / (2 * ratio) > 0.01, Runs.codes(result.warnings()).contains("large-excursion"));
    }

    /** Far above its critical speed a rigid rotor turns about its centre of mass, so its journals move by the eccentricity. */
    @ParameterizedTest
    @ValueSource(ints = {1, 100})
    void aResponseThatFillsAClearanceWarns(int micrometres) {
        String journal =
                "journal_bearing %s { diameter = 50 mm  width = 20 mm  clearance = 50 µm  viscosity = 0.002 Pa*s } ";
        String rotor = beam(
                "timoshenko",
                "",
                "disk d at 0.5 m { mass = 200 kg  eccentricity = " + micrometres + " µm } "
                        + journal.formatted("a at 0.4 m") + journal.formatted("b at 0.6 m"));
        ResponseResult result =
                Runs.run(ResponseResult.class, rotor + "response bode of r { from = 3000 rpm  to = 12000 rpm }");
        assertEquals(micrometres > 12, Runs.codes(result.warnings()).contains("large-excursion"));
    }
}
