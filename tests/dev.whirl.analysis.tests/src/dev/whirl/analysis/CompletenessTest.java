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

import dev.whirl.input.Analysis;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.LeftOut;
import dev.whirl.results.ModalResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.solvers.modes.CriticalSpeeds;
import dev.whirl.solvers.modes.Demand;
import dev.whirl.solvers.modes.MeshRefiner;
import dev.whirl.solvers.modes.ModeSolver;
import dev.whirl.solvers.modes.ModeTracker;
import dev.whirl.testing.Runs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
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

    /**
     * Closed form: a Jeffcott rotor with the damping ratio ζ = a + b·r at the speed ratio r is critical where r² + ζ² = 1. One such speed
     * lies just short of ζ = 0.95, where the mode leaves the list or enters it.
     */
    @ParameterizedTest
    @MethodSource("dev.whirl.analysis.DenseSolverTest#seeds")
    void aCriticalSpeedBesideTheOverdampedRootsIsFound(int seed) {
        Random random = new Random(7919L * seed);
        double ratio = random.nextDouble(0.93, 0.97);
        double b = (seed % 2 == 0 ? 1 : -1) * random.nextDouble(0.05, 0.25);
        double a = ratio - b * Math.sqrt(1 - ratio * ratio);
        double top = random.nextDouble(1.5, 3);
        String damper =
                "bearing damper at d { row at 0 rad/s { damping = %s N*s/m } row at %s rad/s { damping = %s N*s/m } }"
                        .formatted(40 * JEFFCOTT * a, top * JEFFCOTT, 40 * JEFFCOTT * (a + b * top));
        double root = Math.sqrt(1 + b * b - a * a);
        double[] expected = DoubleStream.of(-root, -root, root, root)
                .map(signed -> (signed - a * b) / (1 + b * b))
                .filter(r -> r > 0 && a + b * r < 0.95)
                .map(r -> r * JEFFCOTT)
                .toArray();
        CampbellResult result = Runs.run(
                CampbellResult.class,
                jeffcott("", damper) + "campbell c of r { to = " + top * JEFFCOTT + " rad/s  points = 2 }");
        assertClose(
                expected,
                result.criticalSpeeds().stream()
                        .mapToDouble(CampbellResult.CriticalSpeed::speed)
                        .toArray(),
                1e-4);
    }

    /** As the dampers change, an overdamped root turns into a mode and crosses the line. The expected speeds come from all roots at every step. */
    @Test
    void aModeThatComesAndGoesBetweenEvenAnchorsIsFound() {
        String text = """
            rotor r {
              shaft { tube t { length = 1.2 m  outer_diameter = 50.4 mm  material = steel } }
              disk d0 at 1100 mm { mass = 5.7 kg  diametral_inertia = 0.1 kg*m^2  polar_inertia = 0.18 kg*m^2 }
              disk d1 at 600 mm { mass = 37.3 kg  diametral_inertia = 0.1 kg*m^2  polar_inertia = 0.18 kg*m^2 }
              disk d2 at 400 mm { mass = 11.9 kg  diametral_inertia = 0.1 kg*m^2  polar_inertia = 0.18 kg*m^2 }
              bearing b0 at 0 mm {
                row at 0 rad/s { kxx = 1e7 N/m  kyy = 7.16e6 N/m  cxx = 2.95e3 N*s/m  cyy = 2.11e3 N*s/m }
                row at 778 rad/s { kxx = 4.4e6 N/m  kyy = 4.79e6 N/m  cxx = 4.71e3 N*s/m  cyy = 5.13e3 N*s/m }
                row at 1557 rad/s { kxx = 7.95e6 N/m  kyy = 6.07e6 N/m  cxx = 1.18e4 N*s/m  cyy = 8.98e3 N*s/m }
              }
              bearing b1 at 400 mm {
                row at 0 rad/s { kxx = 1.08e5 N/m  kyy = 1.46e5 N/m  cxx = 1.26e4 N*s/m  cyy = 1.7e4 N*s/m }
                row at 778 rad/s { kxx = 2.31e5 N/m  kyy = 1.75e5 N/m  cxx = 6.28e3 N*s/m  cyy = 4.77e3 N*s/m }
                row at 1557 rad/s { kxx = 1.04e5 N/m  kyy = 1.01e5 N/m  cxx = 1.17e4 N*s/m  cyy = 1.13e4 N*s/m }
              }
              bearing b2 at 800 mm {
                row at 0 rad/s { kxx = 3.7e4 N/m  kyy = 3.21e4 N/m  cxx = 1.82e4 N*s/m  cyy = 1.58e4 N*s/m }
                row at 778 rad/s { kxx = 4.99e4 N/m  kyy = 4.6e4 N/m  cxx = 2.77e4 N*s/m  cyy = 2.55e4 N*s/m }
                row at 1557 rad/s { kxx = 1.9e4 N/m  kyy = 2.6e4 N/m  cxx = 1.59e4 N*s/m  cyy = 2.17e4 N*s/m }
              }
              bearing b3 at 1200 mm {
                row at 0 rad/s { kxx = 7.52e5 N/m  kyy = 7.98e5 N/m  cxx = 1.7e3 N*s/m  cyy = 1.8e3 N*s/m }
                row at 778 rad/s { kxx = 7.07e5 N/m  kyy = 6.99e5 N/m  cxx = 1.45e3 N*s/m  cyy = 1.44e3 N*s/m }
                row at 1557 rad/s { kxx = 8.05e5 N/m  kyy = 7.34e5 N/m  cxx = 2.48e3 N*s/m  cyy = 2.26e3 N*s/m }
              }
            }
            campbell c of r { to = 1555 rad/s  points = 2  modes = 2 }
            """;
        Demand demand = new Demand(2, 1555);
        ModeSolver solver = MeshRefiner.converge(Runs.rotor(text), demand, new double[] {1555, 0}, warning -> {});
        CriticalSpeeds search = new CriticalSpeeds(solver);
        new ModeTracker(solver, demand, Vectors.evenlySpaced(0, 1555, 60), Analysis.Frame.STATIONARY)
                .runInFull(search::search, share -> {});
        search.finish();
        assertTrue(search.found().stream().anyMatch(critical -> critical.logDec() > 10));
        assertClose(
                search.found().stream()
                        .mapToDouble(CampbellResult.CriticalSpeed::speed)
                        .toArray(),
                speeds(Runs.run(CampbellResult.class, text), 1),
                1e-5);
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
