package dev.whirl.spark.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Spark's standalone master and workers as processes on 127.0.0.1, on free ports. Closing it ends all that it started. */
final class LoopbackCluster implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("whirl.root"));
    private static final Path TARGET = ROOT.resolve("spark/target");
    private static final String HOST = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final String LIGHT = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

    private final Path folder;
    private final List<Started> started = new CopyOnWriteArrayList<>();
    private final Thread onExit = new Thread(() -> started.forEach(Started::kill));
    private String url = "local[2]";

    /** A process with its output. */
    record Started(Process process, Path outFile, Path errFile) {
        String out() throws IOException {
            return Files.readString(outFile);
        }

        String log() throws IOException {
            return new String(Files.readAllBytes(errFile), StandardCharsets.UTF_8);
        }

        int status() throws IOException, InterruptedException {
            assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), log());
            return process.exitValue();
        }

        void await(Callable<Boolean> condition) throws Exception {
            Instant end = Instant.now().plus(PATIENCE);
            while (!condition.call()) {
                assertTrue(process.isAlive() && Instant.now().isBefore(end), log());
                Thread.sleep(50);
            }
        }

        Matcher awaitLog(String regex) throws Exception {
            Matcher matcher = Pattern.compile(regex).matcher("");
            await(() -> matcher.reset(log()).find());
            return matcher;
        }

        /** With no chance to clean up, and with its children, like a machine that loses power. */
        void kill() {
            List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    LoopbackCluster(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Until it is started, what is submitted runs in Spark's local mode. */
    Started startMaster() throws Exception {
        Started master = spark("master.Master", List.of("--host", HOST, "--port", "0", "--webui-port", "0"));
        url = master.awaitLog("Starting Spark master at (spark://127.0.0.1:\\d+)\\s")
                .group(1);
        return master;
    }

    Started startWorker() throws IOException {
        String work = folder.resolve("worker-" + started.size()).toString();
        return spark(
                "worker.Worker",
                List.of(
                        "--host",
                        HOST,
                        "--webui-port",
                        "0",
                        "--cores",
                        "1",
                        "--memory",
                        "1g",
                        "--work-dir",
                        work,
                        url));
    }

    Started submit(List<String> options, List<String> arguments) throws IOException {
        List<String> all = new ArrayList<>(List.of("--master", url));
        Stream.of(
                        "spark.ui.enabled=false",
                        "spark.driver.host=" + HOST,
                        "spark.log.level=INFO",
                        "spark.executor.extraJavaOptions=" + LIGHT + " -Djava.io.tmpdir=" + folder)
                .forEach(setting -> all.addAll(List.of("--conf", setting)));
        all.addAll(options);
        all.add(TARGET.resolve("whirl-spark.jar").toString());
        all.addAll(arguments);
        return spark("SparkSubmit", all);
    }

    /** The command itself, with no Spark. */
    Started runLocally(List<String> arguments) throws IOException {
        return java(List.of("-jar", TARGET.resolve("whirl.jar").toString(), "run"), arguments);
    }

    private Started spark(String main, List<String> arguments) throws IOException {
        List<String> options =
                new ArrayList<>(List.of((LIGHT + " " + JavaModuleOptions.defaultModuleOptions()).split(" ")));
        options.addAll(List.of(
                "-Dspark.master.rest.enabled=false",
                "-cp",
                TARGET.resolve("spark/jars") + "/*",
                "org.apache.spark.deploy." + main));
        return java(options, arguments);
    }

    private Started java(List<String> options, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Djava.io.tmpdir=" + folder));
        command.addAll(options);
        command.addAll(arguments);
        Path out = folder.resolve(started.size() + ".out");
        Path err = folder.resolve(started.size() + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("SPARK_") && !name.equals("SPARK_SCALA_VERSION"));
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME", TARGET.resolve("spark").toString(),
                        "SPARK_LOCAL_IP", HOST,
                        "SPARK_LOCAL_HOSTNAME", HOST));
        Started process = new Started(builder.start(), out, err);
        started.add(process);
        return process;
    }

    /** Every process has the folder in its command line, the executors too. */
    private List<ProcessHandle> survivors() {
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains("-Djava.io.tmpdir=" + folder))
                .toList();
    }

    @Override
    public void close() throws InterruptedException {
        started.forEach(Started::kill);
        Runtime.getRuntime().removeShutdownHook(onExit);
        for (int i = 0; i < 200 && !survivors().isEmpty(); i++) {
            Thread.sleep(50);
        }
        assertEquals(List.of(), survivors());
    }
}
