package dev.whirl.exchange.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A unit's sources, compiled for this machine.
 *
 * @param entry its place in the archive
 */
record NativeLibrary(String entry, byte[] bytes) {
    private static final List<String> COMPILERS = List.of("cc", "gcc", "clang");
    private static final int PATIENCE_SECONDS = 120;

    /**
     * Compiles with the first compiler on a search path.
     *
     * @throws IOException with the reason, in words for the user, why there is no library
     */
    static NativeLibrary compile(Map<String, String> sources, String identifier, String searchPath) throws IOException {
        String system = System.getProperty("os.name");
        boolean windows = system.startsWith("Windows");
        boolean mac = system.startsWith("Mac");
        if (!windows && !mac && !system.startsWith("Linux")) {
            throw new IOException("FMI 2.0 has no name for the platform " + system);
        }
        String platform = (windows ? "win" : mac ? "darwin" : "linux")
                + (System.getProperty("os.arch").contains("64") ? 64 : 32);
        String library = identifier + (windows ? ".dll" : mac ? ".dylib" : ".so");
        File compiler = COMPILERS.stream()
                .flatMap(name -> Arrays.stream(searchPath.split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .map(folder -> new File(folder, windows ? name + ".exe" : name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .orElseThrow(
                        () -> new IOException("no C compiler (" + String.join(", ", COMPILERS) + ") is on the PATH"));
        Path folder = Files.createTempDirectory("whirl-fmu");
        try {
            for (Map.Entry<String, String> source : sources.entrySet()) {
                Files.writeString(folder.resolve(source.getKey()), source.getValue());
            }
            run(
                    folder,
                    List.of(
                            compiler.getAbsolutePath(),
                            "-std=c99",
                            "-O2",
                            "-shared",
                            windows ? "-static" : "-fPIC",
                            "-DFMI2_OVERRIDE_FUNCTION_PREFIX",
                            "unit.c",
                            "-lm",
                            "-o",
                            library));
            return new NativeLibrary(
                    "binaries/" + platform + "/" + library, Files.readAllBytes(folder.resolve(library)));
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void run(Path folder, List<String> command) throws IOException {
        Path log = folder.resolve("compiler.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException(command.get(0) + " did not end within " + PATIENCE_SECONDS + " s");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the compiler was interrupted", e);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        if (process.exitValue() != 0) {
            List<String> lines =
                    new String(Files.readAllBytes(log), UTF_8).lines().toList();
            throw new IOException(command.get(0) + " failed: "
                    + Stream.concat(lines.stream().filter(line -> line.contains("error")), lines.stream())
                            .findFirst()
                            .orElse("status " + process.exitValue()));
        }
    }
}
