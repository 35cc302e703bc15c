package dev.whirl.exporters.fmu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.exporters.Coverage;
import dev.whirl.exporters.Programs;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The binaries of a unit: those that the export compiles, and those that an importer does. */
class BinariesTest {
    private static final String MINGW = "x86_64-w64-mingw32-gcc";
    private static final String DLL = "binaries/win64/whirl_r.dll";
    /** FMI 2.0 has 25 common functions, and 9 for co-simulation. */
    private static final int FUNCTIONS = 34;

    /** An importer's header that drops the prefix, as FMPy's does. The members are constant, as in FMI 2.0.0. */
    private static final String HEADER = """
        #ifndef FMI2_FUNCTION_PREFIX
        #error the prefix must come first
        #endif
        #include <stddef.h>
        #define FMI2_Export __attribute__((visibility("default")))
        typedef enum { fmi2OK, fmi2Warning, fmi2Discard, fmi2Error } fmi2Status;
        typedef enum { fmi2ModelExchange, fmi2CoSimulation } fmi2Type;
        typedef enum { fmi2LastSuccessfulTime = 2, fmi2Terminated } fmi2StatusKind;
        typedef unsigned fmi2ValueReference;
        typedef struct {
            void (*const logger)(void *, const char *, fmi2Status, const char *, const char *, ...);
            void *(*const allocateMemory)(size_t, size_t);
            void (*const freeMemory)(void *);
            void (*const stepFinished)(void *, fmi2Status);
            void *const componentEnvironment;
        } fmi2CallbackFunctions;
        """;

    @TempDir
    private Path folder;

    private final List<Diagnostic> warnings = new ArrayList<>();

    /** The entries, with a character for each byte. */
    private Map<String, String> export(String searchPath) throws IOException {
        SolverInput input = Runs.input("""
            rotor r {
              shaft { tube t { length = 1 m  outer_diameter = 30 mm  material = steel } }
              pin left at 0 m
              pin right at 1 m
            }
            """);
        byte[] unit =
                FmuExport.write(input, (Rotor) input.machines().get(0), 0, 2, new Coverage(warnings::add), searchPath);
        Map<String, String> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(unit))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), ISO_8859_1));
            }
        }
        return entries;
    }

    @ParameterizedTest
    @CsvSource({"-Iimporter, fmi2", "-I., whirl_r_fmi2", "-DFMI2_OVERRIDE_FUNCTION_PREFIX, fmi2"})
    void theImportersHeaderDecidesOnTheNames(String option, String prefix) throws IOException, InterruptedException {
        for (Map.Entry<String, String> entry : export("").entrySet()) {
            Files.writeString(folder.resolve(Path.of(entry.getKey()).getFileName()), entry.getValue());
        }
        Files.writeString(Files.createDirectory(folder.resolve("importer")).resolve("fmi2Functions.h"), HEADER);
        Programs.run(folder, "gcc", "-Wall", "-Werror", "-shared", "-fPIC", option, "unit.c", "-lm", "-o", "unit.so");
        String symbols = Programs.run(folder, "nm", "-D", "unit.so");
        assertEquals(
                FUNCTIONS,
                symbols.lines().filter(line -> line.contains(" T " + prefix)).count(),
                symbols);
        assertTrue(symbols.contains(" T " + prefix + "CancelStep"), symbols);
    }

    @Test
    void mingwAddsALibraryThatNeedsOnlyWindows() throws IOException, InterruptedException {
        Map<String, String> entries =
                export(Path.of(Project.tool(MINGW)).getParent().toString());
        Files.writeString(folder.resolve("unit.dll"), entries.getOrDefault(DLL, ""), ISO_8859_1);
        String headers = Programs.run(folder, "x86_64-w64-mingw32-objdump", "-p", "unit.dll");
        assertTrue(headers.contains("pei-x86-64"), headers);
        assertEquals(
                FUNCTIONS,
                headers.lines()
                        .filter(line -> line.matches(".*\\] .*\\bfmi2\\w+"))
                        .count(),
                headers);
        assertEquals(
                List.of(),
                headers.lines()
                        .filter(line -> line.contains("DLL Name") && !line.matches(".*(KERNEL32|msvcrt|api-ms-win).*"))
                        .toList());
        assertEquals(entries, export(Path.of(Project.tool(MINGW)).getParent().toString()));
    }

    @Test
    void aBrokenMingwCostsOnlyItsOwnBinary() throws IOException {
        Files.createSymbolicLink(folder.resolve("gcc"), Path.of(Project.tool("gcc")));
        Files.createSymbolicLink(folder.resolve(MINGW), Path.of(Project.tool("false")));
        Map<String, String> entries = export(folder.toString());
        assertEquals(
                1,
                entries.keySet().stream()
                        .filter(name -> name.startsWith("binaries/"))
                        .count());
        assertEquals(List.of("no-binary"), Runs.codes(warnings));
        assertTrue(warnings.get(0).message().contains("no binary for win64"), warnings::toString);
    }
}
