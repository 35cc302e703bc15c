package dev.whirl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.generator.LibraryMaterials;
import dev.whirl.importers.Import;
import dev.whirl.input.Rotor;
import dev.whirl.results.ModalResult;
import dev.whirl.tables.FormatException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Imported files that a test writes, and reads the outcome as a design. */
public record Imported(String text, List<String> warnings) {
    public static Imported of(Path folder, List<Integer> stations, byte[]... files)
            throws IOException, FormatException {
        return of(folder, stations, List.of(), files);
    }

    public static Imported of(Path folder, List<Integer> stations, List<String> sheets, byte[]... files)
            throws IOException, FormatException {
        List<Path> paths = new ArrayList<>();
        for (byte[] bytes : files) {
            paths.add(Files.write(folder.resolve("source" + paths.size()), bytes));
        }
        Import.Converted converted =
                Import.convert(paths, "machine", new Import.Options(stations, sheets, LibraryMaterials::named));
        return new Imported(converted.text(), converted.warnings());
    }

    public static Imported of(Path folder, String text) throws IOException, FormatException {
        return of(folder, List.of(), text.getBytes(UTF_8));
    }

    public static void assertRefused(Path folder, byte[] file, String expected) {
        String message = assertThrows(FormatException.class, () -> of(folder, List.of(), file))
                .getMessage();
        assertTrue(message.contains("source0") && message.contains(expected), message);
    }

    /** Damage may leave a file readable, but must not give a crash or text that does not parse. */
    public static void fuzz(Path folder, byte[] file, int rounds) throws IOException {
        Random random = new Random(2);
        for (int i = 0; i < rounds; i++) {
            try {
                String text = of(folder, List.of(), Workbooks.damaged(file, random)).text;
                assertFalse(Runs.codes(Runs.check(text).diagnostics()).contains("syntax"), text);
            } catch (FormatException e) {
                assertTrue(e.getMessage().contains("source0"), e::getMessage);
            }
        }
    }

    public static ModalResult modes(String design, String rotor) {
        return Runs.run(ModalResult.class, "m", design + "\nmodal m of " + rotor + " { speed = 400 rad/s  modes = 4 }");
    }

    public Rotor rotor() {
        return Runs.rotor(text);
    }

    public ModalResult modes() {
        return modes(text, "machine");
    }

    public void assertWarns(String... phrases) {
        for (String phrase : phrases) {
            assertTrue(
                    warnings.stream().anyMatch(warning -> warning.contains(phrase)), phrase + " is not in " + warnings);
        }
    }
}
