package dev.whirl.exporters.calculix;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.exporters.Coverage;
import dev.whirl.exporters.Programs;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.results.ModalResult;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The beam model against the real CalculiX, an independent program, and both against closed forms. */
class CalculixTest {
    private static final String MATERIALS = """
        material hard { young = 210 GPa  poisson = 0.3  density = 7800 kg/m^3 }
        material soft { young = 3 GPa  poisson = 0.35  density = 1200 kg/m^3 }
        """;

    @TempDir
    Path folder;

    private static String pinned(String material, int bore) {
        return MATERIALS + material + """

            rotor r {
              shaft { tube t { length = 2 m  outer_diameter = 100 mm  inner_diameter = %d mm  material = wall } }
              pin a at 0 m
              pin b at 2 m
            }
            """.formatted(bore);
    }

    /** The bending frequencies in Hz. A shell mode moves no station, and is left out. */
    private double[] solid(String text, double speed, int modes) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("r.inp"),
                CalculixExport.write(Runs.rotor(text), speed, modes, 1, new Coverage(warning -> {})));
        String log = Programs.run(folder, "ccx", "r");
        assertFalse(log.contains("*ERROR"), log);
        String[] parts = Project.read(folder.resolve("r.dat")).split("displacements", -1);
        double[] frequencies = rows(parts[0], 5).mapToDouble(row -> row[3]).toArray();
        return IntStream.range(0, frequencies.length)
                .filter(i -> rows(parts[i + 1], 4).anyMatch(row -> Math.hypot(row[1], row[2]) > 1e-4))
                .mapToDouble(i -> frequencies[i])
                .toArray();
    }

    private static Stream<double[]> rows(String table, int width) {
        return table.lines()
                .map(line -> line.strip().split(" +", -1))
                .filter(words -> words.length == width && words[0].matches("\\d+"))
                .map(words ->
                        Arrays.stream(words).mapToDouble(Double::parseDouble).toArray());
    }

    private static double[] beam(String text) {
        return Runs.frequencies(Runs.run(ModalResult.class, text + "modal m of r { modes = 8 }"), Runs.HZ);
    }

    @Test
    void aMetalTubeOnPins() throws Exception {
        String text = pinned("material wall { young = 210 GPa  poisson = 0.3  density = 7800 kg/m^3 }", 80);
        double[] solid = solid(text, 0, 4);
        assertEquals(4, solid.length);
        assertClose(solid, beam(text), 0.005);
    }

    @Test
    void aTubeGradedThroughItsWall() throws Exception {
        String text = pinned("grading wall { from = soft  to = hard  exponent = 5  direction = outward }", 40);
        assertClose(solid(text, 0, 2)[0], beam(text)[0], 0.02);
    }

    @Test
    void aClampedConeGradedAlongItsLength() throws Exception {
        String text = MATERIALS + """
            grading wall { from = hard  to = soft  exponent = 2  direction = axial }
            rotor r {
              shaft { tube t { length = 2 m  outer_diameter = 100 mm to 60 mm  inner_diameter = 40 mm  material = wall } }
              clamp a at 0 m
            }
            """;
        assertClose(solid(text, 0, 2)[0], beam(text)[0], 0.02);
    }

    @Test
    void theDefaultTheoryFollowsEachLaminateAndIsTheClosestOverall() throws Exception {
        record Wall(String plies, int bore) {
            String under(String theory) {
                return pinned(
                        "stack wall { lamina = graphite_epoxy  plies = " + plies + "  theory = " + theory + " }", bore);
            }
        }
        List<String> theories = List.of("thick_wall", "vam", "fosd");
        double[] errors = new double[theories.size()];
        for (Wall wall : List.of(
                new Wall("[±30]2", 98), new Wall("[0/-45/45/90]s", 60), new Wall("[30]", 98), new Wall("[30]", 60))) {
            double solid = solid(wall.under("thick_wall"), 0, 2)[0];
            assertClose(solid, beam(wall.under("thick_wall"))[0], 0.03);
            for (int i = 0; i < errors.length; i++) {
                errors[i] += Math.abs(beam(wall.under(theories.get(i)))[0] / solid - 1);
            }
        }
        assertTrue(errors[0] < Math.min(errors[1], errors[2]), Arrays.toString(errors));
    }

    /** Euler and Bernoulli's first roots of a cantilever and of a free beam. The tube is 100 diameters long. */
    @ParameterizedTest
    @CsvSource({"clamp a at 0 m, 1.875104", "sensor a at 0 m, 4.730041"})
    void theEndsAreThoseOfABeam(String end, double root) throws Exception {
        double[] solid = solid(
                MATERIALS
                        + "rotor r { shaft { tube t { length = 2 m  outer_diameter = 20 mm  inner_diameter = 15 mm "
                        + " material = hard } } "
                        + end + " }",
                0,
                6);
        assertClose(
                root * root / 4 * Math.sqrt(210e9 / 7800) * Math.hypot(0.02, 0.015) / 4 / Runs.HZ,
                Arrays.stream(solid)
                        .filter(frequency -> frequency > 1)
                        .findFirst()
                        .orElseThrow(),
                0.003);
    }

    /** Laval's rotor: a mass on the springs 48EI/L³ and 2k in series, with k half way along a table. */
    @Test
    void aDiskOnAMasslessShaftAndBearingsWithATable() throws Exception {
        String table = "{ row at 100 rad/s { stiffness = 1e4 N/m }  row at 300 rad/s { stiffness = 3e4 N/m } }";
        double[] solid = solid("""
            material light { young = 210 GPa  poisson = 0.3  density = 0 kg/m^3 }
            rotor r {
              shaft { tube t { length = 1 m  outer_diameter = 20 mm  inner_diameter = 10 mm  material = light } }
              point_mass d at 0.5 m { mass = 5 kg }
              bearing a at 0 m %s
              bearing b at 1 m %s
            }
            """.formatted(table, table), 200, 2);
        double shaft = 48 * 210e9 * Math.PI / 64 * (Math.pow(0.02, 4) - Math.pow(0.01, 4));
        assertClose(Math.sqrt(1 / (1 / shaft + 1 / 4e4) / 5) / Runs.HZ, solid[0], 0.003);
    }

    @Test
    void aMachineWithStepsSleevesACouplingAndSupports() throws Exception {
        String text = MATERIALS + """
            material limp { young = 1 psi  poisson = 0.3  density = 7800 kg/m^3 }
            rotor r {
              shaft {
                tube stub { length = 0.3 m  outer_diameter = 40 mm  material = hard
                  sleeve { inner_diameter = 40 mm  outer_diameter = 90 mm  material = limp } }
                tube body { length = 0.3 m
                  layer { outer_diameter = 13 mm  material = hard }
                  layer { outer_diameter = 46 mm  material = hard } }
                tube tail { length = 0.4 m  outer_diameter = 42 mm  inner_diameter = 25 mm  material = hard
                  sleeve { inner_diameter = 50 mm  outer_diameter = 55 mm  material = hard } }
                coupling flex { length = 0.1 m  left_mass = 1 kg  right_mass = 2 kg  left_diametral_inertia = 0.01 kg*m^2
                  radial_stiffness = 1e6 N/m  bending_stiffness = 1e4 N*m/rad }
                tube motor { length = 0.4 m  outer_diameter = 30 mm  inner_diameter = 20 mm  material = hard }
              }
              disk wheel at 0.6 m { mass = 20 kg  diametral_inertia = 0.3 kg*m^2  polar_inertia = 0.5 kg*m^2 }
              bearing a at 0 m { kxx = 1e6 N/m  kyy = 3e6 N/m  kxy = 1e6 N/m  kyx = 1e6 N/m  mxx = 2 kg  myy = 1 kg  support = housing }
              support housing at a { mass = 10 kg  kxx = 4e6 N/m  kyy = 9e6 N/m }
              bearing b at 0.9 m { stiffness = 2e6 N/m }
              pin c at 1.5 m
            }
            """;
        double[] solid = solid(text, 0, 8);
        assertEquals(8, solid.length);
        assertClose(solid, beam(text), 0.01);
    }

    @Test
    void whatIsLeftOutIsNamed() {
        List<Diagnostic> warnings = new ArrayList<>();
        CalculixExport.write(Runs.rotor("""
            material m { young = 210 GPa  shear = 50 GPa  density = 7800 kg/m^3  retardation = 1e-5 s }
            rotor r {
              shaft {
                tube thin { length = 1 m  outer_diameter = 20 mm  material = m  axial_force = 1 kN }
                tube wide { length = 1 m  outer_diameter = 50 mm  inner_diameter = 40 mm  material = m  beam = rayleigh }
              }
              bearing oil at 0 m { kxx = 1e6 N/m  kyy = 1e6 N/m  kxy = 1e5 N/m  damping = 10 N*s/m }
              bearing listed at 2 m { row at 100 rpm { stiffness = 1e6 N/m }  row at 200 rpm { stiffness = 1e6 N/m } }
              unbalance spot at 1 m { amount = 1 g*mm }
            }
            """), 100, 2, 1, new Coverage(warnings::add));
        for (String words : List.of(
                "spin of 'r'",
                "damping of 'thin', 'wide'",
                "axial force in the tubes 'thin'",
                "inertia in the tubes 'wide'",
                "damping of 'oil'",
                "cross-coupling of 'oil'",
                "'listed' are known from 100 rpm",
                "'spot'",
                "'wide' does not touch",
                "moduli of 'm'")) {
            assertTrue(
                    warnings.stream().anyMatch(warning -> warning.message().contains(words)),
                    words + " in " + warnings);
        }
    }

    @Test
    void noNameCanStartACard() {
        Rotor plain = Runs.rotor(pinned("material wall { young = 210 GPa  poisson = 0.3  density = 7800 kg/m^3 }", 80));
        String name = "ü, NSET=X\n*INCLUDE, INPUT=" + "x".repeat(300);
        List<Part> parts = List.of(
                new Part.Bearing(name, plain.origin(), 1, Coefficients.isotropic(1e6), Coefficients.isotropic(1)));
        String deck = CalculixExport.write(
                new Rotor(name, plain.origin(), plain.beam(), plain.tubes(), parts, List.of()),
                0,
                2,
                1,
                new Coverage(warning -> {}));
        for (String line : deck.lines().toList()) {
            assertTrue(
                    line.matches("[ -~]{1,132}")
                            && (line.startsWith("** ") || !line.matches(".*(\\*INCLUDE|NSET=X).*")),
                    line);
        }
    }
}
