package dev.whirl.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** The checkout, and the system tools that tests use. */
public final class Project {
    private Project() {}

    public static Path root() {
        return Path.of(System.getProperty("whirl.root"));
    }

    public static Path example(String name) {
        return root().resolve("examples").resolve(name + ".rotor");
    }

    /** The files of a folder of the checkout whose names have an ending. */
    public static List<Path> files(String folder, String ending) {
        try (Stream<Path> files = Files.list(root().resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first of some programs that is on the PATH. Without one the test is skipped, or fails in CI. */
    public static String tool(String... names) {
        for (String name : names) {
            for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
                if (Files.isExecutable(Path.of(folder, name))) {
                    return Path.of(folder, name).toString();
                }
            }
        }
        String message = "This test needs '" + names[0] + "' on the PATH. Install it to run the test.";
        if (System.getenv("CI") != null) {
            return Assertions.fail(message);
        }
        System.err.println("Skipped: " + message);
        return Assumptions.abort(message);
    }

    /**
     * Holds a file of the checkout to the text that follows from the metamodel. With WHIRL_UPDATE in the environment it
     * writes that text in place of failing.
     */
    public static void assertUpToDate(Path file, String expected) throws IOException {
        if (System.getenv("WHIRL_UPDATE") != null) {
            Files.writeString(file, expected);
        }
        Assertions.assertTrue(
                read(file).equals(expected),
                root().relativize(file) + " is behind Rotor.ecore; WHIRL_UPDATE=1 ./build test rewrites it");
    }
}
