package dev.whirl.cli;

import static dev.whirl.cli.Call.whirl;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonPrimitive;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command writes, for users with other locales and other names than ours. */
class StrangersTest {
    private static final String DESIGN = Runs.example(
                    "sampled-loop",
                    "duration = 2 s",
                    "duration = 0.05 s",
                    "outer_diameter = 20 mm",
                    "outer_diameter = size")
            + """
            param size = 20.5 mm
            static sag of fan
            modal modes of fan { modes = 2 }
            require modes.frequency(1) >= 10.5 Hz
            sweep trade { vary size among [19.5 mm, 21.5 mm]  record first = modes.frequency(1) }
            optimize lightest { vary size among [19.5 mm, 21.5 mm]  minimize modes.mass }
            """;

    @TempDir
    private Path folder;

    /** Every file of a run, of each export and of an import, and what was printed. */
    private Map<String, String> everythingOf(Path design) throws IOException {
        Path out = folder.resolve("out");
        Map<String, String> written = new TreeMap<>();
        Call run = whirl("run", design, "--out", out, "--no-open", "--junit", out.resolve("junit.xml"));
        assertEquals(0, run.status(), run.err());
        // On a busy machine the run is long enough to show its progress.
        written.put("run", run.out() + run.err());
        for (String format : List.of("json", "svg", "ross", "calculix", "c", "mat", "fmu", "xmi")) {
            if (!format.equals("xmi") || design.toString().endsWith(".rotor")) {
                Call export = whirl("export", design, "--to", format, "-o", out.resolve("export." + format));
                assertEquals(0, export.status(), export.err());
                written.put(format, export.err());
            }
        }
        Call back = whirl("import", out.resolve("export.ross"), "-o", out.resolve("back.rotor"));
        assertEquals(0, back.status(), back.err());
        try (ZipFile unit = new ZipFile(out.resolve("export.fmu").toFile())) {
            for (var entry : unit.stream()
                    .filter(each -> each.getName().matches(".*\\.(xml|h|c)"))
                    .toList()) {
                try (InputStream in = unit.getInputStream(entry)) {
                    written.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
                }
            }
        }
        Files.delete(out.resolve("export.fmu"));
        try (Stream<Path> files = Files.list(out)) {
            for (Path file : files.toList()) {
                // A MAT file opens with the time at which it was written.
                written.put(
                        file.getFileName().toString(),
                        Files.readString(file, ISO_8859_1)
                                .substring(file.toString().endsWith(".mat") ? 116 : 0));
                Files.delete(file);
            }
        }
        return written;
    }

    @Test
    void theLocaleChangesNothingThatIsWritten() throws IOException {
        Path design = Files.writeString(folder.resolve("fan.rotor"), DESIGN);
        Map<String, String> expected = everythingOf(design);
        Locale own = Locale.getDefault();
        try {
            // The first has a decimal comma and a dotless i, and the second digits of its own.
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                Map<String, String> written = everythingOf(design);
                assertEquals(expected.keySet(), written.keySet(), tag);
                expected.forEach((name, text) -> assertTrue(text.equals(written.get(name)), name + " under " + tag));
            }
        } finally {
            Locale.setDefault(own);
        }
    }

    /** A solver input's names may hold any character. */
    @Test
    void namesStayTextInEveryFormat() throws IOException {
        String json = whirl("export", Files.writeString(folder.resolve("fan.rotor"), DESIGN), "--to", "json")
                .out();
        for (String name :
                List.of("fan", "body", "metal", "wheel", "coil", "probe", "loop", "board", "left", "modes")) {
            String odd = "=1+1,\"</script><b>&*/ odd();\u001b[0m\n*ODD\n@body@/../" + name + "\\";
            json = json.replace(": \"" + name + "\"", ": " + new JsonPrimitive(odd));
        }
        Map<String, String> written = everythingOf(Files.writeString(folder.resolve("odd.json"), json));
        written.keySet().removeIf(name -> name.endsWith(".mat") || name.endsWith(".json"));
        written.forEach((name, text) -> {
            List<String> forbidden =
                    switch (name.replaceFirst(".*\\.", "")) {
                        case "html", "svg", "xml" -> List.of("</script><b>", "<b>&");
                        case "csv" -> List.of("\n=1", "\n\"=1", ",=1", ",\"=1");
                        case "c", "h" -> List.of("*/ odd", "\n*ODD");
                        default -> List.of("\n*ODD", "\u001b");
                    };
            forbidden.forEach(piece -> assertFalse(("\n" + text).contains(piece), name + " has " + piece));
        });
    }

    @Test
    void aLongNameStillGetsItsBestDesign() throws IOException {
        Path design = Files.writeString(folder.resolve("fan.rotor"), DESIGN.replace("lightest", "x".repeat(300)));
        assertEquals(
                0,
                whirl("run", design, "--only", "x".repeat(300), "--out", folder, "--no-open")
                        .status());
        assertEquals(1, Project.files(folder.toString(), "-best.rotor").size());
    }
}
