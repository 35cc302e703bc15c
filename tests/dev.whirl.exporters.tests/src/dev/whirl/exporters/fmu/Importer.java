package dev.whirl.exporters.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.whirl.testing.Project;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** FMI4j, an importer that is not ours. It has a JVM of its own, so a unit that crashes fails only its tests. */
final class Importer {
    private static final String OK = "OK";

    private final Process process;
    private final BufferedReader answers;
    private final BufferedWriter commands;
    private double value;

    Importer() throws IOException {
        Project.tool("gcc");
        Path home = Project.root().resolve("tests/dev.whirl.exporters.tests");
        Path jars = home.resolve("target/importer");
        boolean usable =
                Files.isDirectory(jars) && System.getProperty("os.arch").equals("amd64");
        String need = "This test needs FMI4j, which Maven fetches, and which runs on x86-64 under Linux or Windows.";
        assertTrue(usable || System.getenv("CI") == null, need);
        assumeTrue(usable, need);
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        jars + File.separator + "*",
                        home.resolve("importer/Master.java").toString())
                .directory(jars.toFile())
                .redirectErrorStream(true)
                .start();
        answers = process.inputReader(UTF_8);
        commands = process.outputWriter(UTF_8);
    }

    /** The status of one command of importer/Master.java. */
    String ask(Object... words) {
        StringBuilder log = new StringBuilder();
        try {
            commands.write(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining("\t", "", "\n")));
            commands.flush();
            for (String line = answers.readLine(); line != null; line = answers.readLine()) {
                if (line.startsWith("= ")) {
                    String[] answer = line.split(" ", -1);
                    value = Double.parseDouble(answer[2]);
                    return answer[1];
                }
                log.append(line).append('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new AssertionError("the importer ended:\n" + log);
    }

    void tell(Object... words) {
        assertEquals(OK, ask(words), () -> Arrays.toString(words));
    }

    double get(String name) {
        tell("get", name);
        return value;
    }

    void end() throws IOException, InterruptedException {
        try {
            commands.close();
            process.waitFor(10, TimeUnit.SECONDS);
        } finally {
            process.destroyForcibly();
        }
    }
}
