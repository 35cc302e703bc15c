package dev.whirl.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A user's bash, in a home folder of its own and without a desktop. */
record Shell(Path home) {
    static final Path ROOT = Path.of(System.getProperty("whirl.root"));
    static final String VERSION = System.getProperty("whirl.version").replace("-SNAPSHOT", "");

    static Path archive(String name) {
        return ROOT.resolve("releng/dev.whirl.packages/target").resolve(name.replace("VERSION", VERSION));
    }

    /** Runs a script that must end with a status, and returns what it printed on both streams. */
    String run(int status, String script, Object... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script.replace("VERSION", VERSION), "bash");
        for (Object argument : arguments) {
            builder.command().add(argument.toString());
        }
        builder.environment().keySet().removeIf(name -> name.matches(".*DISPLAY|XDG_.*|WHIRL_.*"));
        builder.environment().put("HOME", home.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().merge("PATH", home.resolve("bin").toString(), (old, own) -> own + ":" + old);
        Path log = home.resolve("log");
        Process process = builder.directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), script);
        } finally {
            process.destroyForcibly();
        }
        // A run that lasts a few seconds shows its progress, so those lines depend on the machine.
        String output = Files.readString(log).replaceAll("(?m)^.*: \\d+ %(, about \\d+ \\w+ left)?\\R", "");
        assertEquals(status, process.exitValue(), output);
        return output;
    }

    /** Unpacks into a folder of the home. */
    Path unpack(String archive, String folder) throws IOException, InterruptedException {
        Path target = Files.createDirectories(home.resolve(folder));
        run(
                0,
                archive.endsWith(".zip") ? "unzip -q \"$1\" -d \"$2\"" : "tar -xzf \"$1\" -C \"$2\"",
                archive(archive),
                target);
        return target;
    }
}
