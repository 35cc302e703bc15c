package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.DisplayUnits;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final String ROSS = """
        [ShaftElement_0]
        L = 1.0
        idl = 0.0
        odl = 0.05
        torque = 5
        material = { name = "Steel", rho = 7800, E = 2e11, G_s = 8e10 }
        """;

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();
    private final StringWriter errors = new StringWriter();

    private int whirl(Object... arguments) {
        return Main.run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), output, errors);
    }

    @Test
    void writesAFormattedFileNamedAfterItself() throws IOException {
        Path out = folder.resolve("Feed pump-2.rotor");
        assertEquals(
                0, whirl("import", Files.writeString(folder.resolve("a.toml"), ROSS), "-o", out), errors::toString);
        assertTrue(errors.toString().contains("warning: 0: the torque"), errors::toString);
        assertTrue(Files.readString(out).contains("rotor Feed_pump_2 {"));
        assertEquals(0, whirl("check", out));
        assertEquals(0, whirl("format", "--check", out));
    }

    /** Closed form: the shaft, and a cone of its own length on it. Shorter or longer, a layer keeps its mass. */
    @Test
    void printsTheMassOfALayerWithItsOwnLength() throws IOException {
        for (double length : new double[] {0.05, 1.5}) {
            String layer = ROSS.replace("_0]", "_hub]\nn = 0\nodr = 0.1")
                    .replace("L = 1.0", "L = " + length)
                    .replace("odl = 0.05", "odl = 0.2")
                    .replace("idl = 0.0", "idl = 0.05");
            Path source = Files.writeString(folder.resolve("a.toml"), layer + ROSS.replace("_0]", "_0]\nn = 0"));
            assertEquals(0, whirl("import", source, "-o", folder.resolve("a.rotor"), "--force"), errors::toString);
            double mass = 7800 * Math.PI / 4 * (0.0025 + length * (0.07 / 3 - 0.0025));
            String shown = DisplayUnits.number(mass, 6);
            assertTrue(
                    output.toString()
                            .contains("mass " + shown + " kg; the source's elements add up to " + shown + " kg"),
                    output::toString);
        }
    }

    @Test
    void groupsLikeWarnings() throws IOException {
        StringBuilder text = new StringBuilder(ROSS.replace("torque = 5\n", ""));
        for (int i = 1; i <= 34; i++) {
            text.append(
                    "[DiskElement_d" + i + "]\nn = 0\nm = 9\nId = 0.0" + (10 + i) + "\nIp = 0.1\nalloy = 2\nhub = 3\n");
        }
        assertEquals(
                0, whirl("import", Files.writeString(folder.resolve("a.toml"), text), "-o", folder.resolve("a.rotor")));
        assertEquals(3, errors.toString().lines().count(), errors::toString);
        assertTrue(errors.toString().contains("33 more like it"), errors::toString);
        assertTrue(errors.toString().contains("alloy, hub are not carried over"), errors::toString);
    }

    @Test
    void overwritesOnlyByForceAndNeverTheSource() throws IOException {
        Path source = Files.writeString(folder.resolve("a.toml"), ROSS);
        Path out = Files.writeString(folder.resolve("a.rotor"), "// mine");
        assertEquals(2, whirl("import", source, "-o", out));
        assertEquals("// mine", Files.readString(out));
        assertEquals(0, whirl("import", source, "-o", out, "--force"));
        assertEquals(2, whirl("import", source, "-o", source, "--force"));
        assertEquals(ROSS, Files.readString(source));
    }

    @Test
    void aBadSourceLeavesNoFile() throws IOException {
        Path out = folder.resolve("a.rotor");
        for (String text : List.of(ROSS.substring(0, 80), ROSS + "[DiskElement_d]\nn = 0\nm = -1\nId = 1\nIp = 1\n")) {
            assertEquals(2, whirl("import", Files.writeString(folder.resolve("a.toml"), text), "-o", out));
            assertFalse(Files.exists(out));
        }
        assertTrue(errors.toString().contains("a.toml: line 6, column"), errors::toString);
        assertFalse(errors.toString().contains("Exception"), errors::toString);
    }
}
