package dev.whirl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A limit on the size of files stands in for a disk that fills up in the middle of a write. */
class FullDiskTest {
    @TempDir
    private Path folder;

    private String launch(String blocks, String arguments, int status) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Project.tool("bash"),
                        "-c",
                        "ulimit -f " + blocks + "; exec bash \"$0\" " + arguments,
                        Project.root().resolve("whirl").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(status, process.waitFor(), output);
        return output;
    }

    private Map<Path, String> contents() {
        return Project.files(folder.toString(), "").stream().collect(Collectors.toMap(file -> file, Project::read));
    }

    @Test
    void everyCommandLeavesTheOldFilesWholeAndNoDraft() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.rotor"), Runs.example("composite-rotor", " = ", "="));
        // The launcher may have to build first, which needs room.
        launch("hard", "export a.rotor --to ross -o a.toml", 0);
        assertEquals(
                0,
                Call.whirl("run", folder.resolve("a.rotor"), "--only", "modes", "--json", "--out", folder)
                        .status());
        Map<Path, String> before = contents();
        for (String arguments : new String[] {
            "format a.rotor",
            "export a.rotor --to json -o a.toml",
            "import a.toml --force -o a.rotor",
            "run a.rotor --only modes --json --out ."
        }) {
            String output = launch(arguments.startsWith("import") ? "0" : "1", arguments, 2);
            assertTrue(output.contains("whirl: cannot write"), output);
            assertEquals(before, contents(), arguments);
        }
    }
}
