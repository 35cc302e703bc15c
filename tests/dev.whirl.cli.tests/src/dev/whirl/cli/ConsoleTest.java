package dev.whirl.cli;

import static dev.whirl.cli.Call.whirl;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.study.Workers;
import dev.whirl.testing.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command as the consoles and shells of Windows see it. */
class ConsoleTest {
    private static final String DESIGN = """
        rotor Läufer {
          shaft { tube body { length = 1.2 m  outer_diameter = 50 mm  material = steel } }
          bearing left at 0 m { stiffness = 2e7 N/m }
          bearing right at 1.2 m { stiffness = 2e7 N/m }
        }
        static sag of Läufer
        """;

    @TempDir
    private Path folder;

    private static StandardStream stream(ByteArrayOutputStream bytes, String properties, boolean attached)
            throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(properties.replace(' ', '\n')));
        return StandardStream.of(bytes, "stdout", system, attached);
    }

    private static String shown(String encoding, String readAs, Object... arguments) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringWriter errors = new StringWriter();
        int status = Main.execute(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                stream(bytes, "sun.stdout.encoding=" + encoding, true),
                StandardStream.of(errors),
                Workers.LOCAL);
        assertEquals(0, status, errors::toString);
        return bytes.toString(Charset.forName(readAs));
    }

    /** The properties are those that Java 17 (sun.stdout.encoding) and Java 19 (stdout.encoding) set. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sun.stdout.encoding=cp437                          | true  | IBM437   | µm kg·m² m^3 s^-2 Ω Läufer ?
        sun.stdout.encoding=cp850                          | false | IBM850   | µm kg·m² m³ s^-2 Omega Läufer ?
        sun.stdout.encoding=ms932                          | true  | MS932    | µm kg·m^2 m^3 s^-2 Ω Laufer 軸
        sun.stdout.encoding=cp65001                        | true  | UTF-8    | µm kg·m² m³ s⁻² Ω Läufer 軸
        sun.stdout.encoding=unheard-of                     | true  | US-ASCII | um kg*m^2 m^3 s^-2 Omega Laufer ?
        stdout.encoding=cp437 native.encoding=Cp1252       | false | IBM437   | µm kg·m² m^3 s^-2 Ω Läufer ?
        stdout.encoding=Cp1252 native.encoding=Cp1252      | true  | Cp1252   | µm kg·m² m³ s^-2 Omega Läufer ?
        stdout.encoding=Cp1252 native.encoding=Cp1252 os.name=Windows | false | UTF-8 | um kg*m^2 m^3 s^-2 Ω Läufer 軸
        native.encoding=ISO-8859-1 os.name=Linux           | false | UTF-8    | µm kg·m² m³ s⁻² Ω Läufer 軸
        """)
    void textSuitsTheConsole(String properties, boolean attached, String readAs, String expected) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        stream(bytes, properties, attached).println("µm kg·m² m³ s⁻² Ω Läufer 軸");
        // Code page 932 shows the micro sign and the middle dot by its own look-alikes.
        String read = bytes.toString(Charset.forName(readAs))
                .replace('\u03BC', '\u00B5')
                .replace('\u30FB', '·');
        assertEquals(expected, read.strip());
    }

    @Test
    void columnsStayAlignedWhereAUnitIsSpelledLonger() throws IOException {
        Path design = Files.writeString(folder.resolve("a.rotor"), DESIGN);
        String text = shown("US-ASCII", "US-ASCII", "run", design, "--out", folder.resolve("out"), "--no-open");
        assertFalse(text.contains("?"), text);
        List<String> table = text.lines()
                .dropWhile(line -> !line.contains("EI (N*m^2)"))
                .limit(3)
                .toList();
        assertEquals(3, table.size(), text);
        table.forEach(line -> assertEquals(table.get(0).length(), line.length(), text));
        assertTrue(Files.readString(folder.resolve("out/L-ufer-sections.csv"), UTF_8)
                .contains("N·m²"));
    }

    @Test
    void dataIsUtf8OnEveryConsole() throws IOException {
        Path design = Files.writeString(folder.resolve("a.rotor"), DESIGN);
        for (Object[] call : List.of(
                new Object[] {"run", design, "--json"},
                new Object[] {"export", design, "--to", "json"},
                new Object[] {"export", design, "--to", "svg"})) {
            String data = shown("cp437", "UTF-8", call);
            assertTrue(data.contains("Läufer"), data);
            assertEquals(whirl(call).out(), data);
        }
    }

    @Test
    void singleQuotesAsCmdPassesThemGetAHint() {
        Path design = Project.example("tail-shaft");
        for (Call call : List.of(
                whirl("run", design, "--set", "'span=2.9", "m'"),
                whirl("run", design, "--json", "--set", "'span=2.9m'"),
                whirl("export", design, "--to", "mat", "--speed", "'3000", "rpm'"))) {
            assertEquals(2, call.status());
            assertTrue(call.err().contains("Use double quotes"), call.err());
        }
    }

    @Test
    void theManualAndTheHelpQuoteForEveryShell() {
        Pattern single = Pattern.compile(".*--(set|speed|controller|sheet|only|rotor|out)[ =]'.*");
        Stream<String> pages = Stream.of(
                        List.of(Project.root().resolve("README.md")),
                        Project.files("docs", ".md"),
                        Project.files("examples", ".rotor"))
                .flatMap(List::stream)
                .map(Project::read);
        Stream<String> help = Stream.of("run", "export", "import")
                .map(command -> whirl(command, "--help").out());
        assertEquals(
                List.of(),
                Stream.concat(pages, help)
                        .flatMap(String::lines)
                        .filter(single.asMatchPredicate())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"3000rpm", "3000 1/min", "3000 min^-1", "3000 min⁻¹", "3000r/min", "3000 U/min", "50 Hz"})
    void aSpeedIsReadAsEngineersTypeIt(String speed) {
        assertEquals(100 * Math.PI, new SpeedOption().convert(speed), 1e-12);
    }
}
