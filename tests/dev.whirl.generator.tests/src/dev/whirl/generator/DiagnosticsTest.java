package dev.whirl.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Origin;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mistake gives one message, with a stable code, at the place that is marked with ‸ here. */
class DiagnosticsTest {
    private static final String SHAFT = "shaft { tube t { length = 1 m  outer_diameter = 50 mm  material = steel } }";

    private static String rotor(String parts) {
        return "rotor r {\n" + SHAFT + "\n" + parts + "\n}\n";
    }

    private static String tube(String properties) {
        return "rotor r { shaft {\ntube t { " + properties + " } } }\n";
    }

    private static String lamina(String properties) {
        return "lamina l { e1 = 139 GPa  g12 = 6 GPa  g23 = 4 GPa  density = 1578 kg/m^3  " + properties + " }";
    }

    private static Arguments row(String text, String code, String message) {
        return Arguments.of(text, code, message);
    }

    static Stream<Arguments> shaftErrors() {
        String stack = "stack s { lamina = boron_epoxy  plies = [0/90]2  ply_thickness = 1 mm }\n";
        return Stream.of(
                row(
                        tube("length = ‸1  outer_diameter = 50 mm  material = steel"),
                        "missing-unit",
                        "length of 't' must be a length (mm, m, in), but '1' has no unit"),
                row(
                        tube("length = ‸2 kg  outer_diameter = 50 mm  material = steel"),
                        "wrong-dimension",
                        "'2 kg' is a mass"),
                row(
                        tube("length = 1 m  outer_diameter = 50 mm to ‸60  material = steel"),
                        "missing-unit",
                        "outer_diameter of 't'"),
                row(
                        tube("length = ‸-1 m  outer_diameter = 50 mm  material = steel"),
                        "out-of-range",
                        "is -1 m; it must be above 0 m"),
                row(
                        tube("length = 1 m  outer_diameter = 50 mm  inner_diameter = ‸60 mm  material = steel"),
                        "bore-too-wide",
                        "is 60 mm; it must be below the outer_diameter of 50 mm"),
                row(
                        tube("length = 40 in  outer_diameter = 2 in to 1 in  inner_diameter = ‸1.5 in  material ="
                                + " steel"),
                        "bore-too-wide",
                        "is 1.5 in; it must be below the outer_diameter of 1 in"),
                row(
                        tube("length = 1 m  outer_diameter = 50 mm  material = ‸stel"),
                        "unknown-name",
                        "did you mean 'steel'?"),
                row(
                        tube("length = 1 m  outer_diameter = 50 mm  material = ‸boron_epoxy"),
                        "unknown-name",
                        "lay it up in a stack first"),
                row(
                        tube("‸lenght = 1 m  outer_diameter = 50 mm  material = steel"),
                        "unknown-property",
                        "did you mean 'length'?"),
                row(
                        tube("length = 1 m  length = ‸2 m  outer_diameter = 50 mm  material = steel"),
                        "duplicate-property",
                        "length twice"),
                row(
                        tube("length = 1 m  outer_diameter = 50 mm  material = steel  elements = ‸2.5"),
                        "not-whole",
                        "2.5"),
                row(
                        tube("length = 1 m  outer_diameter = 50 mm  material = steel  elements = ‸1e9"),
                        "out-of-range",
                        "from 1 to 100000"),
                row(
                        "rotor r { shaft { tube ‸t { length = 1 m  material = steel } } }",
                        "missing-property",
                        "tube 't' needs outer_diameter"),
                row("rotor ‸r { }", "missing-property", "needs shaft"),
                row(
                        stack + tube("length = 1 m  inner_diameter = 40 mm  outer_diameter = ‸50 mm  material = s"),
                        "plies-do-not-fit",
                        "a wall of 4 mm, but the diameters of 't' leave 5 mm"),
                row(
                        stack + tube("length = 1 m  outer_diameter = ‸6 mm  material = s"),
                        "plies-do-not-fit",
                        "more than its outer radius of 3 mm"),
                row(
                        tube("length = 1 m  layer { outer_diameter = 30 mm  material = steel } layer {"
                                + " outer_diameter = ‸25 mm  material = brass }"),
                        "layers-overlap",
                        "25 mm, but the layer inside it ends at 30 mm"),
                row(
                        tube("length = 1 m  layer { outer_diameter = 30 mm  material = steel } layer {"
                                + " inner_diameter = ‸28 mm  outer_diameter = 40 mm  material = brass }"),
                        "layers-overlap",
                        "28 mm"));
    }

    static Stream<Arguments> partAndAnalysisErrors() {
        return Stream.of(
                row(rotor("pin p at ‸1.2 m"), "off-shaft", "is at 1.2 m, off the shaft, which runs from 0 to 1 m"),
                row(rotor("pin a at 0 m  clamp b at ‸a"), "same-place", "keep one"),
                row(
                        rotor("disk wheel at 0.5 m { mass = 1 kg } sensor s at ‸weel"),
                        "unknown-name",
                        "did you mean 'wheel'?"),
                row(rotor("sensor a at b  sensor b at ‸a"), "cycle", "a -> b -> a"),
                row(rotor("sensor a at 0 m  sensor ‸a at 1 m"), "duplicate-name", "'a' is used twice"),
                row(
                        "param a = 0.2 m\n" + rotor("sensor a at 0 m  sensor b at ‸a"),
                        "ambiguous-name",
                        "a part and a parameter"),
                row(
                        rotor("disk d at 0 m { outer_diameter = ‸40 mm  width = 9 mm  material = steel }"),
                        "bore-too-wide",
                        "above its bore of 50 mm"),
                row(
                        rotor("bearing b at 0 m { stiffness = 1e7 N/m  kxx = ‸2e7 N/m }"),
                        "conflicting-properties",
                        "both stiffness and kxx"),
                row(rotor("bearing b at 0 m { stiffness = ‸17 mN/m }"), "ambiguous-unit", "write MN"),
                row("param w = ‸3 lb", "ambiguous-unit", "lbm for a mass"),
                row(
                        rotor("‸baering b at 0 m { stiffness = 1e7 N/m }\nsensor s at b"),
                        "syntax",
                        "did you mean 'bearing'?"),
                row(rotor("pin a at 0 m") + "static s of ‸r", "unsupported", "supports at 2 places, and has 1"),
                row(
                        rotor("") + "campbell c of r { from = 900 rpm  to = ‸100 rpm }",
                        "out-of-range",
                        "is 100 rpm; it must be above 900 rpm"),
                row(rotor("") + "modal m of r { frame = ‸rotatng }", "unknown-name", "one of stationary, rotating"),
                row(rotor("") + "modal m of r { terms = ‸5 }", "wrong-subject", "for blades"),
                row(rotor("") + "modal m of ‸rr", "unknown-name", "did you mean 'r'?"));
    }

    static Stream<Arguments> valueAndSyntaxErrors() {
        return Stream.of(
                row("param a = b\nparam b = 2 * ‸a", "cycle", "a -> b -> a"),
                row("param a = 1\nparam ‸a = 2", "duplicate-name", "used twice"),
                row("param a = ‸1 m + 2 kg", "wrong-dimension", "cannot add a length and a mass"),
                row("param a = ‸1 m / 0", "bad-expression", "divides by zero"),
                row("param a = ‸sqr(2)", "unknown-name", "did you mean 'sqrt'?"),
                row("param n = 2\nparam a = ‸10 mm/n", "unknown-unit", "put spaces round the operator"),
                row("param a = 1e7 N / ‸m", "unknown-name", "without spaces"),
                row("param a = ‸0,56 m", "syntax", "decimal point"),
                row("param a = (1 + 2) ‸mm", "syntax", "must follow a number"),
                row("‸span = 3 m", "syntax", "param span = ..."),
                row("param a =\n‸param b = 2", "syntax", "a value is missing after '='"),
                row("rotor r {\n" + SHAFT + "\n‸modal m of r", "syntax", "is a '}' missing"),
                row("param a = 1 ‸/* open", "syntax", "never closed"),
                row("import ‸\"nowhere.rotor\"\nparam a = b", "unreadable-file", "there is no such file"),
                row(
                        "material m { young = 1 GPa  poisson = ‸0.7  density = 900 kg/m^3 }",
                        "out-of-range",
                        "0.7; it must be above -1 and at most 0.5"),
                row(lamina("e2 = 11 GPa  nu12 = ‸3.6"), "impossible-lamina", "sqrt(e1/e2) = 3.55477"),
                row("stack s { lamina = boron_epoxy  plies = ‸[0_5000] }", "out-of-range", "the limit is 2000"),
                row(
                        "param p = 3 mm\nstack s { lamina = boron_epoxy  plies = [0/‸p] }",
                        "wrong-dimension",
                        "must be an angle"),
                row(
                        "grading g { from = steel  to = alumina  exponent = ‸0  direction = outward }",
                        "out-of-range",
                        "must be above 0"),
                row(
                        "grading g { base = steel  slope = ‸-1  young_exponent = 1  density_exponent = 1  direction ="
                                + " axial }",
                        "out-of-range",
                        "must be above -1"),
                row("grading ‸g { from = steel  to = alumina  exponent = 1 }", "missing-property", "needs direction"),
                row(
                        "grading g { from = steel  to = alumina  exponent = 1  direction = outward }\n"
                                + "blade b { length = 1 m  diameter = 9 mm  material = ‸g }",
                        "wrong-subject",
                        "along its length only"));
    }

    static Stream<Arguments> controlErrors() {
        String devices =
                "sensor s at 0.5 m  magnetic_actuator a at s { turns = 200  pole_area = 4 cm^2  gap = 1 mm  bias = 2 A"
                        + "  amplifier_gain = 1 A/V }\n";
        String film = "strain_sensor f at 0.5 m { length = 20 mm  sensitivity = 10 V*m }\n";
        String spring = "smart_spring b at 0.5 m { stiffness = 1e5 N/m  mass = 1 kg  static_friction = 0.15  ";
        return Stream.of(
                row(rotor(devices + "pid ‸c { actuator = a  kp = 1 V/m }"), "missing-property", "pid 'c' needs sensor"),
                row(
                        rotor(devices + "pid c { sensor = ‸a  actuator = a  kp = 1 V/m }"),
                        "unknown-name",
                        "a sensor or strain_sensor is needed here"),
                row(
                        rotor(devices + "pid c { sensor = s  actuator = a  kd = ‸0.01 s }"),
                        "wrong-dimension",
                        "must be a voltage per velocity (V*s/m)"),
                row(
                        rotor(devices + film + "pid c { sensor = f  actuator = a  kp = ‸5 V/m }"),
                        "wrong-dimension",
                        "must be a plain number"),
                row(
                        rotor(devices
                                + "pid c { sensor = s  actuator = a  kp = 1 V/m  transfer { numerator = [1, 2,"
                                + " ‸3]  denominator = [1, 1] } }"),
                        "out-of-range",
                        "has 3 coefficients"),
                row(
                        rotor(devices
                                + "lqr c { sensors = [s, ‸t]  actuators = [a]  max_displacement = 1 mm "
                                + " max_voltage = 1 V }"),
                        "unknown-name",
                        "unknown sensor"),
                row(
                        rotor("electrodes ‸e from 0 m to 1 m { arc = 100 deg }"),
                        "not-piezoelectric",
                        "tube 't', which has no material with a d31"),
                row(
                        rotor("electrodes e from 0 m to 1 m { count = 4  arc = ‸100 deg }")
                                .replace("steel", "pzt"),
                        "out-of-range",
                        "at most 90 deg"),
                row(
                        rotor("strain_sensor f at ‸5 mm { length = 20 mm  sensitivity = 10 V*m }"),
                        "off-shaft",
                        "reaches to -0.005 m"),
                row(
                        rotor("strain_sensor f at 0.5 m { length = 20 mm  material = ‸steel  thickness = 50 um  arc"
                                + " = 30 deg }"),
                        "not-piezoelectric",
                        "needs a d31"),
                row(rotor(spring + "dynamic_friction = ‸0.2  normal_force = 9 N }"), "out-of-range", "at most 0.15"),
                row(
                        rotor(spring.replace(" b ", " ‸b ") + "dynamic_friction = 0.1  voltage = 9 V }"),
                        "missing-property",
                        "needs force_per_volt"),
                row(
                        rotor("unbalance u at 0 m { amount = 1 g*mm }")
                                + "transient t of r { to = 9 Hz  ramp = ‸3 s  duration = 2 s }",
                        "out-of-range",
                        "at most 2 s"),
                row(
                        rotor("") + "transient t of r { speed = 9 Hz  duration = 2 s  impulse at ‸2 m { x = 1 N*s } }",
                        "off-shaft",
                        "'impulse' is at 2 m"));
    }

    static Stream<Arguments> warnings() {
        return Stream.of(
                row(
                        "material m { young = ‸2.1 GPa  poisson = 0.3  density = 7800 kg/m^3 }",
                        "unlikely-value",
                        "is 2.1 GPa, outside the usual 7.8 GPa"),
                row(
                        "material m { young = 210 GPa  poisson = 0.3  density = ‸7.8 kg/m^3 }",
                        "unlikely-value",
                        "7.8 kg/m³"),
                row(
                        "lamina l { e1 = ‸2.11 GPa  e2 = 24.1 GPa  g12 = 6.9 GPa  g23 = 6.9 GPa  nu12 = 0.2  density ="
                                + " 1967 kg/m^3 }",
                        "unlikely-value",
                        "below its e2"),
                row(tube("length = 1 m  outer_diameter = ‸50 m  material = steel"), "unlikely-value", "check its unit"),
                row(
                        "stack s { lamina = boron_epoxy  plies = [0/90]2  theory = vam }\n"
                                + tube("length = 1 m  inner_diameter = 28 mm  outer_diameter = 48 mm  material = ‸s"),
                        "thick-wall",
                        "1.9 times its wall, below the limit of 10"),
                row(
                        rotor("disk d at 0 m { mass = 1 kg  diametral_inertia = 1 kg*m^2  polar_inertia = ‸3 kg*m^2 }"),
                        "unlikely-value",
                        "twice its diametral_inertia"),
                row(rotor("") + "response u of ‸r { speed = 10 Hz }", "no-unbalance", "its response is zero"));
    }

    private static Diagnostic single(String marked, String code, String message) {
        List<Diagnostic> found = Runs.check(marked.replace("‸", "")).diagnostics();
        assertEquals(List.of(code), Runs.codes(found), found::toString);
        assertTrue(found.get(0).message().contains(message), found::toString);
        String before = marked.substring(0, marked.indexOf('‸'));
        assertEquals(
                new Origin("test.rotor", before.split("\n", -1).length, before.length() - before.lastIndexOf('\n')),
                found.get(0).origin(),
                found::toString);
        return found.get(0);
    }

    @ParameterizedTest
    @MethodSource({"shaftErrors", "partAndAnalysisErrors", "valueAndSyntaxErrors", "controlErrors"})
    void anErrorStopsTheRun(String marked, String code, String message) {
        assertTrue(single(marked, code, message).isError());
    }

    @ParameterizedTest
    @MethodSource("warnings")
    void aWarningDoesNot(String marked, String code, String message) {
        assertFalse(single(marked, code, message).isError());
    }

    @Test
    void allAreReportedInOnePass() {
        String text = """
            material m { young = 2.1 GPa  poisson = 0.3  density = 7800 }
            rotor r {
              shaft { tube t { length = 1 m  outer_diameter = 5 mm  inner_diameter = 6 mm  material = mm  colour = red } }
              pin p at 2 m
            }
            modal m of r { speed = 3 m }
            param broken = * 2
            """;
        assertEquals(
                List.of("missing-unit", "bore-too-wide", "unknown-property", "off-shaft", "wrong-dimension", "syntax"),
                Runs.codes(Runs.check(text).diagnostics()));
        assertTrue(
                Runs.codes(Runs.check(text.replace("* 2", "2")).diagnostics()).contains("unknown-name"));
    }

    @Test
    void endlessNestingIsAnErrorToo() {
        assertEquals(
                List.of("too-deep"),
                Runs.codes(Runs.check("param a = " + "(".repeat(100_000) + "1").diagnostics()));
    }

    /** Seeded damage to the examples: a token dropped, doubled, swapped or cut off. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void damagedFilesGiveDiagnosticsAndNeverAnException(int seed) {
        Random random = new Random(seed);
        for (Path example : Project.files("examples", ".rotor")) {
            for (int round = 0; round < Integer.getInteger("whirl.seeds", 12); round++) {
                List<String> pieces = new ArrayList<>(
                        List.of(Project.read(example).replaceAll("//.*", "").split("(?<=[\\s\\[\\]/])")));
                int at = random.nextInt(pieces.size());
                switch (random.nextInt(4)) {
                    case 0 -> pieces.remove(at);
                    case 1 -> pieces.add(at, pieces.get(random.nextInt(pieces.size())));
                    case 2 -> Collections.swap(pieces, at, random.nextInt(pieces.size()));
                    default -> pieces.subList(at, pieces.size()).clear();
                }
                String text = String.join("", pieces);
                CheckedInput checked = Assertions.assertDoesNotThrow(() -> Runs.check(text), text);
                if (checked.input() != null) {
                    assertNotNull(
                            SolverInputJson.read(SolverInputJson.write(checked.input()), "x.json")
                                    .input(),
                            text);
                } else {
                    assertTrue(checked.diagnostics().stream().anyMatch(Diagnostic::isError), text);
                }
            }
        }
    }
}
