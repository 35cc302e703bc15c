package dev.whirl.exporters.fmu;

import static dev.whirl.testing.Tolerances.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.exporters.Coverage;
import dev.whirl.exporters.Programs;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.TransientResult;
import dev.whirl.testing.Runs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exported units in FMI4j, against closed forms and against the analyses, which solve the equations in other ways. */
class FmuTest {
    /** What the unit promises against the analyses. */
    private static final double PERCENT = 0.01;

    private static final String MACHINE = """
        material m { young = 210 GPa  poisson = 0.3  density = 7800 kg/m^3  retardation = 5e-5 s }
        rotor r {
          shaft { tube body { length = 0.8 m  outer_diameter = 40 mm  material = m } }
          disk wheel at 0.2 m { mass = 15 kg  diametral_inertia = 0.2 kg*m^2  polar_inertia = 0.4 kg*m^2 }
          unbalance spot at wheel { amount = 100 g*mm  phase = 30 deg }
          bearing a at 0 m {
            row at 100 rad/s { kxx = 2e6 N/m  kyy = 3e6 N/m  kxy = 1e5 N/m  kyx = -3e5 N/m  damping = 4000 N*s/m  cxy = 300 N*s/m }
            row at 400 rad/s { kxx = 5e6 N/m  kyy = 4e6 N/m  kxy = 3e5 N/m  kyx = -2e5 N/m  damping = 5000 N*s/m }
            row at 900 rad/s { kxx = 6e6 N/m  kyy = 7e6 N/m  kxy = 5e5 N/m  kyx = -4e5 N/m  damping = 3000 N*s/m }
            support = housing
          }
          support housing at a { mass = 12 kg
            row at 100 rad/s { kxx = 2e7 N/m  kyy = 3e7 N/m  damping = 5000 N*s/m }
            row at 900 rad/s { kxx = 1e7 N/m  kyy = 2e7 N/m  damping = 5000 N*s/m }
          }
          journal_bearing b at 0.8 m { diameter = 40 mm  width = 15 mm  clearance = 60 um  viscosity = 0.02 Pa*s  load = 900 N }
          sensor probe at wheel { relative_to = housing  angle = 60 deg }
          sensor casing at housing
        }
        """;

    /** A mass of 10 kg on a massless shaft, whose stiffness is 48·EI/L³. */
    private static final String JEFFCOTT = """
        material m { young = 200 GPa  poisson = 0.3  density = 0 kg/m^3 %s }
        rotor r {
          shaft { beam = euler_bernoulli  tube body { length = 1 m  outer_diameter = 30 mm  material = m } }
          pin left at 0 m
          pin right at 1 m
          disk d at 0.5 m { mass = 10 kg }
          %s
        }
        """;

    private static final double SPRING = 48 * 200e9 * Math.PI * Math.pow(0.03, 4) / 64;
    private static final double NATURAL = Math.sqrt(SPRING / 10);

    /** It links the unit statically and repeats a step from a saved state, where FMI4j crashes in its own code. */
    private static final String REPEAT = """
        #define FMI2_FUNCTION_PREFIX my_
        #include "unit.c"
        int main(void) {
            fmi2CallbackFunctions host = {NULL, calloc, free, NULL, NULL};
            fmi2ValueReference force = FIRST_INPUT, reading = FIRST_OUTPUT, speed = SPEED;
            double one = 1, faster = 310, x[2];
            void *state = NULL, *c = my_fmi2Instantiate("r", fmi2CoSimulation, GUID, "", &host, 0, 0);
            my_fmi2EnterInitializationMode(c);
            my_fmi2ExitInitializationMode(c);
            my_fmi2SetReal(c, &force, 1, &one);
            my_fmi2DoStep(c, 0, 0.01, 0);
            my_fmi2GetFMUstate(c, &state);
            for (int i = 0; i < 2; i++) {
                my_fmi2SetFMUstate(c, state);
                my_fmi2SetReal(c, &speed, 1, &faster);
                my_fmi2DoStep(c, 0.01, 0.01, 0);
                my_fmi2GetReal(c, &reading, 1, x + i);
            }
            my_fmi2FreeFMUstate(c, &state);
            my_fmi2FreeInstance(c);
            return x[0] == 0 || x[0] != x[1] || my_fmi2Instantiate("r", fmi2CoSimulation, "other", "", &host, 0, 0);
        }
        """;

    private static @Nullable Importer shared;

    @TempDir
    Path folder;

    private final List<Diagnostic> warnings = new ArrayList<>();

    @AfterAll
    static void endImporter() throws IOException, InterruptedException {
        if (shared != null) {
            shared.end();
            shared = null;
        }
    }

    private Importer load(String text, double speed) throws IOException {
        if (shared == null) {
            shared = new Importer();
        }
        SolverInput input = Runs.input(text);
        Path file = Files.write(
                folder.resolve("r.fmu"),
                FmuExport.write(
                        input,
                        (Rotor) input.machines().get(0),
                        speed,
                        8,
                        new Coverage(warnings::add),
                        System.getenv("PATH")));
        shared.tell("load", file);
        return shared;
    }

    /** The complex amplitudes of outputs in a steady whirl, from two readings a quarter turn apart. */
    private static List<Complex> whirl(Importer unit, double speed, String... outputs) {
        Complex back = new Complex(0, -unit.get("angle")).exp();
        double[] now = Arrays.stream(outputs).mapToDouble(unit::get).toArray();
        unit.tell("step", Math.PI / 2 / speed);
        return IntStream.range(0, now.length)
                .mapToObj(i -> new Complex(now[i], -unit.get(outputs[i])).multiply(back))
                .toList();
    }

    private static void assertWhirl(double amplitude, double phase, Complex actual) {
        assertEquals(
                0,
                new Complex(0, phase).exp().subtract(actual.divide(amplitude)).abs(),
                PERCENT);
    }

    /** Against {@code response}, in amplitude and phase. One unit goes through all speeds, each in one long step. */
    @Test
    void theUnbalanceResponseFollowsTablesAndGyroscopics() throws IOException {
        Importer unit = load(MACHINE, 800);
        unit.tell("start");
        for (double speed : new double[] {150, 330, 560, 800}) {
            Map<String, ResponseResult.Reading> expected = Runs.run(
                            ResponseResult.class, MACHINE + "response u of r { speed = " + speed + " rad/s }")
                    .sensors();
            unit.tell("set", "speed", speed);
            unit.tell("step", 1.5);
            List<Complex> actual = whirl(unit, speed, "probe.x", "probe.y", "probe.along", "casing.y");
            ResponseResult.Reading probe = expected.get("probe");
            assertWhirl(probe.x()[0], probe.xPhase()[0], actual.get(0));
            assertWhirl(probe.y()[0], probe.yPhase()[0], actual.get(1));
            assertWhirl(probe.along()[0], probe.alongPhase()[0], actual.get(2));
            assertWhirl(expected.get("casing").y()[0], expected.get("casing").yPhase()[0], actual.get(3));
        }
        // Beyond the tables it warns, once.
        unit.tell("set", "speed", 950);
        assertEquals("Warning", unit.ask("step", 1e-3));
        unit.tell("step", 1e-3);
    }

    /** Against the history of {@code transient}: with the speed in short stairs, and with its slope in long steps. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunUpMatchesTheTransient(boolean sloped) throws IOException {
        TransientResult.Reading expected = Runs.run(
                        TransientResult.class,
                        MACHINE + "transient t of r { from = 100 rad/s  to = 800 rad/s  ramp = 0.1 s  step = 5 us }")
                .sensors()
                .get("probe");
        TransientResult.History history = expected.historyX();
        Importer unit = load(MACHINE, 800);
        unit.tell("set", "speed", 100);
        unit.tell("start");
        double time = 0;
        for (int i = 1; i < history.time().length; i += sloped ? 200 : 2) {
            double step = history.time()[i] - time;
            unit.tell("set", "speed", 100 + 7000 * (sloped ? time : time + step / 2));
            unit.tell("slope", "speed", sloped ? 7000 : 0);
            unit.tell("step", step);
            time += step;
            assertEquals(history.value()[i], unit.get("probe.x"), PERCENT * expected.peakX());
        }
    }

    /** Against {@code response} with the same law inside. Without it the magnets' pull makes this rotor unstable. */
    @Test
    void aLoopClosedOutsideMatchesTheResponse() throws IOException {
        String text = """
            rotor r {
              shaft { tube body { length = 0.8 m  outer_diameter = 20 mm  material = steel } }
              pin left at 0 m
              pin right at 0.8 m
              disk wheel at 0.4 m { mass = 5 kg  eccentricity = 4 um }
              magnetic_actuator coil at wheel { turns = 200  pole_area = 4 cm^2  gap = 0.8 mm  bias = 2.5 A  amplifier_gain = 2 A/V }
              sensor probe at coil
              pid loop { sensor = probe  actuator = coil  kp = 3000 V/m  ki = 1e5 V/(m*s)  kd = 10 V*s/m }
            }
            response u of r { speed = 250 rad/s }
            """;
        Importer unit = load(text, 250);
        assertEquals(List.of("unstable", "not-exported", "not-exported"), Runs.codes(warnings));
        unit.tell("start");
        double step = Math.PI / 2 / 250 / 60;
        double[] integral = new double[2];
        double[] last = new double[2];
        double[] before = new double[2];
        double[] readings = new double[3000];
        for (int n = 0; n < readings.length; n++) {
            for (int axis = 0; axis < 2; axis++) {
                double now = unit.get("probe." + "xy".charAt(axis));
                integral[axis] += step * now;
                // The held voltage is the law's value in the middle of the coming step, or it would lag.
                double rate = (2 * now - 3 * last[axis] + before[axis]) / step;
                unit.tell(
                        "set",
                        "coil.voltage_" + "xy".charAt(axis),
                        -3000 * (1.5 * now - 0.5 * last[axis]) - 1e5 * integral[axis] - 10 * rate);
                before[axis] = last[axis];
                last[axis] = now;
            }
            readings[n] = last[0];
            unit.tell("step", step);
        }
        ResponseResult.Reading expected =
                Runs.run(ResponseResult.class, text).sensors().get("probe");
        assertWhirl(expected.x()[0], expected.xPhase()[0], new Complex(readings[12 * 240], -readings[12 * 240 + 60]));
    }

    /** The closed form x = (F/k)·(1 - cos ωt) about the sag m·g/k, whatever the steps. */
    @Test
    void aMasslessShaftRingsForAnyStep() throws IOException {
        Importer unit = load(JEFFCOTT.formatted("", ""), 0);
        unit.tell("set", "gravity", 9.81);
        unit.tell("start");
        unit.tell("set", "d.force_x", SPRING * 1e-3);
        double time = 0;
        for (double step : new double[] {1e-16, 1e-12, 1e-9, 1e-7, 1e-6, 0, 1e-4, 0.013, 0.7, 1e-15, 0.3}) {
            unit.tell("step", step);
            time += step;
            assertEquals(1 - Math.cos(NATURAL * time), unit.get("d.x") / 1e-3, 1e-3);
            assertClose(-10 * 9.81 / SPRING, unit.get("d.y"), 1e-6);
        }
        unit.tell("set", "speed", 1e4);
        assertEquals("Warning", unit.ask("step", 1e-3));
        assertEquals("Error", unit.ask("set", "speed", Double.NaN));
        assertEquals("Error", unit.ask("step", 1e-3));
    }

    /**
     * The closed form for internal damping: the root of m·s² + c·s + k - i·Ω·c = 0. A loss factor of η has
     * c = η·k/(Ω - ω).
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void spinningDampingFeedsTheWhirl(boolean lossFactor) throws IOException {
        Importer unit = load(JEFFCOTT.formatted(lossFactor ? "loss_factor = 0.05" : "retardation = 2e-4 s", ""), 600);
        assertEquals(lossFactor, Runs.codes(warnings).contains("viscous-loss"));
        unit.tell("start");
        unit.tell("set", "d.force_x", 1);
        unit.tell("step", 0.01);
        unit.tell("set", "d.force_x", 0);
        unit.tell("step", 1);
        double radius = Math.hypot(unit.get("d.x"), unit.get("d.y"));
        unit.tell("step", 0.5);
        double c = SPRING * (lossFactor ? 0.05 / (600 - NATURAL) : 2e-4);
        double growth = (new Complex(c * c - 40 * SPRING, 40 * 600 * c).sqrt().getReal() - c) / 20;
        assertClose(growth, Math.log(Math.hypot(unit.get("d.x"), unit.get("d.y")) / radius) / 0.5, 1e-3);
    }

    /** Closed forms for a free, nearly rigid body: it falls by g·t²/2, and its centre of gravity moves in no other way. */
    @Test
    void aFreeStiffRotorFalls() throws IOException {
        Importer unit = load("""
            material m { young = 2e7 GPa  poisson = 0.3  density = 7800 kg/m^3 }
            rotor r { shaft { tube t { length = 0.2 m  outer_diameter = 50 mm  material = m  eccentricity = 0.1 mm } } }
            """, 0);
        assertTrue(Runs.codes(warnings).contains("fast-modes"));
        unit.tell("set", "gravity", 9.81);
        unit.tell("start");
        unit.tell("set", "speed", 100);
        unit.tell("step", 0.5);
        assertClose(1e-4 * (1 - Math.cos(50)), unit.get("shaft.middle.x"), 1e-3);
        assertClose(-9.81 / 8 - 1e-4 * Math.sin(50), unit.get("shaft.middle.y"), 1e-6);
    }

    /** Against {@code transient}: a gain from one patch to one electrode, which both spin. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void patchesAndElectrodesSpin(int count) throws IOException {
        String text = """
            material pzt { young = 63 GPa  poisson = 0.3  density = 7600 kg/m^3  retardation = 1e-4 s  d31 = 190e-12 m/V }
            rotor r {
              shaft { tube body { length = 1 m  inner_diameter = 16 mm  outer_diameter = 22 mm  material = pzt } }
              pin left at 0 m
              pin right at 1 m
              unbalance spot at 0.5 m { amount = 20 g*mm  phase = 40 deg }
              sensor probe at 0.5 m
              strain_sensor film at 0.5 m { length = 100 mm  count = %d  sensitivity = 1000 V*m }
              electrodes ring from 0 m to 1 m { count = %<d  arc = 110 deg }
              pid loop { sensor = film  actuator = ring  kp = 100 }
            }
            transient t of r { speed = 120 rad/s  duration = 0.1 s }
            """.formatted(count);
        TransientResult.Reading expected =
                Runs.run(TransientResult.class, text).sensors().get("probe");
        Importer unit = load(text, 120);
        unit.tell("start");
        double[] last = new double[2];
        double peak = 0;
        for (int n = 0; n < 2000; n++) {
            for (int axis = 0; axis < 2; axis++) {
                double now = unit.get("film.voltage_" + "xy".charAt(axis));
                unit.tell("set", "ring.voltage_" + "xy".charAt(axis), -100 * (1.5 * now - 0.5 * last[axis]));
                last[axis] = now;
            }
            unit.tell("step", 5e-5);
            peak = Math.max(peak, Math.abs(unit.get("probe.x")));
        }
        assertClose(expected.peakX(), peak, PERCENT);
    }

    private Map<String, String> withoutCompiler(SolverInput input, Rotor rotor) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(FmuExport.write(input, rotor, 300, 8, new Coverage(warnings::add), "")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return entries;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSourcesAreRepeatableAndCleanWhateverTheNames(boolean tables) throws IOException, InterruptedException {
        SolverInput input = Runs.input(
                tables
                        ? MACHINE
                        : JEFFCOTT.formatted(
                                "",
                                "smart_spring s at d { stiffness = 1e6 N/m  mass = 1 kg  static_friction = 0.1 "
                                        + " dynamic_friction = 0.1  normal_force = 9 N }"));
        Rotor plain = (Rotor) input.machines().get(0);
        Rotor rotor =
                new Rotor("<a> & \"b\" */ %s\n", plain.origin(), plain.beam(), plain.tubes(), plain.parts(), List.of());
        Map<String, String> entries = withoutCompiler(input, rotor);
        // The journal's given load is far above its share of the weight.
        assertEquals(
                tables ? List.of("journal-load", "no-binary") : List.of("not-exported", "no-binary"),
                Runs.codes(warnings));
        assertEquals(entries, withoutCompiler(input, rotor));
        assertTrue(entries.get("modelDescription.xml").contains("modelName=\"&lt;a&gt; &amp; &quot;b&quot; */ %s_\""));
        assertTrue(entries.keySet().stream().noneMatch(name -> name.startsWith("binaries/")));
        for (Map.Entry<String, String> entry : entries.entrySet()) {
            Files.writeString(folder.resolve(Path.of(entry.getKey()).getFileName()), entry.getValue());
        }
        Programs.run(
                folder,
                "gcc",
                "-std=c99",
                "-pedantic",
                "-Wall",
                "-Wextra",
                "-Werror",
                tables ? "-O0" : "-O2",
                "-c",
                "unit.c");
        Files.writeString(folder.resolve("repeat.c"), REPEAT);
        Programs.run(folder, "gcc", "-std=c99", "repeat.c", "-lm", "-o", "repeat");
        Programs.run(folder, "env", "./repeat");
    }
}
