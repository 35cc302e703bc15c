package dev.whirl.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the built product as the README does, and works it with the keyboard. */
class ProductTest {
    @Test
    void startsRunsAndQuitsWithNothingInItsLog(@TempDir Path folder) throws IOException, InterruptedException {
        Project.tool("xdotool");
        Files.copy(Project.example("tail-shaft"), folder.resolve("tail shaft.rotor"));
        Path output = folder.resolve("output");
        ProcessBuilder launch = new ProcessBuilder(
                        Project.tool("xvfb-run"),
                        "--auto-servernum",
                        "bash",
                        "-c",
                        """
                        "$0" workbench 'tail shaft.rotor' &
                        product=$!
                        window=$(xdotool search --sync --onlyvisible --name Whirl | tail -1)
                        until [ -f 'tail shaft-results/report.html' ]; do
                          xdotool windowfocus "$window" key ctrl+r
                          sleep 6
                        done
                        xdotool windowfocus "$window" key ctrl+q
                        wait $product
                        """,
                        Project.root().resolve("whirl").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        launch.environment()
                .putAll(Map.of("WHIRL_HOME", folder.resolve("my home").toString(), "WHIRL_UNATTENDED", "true"));
        Process product = launch.start();
        try {
            assertTrue(product.waitFor(150, TimeUnit.SECONDS), () -> Project.read(output));
        } finally {
            product.descendants().forEach(ProcessHandle::destroy);
        }
        assertEquals(0, product.exitValue(), () -> Project.read(output));
        Path metadata = folder.resolve("my home/workspace-1/.metadata");
        assertTrue(Files.isDirectory(metadata));
        assertFalse(Files.exists(metadata.resolve(".log")), () -> Project.read(metadata.resolve(".log")));
    }
}
