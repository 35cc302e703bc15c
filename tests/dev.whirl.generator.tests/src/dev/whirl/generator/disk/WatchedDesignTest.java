package dev.whirl.generator.disk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way in which a file that a design reads can change is noticed. */
class WatchedDesignTest {
    private static final String MAIN = """
        import "parts/first.rotor"
        """;
    private static final String ROTOR = """
        rotor r {
          shaft { tube t { length = 1 m  outer_diameter = 50 mm  material = steel } }
          bearing a at 0 m { table = "..\\\\tables/b.csv" }
          pin b at 1 m
        }
        """;
    private static final String TABLE = "speed (rpm),kxx (N/m),kyy (N/m)\n0,1e7,1e7\n9000,1e7,1e7\n";

    @TempDir
    Path folder;

    private WatchedDesign open() {
        WatchedDesign design = WatchedDesign.open(MAIN, folder.resolve("main.rotor"), null);
        assertFalse(design.isStale());
        return design;
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private void assertNoticed(String name, String text) throws IOException {
        WatchedDesign design = open();
        write(name, text);
        assertTrue(design.isStale(), name);
    }

    @Test
    void importsOfImportsAndTheirTablesAreNoticedAsTheyAppear() throws IOException {
        assertNoticed("parts/first.rotor", "import \"second.rotor\"\nimport \"../main.rotor\"");
        assertNoticed("parts/second.rotor", ROTOR);
        assertNoticed("tables/b.csv", TABLE);
        assertNoticed("tables/b.csv", TABLE.replace("1e7", "2e7"));
        WatchedDesign design = open();
        write("parts/other.rotor", "");
        write("tables/b.csv", TABLE.replace("1e7", "2e7"));
        assertFalse(design.isStale(), "nothing that it reads is different");
        Files.delete(folder.resolve("tables/b.csv"));
        assertTrue(design.isStale());
    }

    @Test
    void aFileThatIsNoLongerNamedIsNoLongerWatched() {
        assertEquals(
                Set.of(),
                WatchedDesign.open("", folder.resolve("main.rotor"), open())
                        .files()
                        .keySet());
    }

    @Test
    void aChangeThatKeepsTheSizeAndTheTimeIsNoticed() throws IOException {
        Path file = write("b.csv", TABLE);
        FileTime time = Files.getLastModifiedTime(file);
        FileState state = new FileState(file, () -> 0);
        assertFalse(state.hasChanged());
        Files.setLastModifiedTime(write("b.csv", TABLE.replace("1e7", "2e7")), time);
        assertTrue(state.hasChanged());
        assertTrue(state.hasChanged(), "asking does not use the change up");
    }

    @Test
    void aFileThatWasLongLeftAloneIsNoticedWhenItIsReplaced() throws IOException {
        Path file = write("b.csv", TABLE);
        AtomicLong clock = new AtomicLong();
        FileState state =
                new FileState(file, () -> clock.getAndAdd(Duration.ofHours(1).toNanos()));
        assertFalse(state.hasChanged());
        assertFalse(state.hasChanged());
        Path draft = write("draft", TABLE.replace("1e7", "2e7"));
        Files.setLastModifiedTime(draft, Files.getLastModifiedTime(file));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        assertTrue(state.hasChanged());
    }
}
