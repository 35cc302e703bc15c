package dev.whirl.exporters.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A unit's sources, compiled for one platform.
 *
 * @param entry its place in the archive
 */
record NativeLibrary(String entry, byte[] bytes) {
    private static final List<String> COMPILERS = List.of("cc", "gcc", "clang");
    private static final List<String> MINGW = List.of("x86_64-w64-mingw32-gcc", "x86_64-w64-mingw32-clang");
    private static final String WIN64 = "win64";
    private static final int PATIENCE_SECONDS = 120;

    /**
     * Compiles for this machine with the first compiler on a search path, and for 64-bit Windows if MinGW is there.
     *
     * @param lacks hears, in words for the user, of each binary that is missing and why
     */
    static List<NativeLibrary> compile(
            Map<String, String> sources, String identifier, String searchPath, Consumer<String> lacks) {
        Optional<File> mingw = find(MINGW, searchPath);
        List<NativeLibrary> libraries = new ArrayList<>();
        Map<String, String> faults = new LinkedHashMap<>();
        String system = System.getProperty("os.name");
        String own = (system.startsWith("Windows") ? "win" : system.startsWith("Mac") ? "darwin" : "linux")
                + (System.getProperty("os.arch").contains("64") ? 64 : 32);
        Map<String, File> compilers = new LinkedHashMap<>();
        if (own.startsWith("linux") && !system.startsWith("Linux")) {
            faults.put(system, "FMI 2.0 has no name for the platform " + system);
        } else if (!own.equals(WIN64) || mingw.isEmpty()) {
            find(COMPILERS, searchPath)
                    .ifPresentOrElse(
                            compiler -> compilers.put(own, compiler),
                            () -> faults.put(
                                    own, "no C compiler (" + String.join(", ", COMPILERS) + ") is on the PATH"));
        }
        mingw.ifPresent(compiler -> compilers.put(WIN64, compiler));
        compilers.forEach((platform, compiler) -> {
            try {
                libraries.add(compile(sources, identifier, platform, compiler));
            } catch (IOException e) {
                faults.put(platform, String.valueOf(e.getMessage()));
            }
        });
        faults.forEach((platform, reason) -> lacks.accept(
                libraries.isEmpty()
                        ? "the unit has its C sources but no binary, which most importers need: " + reason
                        : "the unit has no binary for " + platform + ": " + reason));
        return libraries;
    }

    private static Optional<File> find(List<String> names, String searchPath) {
        String ending = File.separatorChar == '\\' ? ".exe" : "";
        return names.stream()
                .flatMap(name -> Arrays.stream(searchPath.split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .map(folder -> new File(folder, name + ending)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    private static NativeLibrary compile(Map<String, String> sources, String identifier, String platform, File compiler)
            throws IOException {
        boolean windows = platform.startsWith("win");
        String library = identifier + (windows ? ".dll" : platform.startsWith("darwin") ? ".dylib" : ".so");
        Path folder = Files.createTempDirectory("whirl-fmu");
        try {
            for (Map.Entry<String, String> source : sources.entrySet()) {
                Files.writeString(folder.resolve(source.getKey()), source.getValue());
            }
            List<String> command = new ArrayList<>(List.of(compiler.getAbsolutePath(), "-std=c99", "-O2", "-shared"));
            // A DLL needs no library but Windows' own. Without the time of linking, the same input gives the same
            // bytes.
            command.addAll(windows ? List.of("-static", "-s", "-Wl,--no-insert-timestamp") : List.of("-fPIC"));
            command.addAll(
                    List.of("-DFMI2_OVERRIDE_FUNCTION_PREFIX", "-DWHIRL_OWN_HEADER", "unit.c", "-lm", "-o", library));
            run(folder, command);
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
