package dev.whirl.generator;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.Analysis;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Laminate;
import dev.whirl.input.Material;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.input.Taper;
import dev.whirl.input.Tube;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a text means. Unit sizes are the exact definitions: the inch is 25.4 mm and the pound 0.45359237 kg. */
class LanguageTest {
    private static final String TUBE =
            "rotor r { shaft { tube t { length = %s  outer_diameter = 50 mm  material = %s } } }";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 in|0.0508",
                "1.5e3 µm|0.0015",
                "10 mm / n|0.0025",
                "1 m - 2 * 10 cm|0.8",
                "-2^2 * -1 m|4",
                "2^3^2 * 1 mm|0.512",
                "(2 m) ^ 2 / 8 m|0.5",
                "sqrt(9 mm^2)|0.003",
                "max(1 ft, 30 cm, 2 in)|0.3048",
                "2 m * cos(60 deg)|1",
                "1 m * (atan(1) / 90°)|0.5",
                "1 m * (60 rpm / 1 Hz)|1",
                "1 m * (1 Hz / (2 * pi * 1 rad/s))|1",
                "1 lbf / 1 lbf/in|0.0254",
                "1 m * (1 psi / 1 kPa)|6.894757293168361",
                "1 N/(m*s) * 1 s / 1 Pa|1",
                "1 N·s/m * 1 m/s / 1 MN/m * 1e3|0.001",
                "1 kg / 1 kg/m³ / 1 m²|1",
                "1\u00a0m − 25 % * 1 m|0.75",
                "1 oz*in / 1 g|0.72007788737",
                "3m|3"
            })
    void expressionsAndUnits(String expression, double metres) {
        assertClose(
                metres,
                Runs.rotor("param n = 4\n" + TUBE.formatted(expression, "steel"))
                        .length(),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[0/±45/90]s|0 45 -45 90 90 -45 45 0",
                "[45/-45/90/-90]2s|45 -45 90 -90 45 -45 90 -90 -90 90 -45 45 -90 90 -45 45",
                "[+-30]2|30 -30 30 -30",
                "[90/0_3]|90 0 0 0",
                "[±theta]2|15 -15 15 -15",
                "[∓22.5_2]|-22.5 22.5 -22.5 22.5",
                "[(0/90)_2/45]|0 90 0 90 45",
                "[(0/90)2]|0 90 0 90",
                "[0°/−45°]_S|0 -45 -45 0",
                "[+/-45]_2s|45 -45 45 -45 -45 45 -45 45",
                "[0_n]|0 0",
                "[(theta)_n/0]_n s|15 15 0 15 15 0 0 15 15 0 15 15",
                "[ 0 / 90 ]n|0 90 0 90"
            })
    void plyNotation(String plies, String angles) {
        Laminate stack = Runs.rotor("param theta = 15 deg  param n = 2  stack s { plies = " + plies
                        + "  lamina = boron_epoxy }" + TUBE.formatted("1 m", "s"))
                .tubes()
                .get(0)
                .laminates()
                .get(0);
        assertEquals(
                angles,
                stack.plies().stream()
                        .map(ply -> DisplayUnits.number(Math.toDegrees(ply.angle()), 9))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aHybridStackWithAPlyThicknessSetsTheBore() {
        Tube tube = Runs.rotor("stack s { lamina = graphite_epoxy  plies = [0/(±45):glass_epoxy/90_2:boron_epoxy] "
                        + " ply_thickness = 0.2 mm }"
                        + TUBE.formatted("1 m", "s"))
                .tubes()
                .get(0);
        assertEquals(
                List.of("graphite_epoxy", "glass_epoxy", "glass_epoxy", "boron_epoxy", "boron_epoxy"),
                tube.laminates().get(0).plies().stream()
                        .map(Laminate.Ply::lamina)
                        .toList());
        assertClose(0.048, tube.innerDiameter().start(), 1e-12);
    }

    @Test
    void anyWordMayBeAName() {
        SolverInput input = Runs.input("""
            param length = 2 m; param to = 0.5 m  param m = 3  param material = 50 mm
            material shear { young = 70 GPa, poisson = 0.3; density = 2700 kg/m^3 }
            rotor rotor { shaft { tube tube { length = length outer_diameter = material to material / 2 material = shear elements = m } }
              pin pin at to  sensor at at pin + m * 1 cm
              disk länge at
                 at { mass = m * 1 kg } }
            modal modes of rotor { modes = m }
            """);
        Rotor rotor = (Rotor) input.machines().get(0);
        assertEquals(new Taper(0.05, 0.025), rotor.tubes().get(0).outerDiameter());
        assertClose(
                new double[] {0.5, 0.53, 0.53},
                rotor.parts().stream().mapToDouble(Part::position).toArray(),
                1e-12);
        assertEquals("modes", input.analyses().get(0).name());
    }

    /** Closed form: the inertias of a thick ring. */
    @Test
    void aDisksBoreIsTheShaft() {
        Part.Disk disk = Runs.rotor(TUBE.formatted("1 m", "steel")
                        .replace(
                                "} } }",
                                "} } disk d at 0.5 m { outer_diameter = 250 mm  width = 60 mm  material = steel } }"))
                .parts(Part.Disk.class)
                .get(0);
        double mass = 7850 * Math.PI * (0.125 * 0.125 - 0.025 * 0.025) * 0.06;
        assertClose(
                new double[] {mass, mass * 0.01625 / 2, mass * (3 * 0.01625 + 0.0036) / 12},
                new double[] {disk.mass(), disk.polarInertia(), disk.diametralInertia()},
                1e-12);
    }

    @Test
    void anImportBringsDefinitionsButNoAnalysesAndSettingsReachIntoIt(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("shared parts"));
        Files.writeString(
                folder.resolve("shared parts/shaft.rotor"),
                "import \"steel.rotor\"\nparam span = 1 m\n" + TUBE.formatted("span", "steel") + " modal theirs of r");
        Files.writeString(
                folder.resolve("shared parts/steel.rotor"),
                "material steel { young = 190 GPa  poisson = 0.3  density = 7000 kg/m^3 }");
        Path main = Files.writeString(
                folder.resolve("main.rotor"),
                "import \"shared parts/shaft.rotor\"\nparam spare = 3 m\nmodal ours of r");

        SolverInput input = Designs.read(main, Map.of("span", "spare / 2")).input();
        assertEquals(
                List.of("ours"), input.analyses().stream().map(Analysis::name).toList());
        assertEquals(1.5, input.machines().get(0).length());
        assertEquals(
                190e9,
                ((Material) ((Rotor) input.machines().get(0))
                                .tubes()
                                .get(0)
                                .layers()
                                .get(0)
                                .material())
                        .young());

        Diagnostic error =
                Designs.read(main, Map.of("span", "-1 m")).diagnostics().get(0);
        assertEquals(
                folder.resolve("shared parts/shaft.rotor").toString(),
                error.origin().file());
        assertEquals(3, error.origin().line());
    }

    @Test
    void aCycleOfImportsIsNamed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.rotor"), "import \"a.rotor\"");
        List<Diagnostic> found = Designs.read(
                        Files.writeString(folder.resolve("a.rotor"), "import \"./b.rotor\""), Map.of())
                .diagnostics();
        assertEquals(List.of("import-cycle"), Runs.codes(found));
        assertTrue(found.get(0).message().endsWith("a.rotor -> b.rotor -> a.rotor"));
    }

    @ParameterizedTest
    @CsvSource({
        "spam, 1 m, did you mean 'span'?",
        "span, 2, the parameter is a length",
        "span, 2 mmm, unknown unit",
        "span, 1 m param x = 2, not one value",
        "span, '', ends too early"
    })
    void aBadSettingSaysWhy(String name, String value, String reason) {
        CheckedInput checked = Designs.read(Project.example("tail-shaft"), Map.of(name, value));
        assertNull(checked.input());
        assertTrue(checked.diagnostics().get(0).message().contains(reason), checked.diagnostics()::toString);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void theEncodingAndTheLineEndsChangeNothing(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = Runs.example("thin-walled-rotor");
        Path file = Files.writeString(folder.resolve("r.rotor"), text);
        SolverInput clean = Designs.read(file, Map.of()).input();
        Files.write(file, ((mark ? "\uFEFF" : "") + text.strip().replace("\n", "\r\n")).getBytes(charset));
        assertNotNull(clean);
        assertEquals(clean, Designs.read(file, Map.of()).input());
    }

    static List<Path> examples() {
        return Project.files("examples", ".rotor");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theSolverInputSurvivesItsJson(Path example) {
        SolverInput input = Designs.read(example, Map.of()).input();
        assertEquals(
                input,
                SolverInputJson.read(SolverInputJson.write(input), "x.json").input());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"length_m\": 3.1|\"lenght_m\": 3.1|$.machines[0].tubes[0].length_m is missing",
                "\"length_m\": 3.1|\"length_m\": \"3.1\"|must be a finite number",
                "\"length_m\": 3.1|\"length_m\": 3.0|off the shaft",
                "\"format\": 1|\"format\": 2|has format 2",
                "\"kind\": \"pin\"|\"kind\": \"nail\"|must be one of",
                "\"subject\": \"tail\"|\"subject\": \"nose\"|no rotor or blade named 'nose'",
                "\"format\": 1,|\"format\": 1|not valid JSON"
            })
    void aDamagedSolverInputSaysWhere(String good, String bad, String message) {
        String json = SolverInputJson.write(Runs.input(Runs.example("tail-shaft")));
        assertTrue(json.contains(good));
        CheckedInput checked = SolverInputJson.read(json.replace(good, bad), "x.json");
        assertNull(checked.input());
        assertTrue(checked.diagnostics().get(0).message().contains(message), checked.diagnostics()::toString);
    }
}
