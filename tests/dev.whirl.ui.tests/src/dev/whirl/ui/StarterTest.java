package dev.whirl.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirl.generator.Designs;
import dev.whirl.input.Diagnostic;
import dev.whirl.testing.Project;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the wizard offers and writes. */
class StarterTest {
    private static Starter named(String name) {
        return Starter.all().stream()
                .filter(starter -> starter.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void offersEveryExample() {
        assertEquals(
                Project.files("examples", ".rotor").size() + 2, Starter.all().size());
    }

    @Test
    void eachIsWholeInAnEmptyFolder(@TempDir Path folder) throws IOException {
        for (Starter starter : Starter.all()) {
            Path file = folder.resolve(starter.name()).resolve("mine.rotor");
            starter.write(file);
            assertEquals(
                    List.of(),
                    Designs.parse(Files.readString(file), file, Map.of()).diagnostics().stream()
                            .filter(Diagnostic::isError)
                            .toList(),
                    starter.name());
        }
    }

    @Test
    void sharesAnUnchangedFileAndWritesOverNone(@TempDir Path folder) throws IOException {
        Path imported = folder.resolve("smart-spring.rotor");
        Starter trade = named("clamping-trade");
        assertThrows(FileAlreadyExistsException.class, () -> trade.write(imported));
        named("smart-spring").write(imported);
        trade.write(folder.resolve("first.rotor"));
        assertThrows(FileAlreadyExistsException.class, () -> trade.write(folder.resolve("first.rotor")));

        Files.writeString(imported, "// mine\n");
        assertThrows(FileAlreadyExistsException.class, () -> trade.write(folder.resolve("second.rotor")));
        assertFalse(Files.exists(folder.resolve("second.rotor")));
        assertEquals("// mine\n", Files.readString(imported));
    }
}
