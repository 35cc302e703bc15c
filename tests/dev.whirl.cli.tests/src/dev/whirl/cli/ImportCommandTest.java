package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

    private final StringWriter errors = new StringWriter();

    private int whirl(Object... arguments) {
        return Main.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), new StringWriter(), errors);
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
