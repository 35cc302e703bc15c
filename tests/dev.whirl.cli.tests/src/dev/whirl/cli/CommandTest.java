package dev.whirl.cli;

import static dev.whirl.cli.Call.whirl;
import static dev.whirl.testing.Tolerances.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command as scripts see it: flags, streams, files and exit statuses. */
class CommandTest {
    @TempDir
    private Path folder;

    static List<Path> examples() {
        return Project.files("examples", ".rotor");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsAndWritesItsFiles(Path example) throws IOException {
        assertTrue(Project.read(example).startsWith("//"), "an example says what it is");
        assertEquals(new Call(0, "", ""), whirl("check", example));
        org.junit.jupiter.api.Assumptions.assumeFalse(
                example.endsWith("clamping-trade.rotor"), "it is slow, and TradeOffTest runs it");
        Call call = whirl("run", example, "--out", folder, "--no-open");

        assertEquals(0, call.status(), call.err());
        assertTrue(call.out().contains("report.html"));
        assertFalse(Files.readString(folder.resolve("results.json")).contains("NaN"));
        assertTrue(Files.size(folder.resolve("report.html")) > 500_000);
    }

    @Test
    void jsonHasTheDocumentedKeys() {
        Call call = whirl("run", Project.example("composite-rotor"), "--json");
        assertEquals(
                1,
                JsonParser.parseString(call.out())
                        .getAsJsonObject()
                        .get("format")
                        .getAsInt());
        JsonObject modal = call.analyses().getAsJsonObject("modes");
        assertEquals("modal", modal.get("kind").getAsString());
        assertEquals("[]", modal.get("warnings").toString());
        assertClose(3.79275, modal.get("mass_kg").getAsDouble(), 1e-5);
        assertTrue(modal.getAsJsonArray("modes")
                .get(0)
                .getAsJsonObject()
                .keySet()
                .containsAll(List.of("frequency_rad_s", "log_dec", "whirl")));
        JsonObject critical = call.analyses()
                .getAsJsonObject("map")
                .getAsJsonArray("critical_speeds")
                .get(0)
                .getAsJsonObject();
        assertClose(5891 * Runs.RPM, critical.get("speed_rad_s").getAsDouble(), 0.003);
        assertEquals("backward", critical.get("whirl").getAsString());
        JsonObject bode = call.analyses().getAsJsonObject("bode");
        assertEquals(
                bode.getAsJsonArray("speeds_rad_s").size(),
                bode.getAsJsonObject("sensors")
                        .getAsJsonObject("probe")
                        .getAsJsonArray("y_m")
                        .size());
        assertFalse(Files.exists(Path.of("composite-rotor-results")));

        assertTrue(whirl("run", Project.example("internal-damping"), "--json", "--set", "bearing_damping=9000 N*s/m")
                .analyses()
                .getAsJsonObject("onset")
                .get("threshold_rad_s")
                .isJsonNull());
        assertFalse(whirl("run", Project.example("graded-blade"), "--json", "--only", "lag_modes")
                .out()
                .contains("whirl\""));
    }

    @Test
    void anExportedSolverInputGivesTheSameResults() {
        Path json = folder.resolve("input.json");
        assertEquals(
                new Call(0, "", ""),
                whirl("export", Project.example("tail-shaft"), "--to", "json", "-o", json, "--set", "span = 3 m"));
        Call direct = whirl("run", Project.example("tail-shaft"), "--json", "--only", "map", "--set", "span=3 m");
        assertEquals(Set.of("map"), direct.analyses().keySet());
        assertEquals(direct.out(), whirl("run", json, "--json", "--only", "map").out());
        assertTrue(whirl("export", json, "--to", "svg").out().startsWith("<svg"));
    }

    @Test
    void aWrongModelExitsWithTwoAndWritesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.rotor"), Runs.example("tail-shaft", "at 1.6 m", "at 1.6"));
        for (Call call : List.of(
                whirl("check", Project.example("tail-shaft"), file),
                whirl("run", file, "--json", "--out", folder.resolve("out")),
                whirl("export", file, "--to", "json", "-o", folder.resolve("out")))) {
            assertEquals(2, call.status());
            assertEquals("", call.out());
            assertTrue(
                    call.err()
                            .matches(Pattern.quote(file.toString())
                                    + ":\\d+:\\d+: error: .*has no unit \\[missing-unit]\\R"),
                    call.err());
        }
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void aWrongCallExitsWithTwoAndSaysWhy() throws IOException {
        Path copy = Files.copy(Project.example("tail-shaft"), folder.resolve("copy.rotor"));
        Map<String, Call> calls = Map.of(
                "no such file",
                whirl("run", folder.resolve("missing.rotor")),
                "is a folder",
                whirl("check", folder),
                "'rnu'",
                whirl("rnu"),
                "Missing required",
                whirl("run"),
                "it has map, bode",
                whirl("run", copy, "--only", "nap"),
                "formats are",
                whirl("export", copy, "--to", "dxf"),
                "the design itself",
                whirl("export", copy, "--to", "json", "-o", copy),
                "in the way",
                whirl("run", copy, "--out", copy),
                "not a text file",
                whirl("check", Files.write(folder.resolve("x.rotor"), new byte[] {0, 0, 3, 0, 0, 0})),
                "no rotor or blade",
                whirl("run", Files.createFile(folder.resolve("empty.rotor"))));
        calls.forEach((reason, call) -> {
            assertEquals(2, call.status(), reason);
            assertTrue(call.err().contains(reason), call.err());
        });
        assertEquals(-1, Files.mismatch(copy, Project.example("tail-shaft")));
    }

    @Test
    void anAnalysisWithoutAnAnswerExitsWithThreeAndTheOthersAreKept() throws IOException {
        Path file = Files.writeString(
                folder.resolve("loose.rotor"), Runs.example("composite-rotor", "stiffness = 1.75e7", "kxx = 1.75e7"));
        Call call = whirl("run", file, "--json", "--only", "sag", "--only", "modes");
        assertEquals(3, call.status());
        assertTrue(call.err().contains("'sag' has no answer"), call.err());
        assertEquals(Set.of("modes"), call.analyses().keySet());
    }

    @Test
    void formatKeepsTheEncodingAndLeavesABrokenFileAlone() throws IOException {
        Path good = Files.write(folder.resolve("good.rotor"), "param a=3µm // ±1\r\n".getBytes("windows-1252"));
        Path broken = Files.writeString(folder.resolve("broken.rotor"), "rotor   r {");
        assertEquals(1, whirl("format", "--check", good).status());
        assertEquals(2, whirl("format", broken, good).status());
        assertEquals("param a = 3 µm // ±1\r\n", Files.readString(good, Charset.forName("windows-1252")));
        assertEquals("rotor   r {", Files.readString(broken));
        assertEquals(0, whirl("format", "--check", good).status());
    }

    @Test
    void aCriterionWithoutItsInputIsNotCheckedInEveryOutput() throws IOException {
        Path file = Files.writeString(folder.resolve("pump.rotor"), """
            rotor r { shaft { tube t { length = 0.5 m  outer_diameter = 80 mm  material = steel } }
              bearing a at 0 m { stiffness = 1e8 N/m  damping = 2e4 N*s/m }
              bearing b at 0.5 m { stiffness = 1e8 N/m  damping = 2e4 N*s/m } }
            acceptance api of r { max_speed = 3000 rpm }
            """);
        Path out = folder.resolve("out");
        Call call = whirl("run", file, "--out", out, "--no-open", "--junit", folder.resolve("junit.xml"));
        assertEquals(0, call.status(), call.err());
        for (String text : List.of(call.out(), Project.read(out.resolve("report.html")))) {
            assertTrue(text.contains("Not checked: the log decrement with cross-coupling"), text);
            assertTrue(text.contains("not checked") && !text.contains("all criteria are met"), text);
        }
        assertTrue(Project.read(folder.resolve("junit.xml")).contains("skipped=\"4\""));
        assertTrue(Project.read(out.resolve("results.json")).contains("\"status\": \"not_checked\""));
    }

    @Test
    void aJournalWithoutALoadIsExportedAndStudied() throws IOException {
        Path file = Files.writeString(folder.resolve("turbine.rotor"), """
            param wheel = 85 kg
            rotor r { shaft { tube t { length = 1 m  outer_diameter = 50 mm  material = steel } }
              disk d at 0.5 m { mass = wheel  eccentricity = 1 µm }
              seal ring at d { stiffness = 1e5 N/m }
              journal_bearing a at 0 m { diameter = 50 mm  width = 20 mm  clearance = 50 µm  viscosity = 0.02 Pa*s }
              journal_bearing b at 1 m { diameter = 50 mm  width = 20 mm  clearance = 50 µm  viscosity = 0.02 Pa*s } }
            response bode of r { speed = 1000 rpm }
            require abs(bode.force(ring) / bode.peak(d) - 1e5 N/m) < 1 N/m
            sweep heavier { vary wheel from 80 kg to 90 kg points 2  record force = bode.force(a) }
            """);
        Call run = whirl("run", file, "--json");
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains("\"load_n\": 492.3"), run.out());
        for (String format : List.of("json", "svg", "ross", "calculix", "mat", "fmu")) {
            Call export = whirl("export", file, "--to", format, "-o", folder.resolve("turbine." + format));
            assertEquals(0, export.status(), export.err());
        }
        assertEquals(0, whirl("run", folder.resolve("turbine.json"), "--json").status());
    }

    @Test
    void aFailedRequirementShowsInTheStatusAndInJunitsXml() throws Exception {
        Path file = Files.writeString(
                folder.resolve("a.rotor"),
                Runs.example("composite-rotor")
                        + "require modes.mass < 4 kg require modes.mass < 3 kg sweep s { vary span among [0.5 m, 1 m]"
                        + " record m = modes.mass }");
        Path xml = folder.resolve("checks.xml");
        Call call = whirl("run", file, "--json", "--junit", xml);
        assertEquals(1, call.status());
        assertTrue(call.err().contains("not met: modes.mass < 3 kg"), call.err());
        assertEquals(
                0.5,
                call.analyses()
                        .getAsJsonObject("s")
                        .getAsJsonArray("points")
                        .get(0)
                        .getAsJsonObject()
                        .get("span")
                        .getAsDouble());
        org.w3c.dom.Document suite = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(xml.toFile());
        assertEquals(2, suite.getElementsByTagName("testcase").getLength());
        assertEquals(1, suite.getElementsByTagName("failure").getLength());
        assertTrue(whirl("export", file, "--to", "json").err().contains("not-exported"));
    }

    @Test
    void progressShowsOnlyOnceARunIsLong() {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressLine progress = new ProgressLine(new PrintWriter(err), false, clock::get)) {
            for (int second = 0; second <= 10; second++) {
                clock.set(TimeUnit.SECONDS.toNanos(second));
                progress.report("map", second / 10.0);
            }
        }
        assertEquals(
                List.of("map: 30 %, about 7 s left", "map: 80 %, about 2 s left"),
                err.toString().lines().toList());
    }

    /** The launcher and the merged jar, as the README uses them, from another folder. */
    @Test
    void theLauncherRunsTheReadmesCommand() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Project.tool("bash"),
                        Project.root().resolve("whirl").toString(),
                        "run",
                        Project.example("composite-rotor").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = Call.withoutProgress(new String(process.getInputStream().readAllBytes(), UTF_8));
        assertEquals(0, process.waitFor(), output);
        assertTrue(output.startsWith("rotor composite") && output.contains("5891.3   backward"), output);
        assertTrue(Files.exists(folder.resolve("composite-rotor-results/map-critical-speeds.csv")));
    }

    @Test
    void everySnippetInTheManualIsValid() {
        Matcher snippet = Pattern.compile("```rotor\n(.*?)```", Pattern.DOTALL)
                .matcher(Stream.concat(
                                Stream.of(Project.root().resolve("README.md")), Project.files("docs", ".md").stream())
                        .map(Project::read)
                        .collect(Collectors.joining()));
        List<String> snippets = snippet.results().map(result -> result.group(1)).toList();
        assertTrue(snippets.size() >= 4);
        snippets.forEach(text -> assertEquals(List.of(), Runs.check(text).diagnostics(), text));
    }
}
