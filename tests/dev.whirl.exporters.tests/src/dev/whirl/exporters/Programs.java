package dev.whirl.exporters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the programs that read the exports. */
public final class Programs {
    private static final int PATIENCE_MINUTES = 10;

    private Programs() {}

    /** What a program prints. It must end well. */
    public static String run(Path folder, String tool, String... arguments) throws IOException, InterruptedException {
        Path log = folder.resolve(tool + ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(Project.tool(tool)), Arrays.stream(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), tool + " did not end");
        } finally {
            process.destroyForcibly();
        }
        String output = Project.read(log);
        assertEquals(0, process.exitValue(), output);
        return output;
    }
}
