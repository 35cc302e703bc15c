package dev.whirl.exporters.fmu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.whirl.analysis.Engine;
import dev.whirl.exporters.Coverage;
import dev.whirl.input.Analysis;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a rotor's open loop as a co-simulation unit of FMI 2.0. */
public final class FmuExport {
    private static final List<String> FIXED_SOURCES = List.of("unit.c", "plant.h", "fmi2.h");
    /** The entries' date, so that the same input gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private FmuExport() {}

    /**
     * The bytes of the unit. It has a binary for this machine if a C compiler is on the search path, and one for Windows if MinGW is.
     *
     * @param speed the speed at the start; the model holds at least up to it
     * @param modes the least number of modes in the model
     * @throws SolverException if the modes cannot be found
     */
    public static byte[] write(
            SolverInput input, Rotor rotor, double speed, int modes, Coverage coverage, String searchPath) {
        Rotor open = new Rotor(rotor.name(), rotor.origin(), rotor.beam(), rotor.tubes(), rotor.parts(), List.of());
        Set<Diagnostic> found = doubts(input, open, speed, modes);
        ReducedRotor reduced = ReducedRotor.of(open, speed, modes, found::add);
        found.addAll(FmuOmissions.of(rotor, reduced, input.units(), coverage));

        Map<String, String> sources = new TreeMap<>(Map.of("model.h", ModelHeader.of(reduced)));
        FIXED_SOURCES.forEach(name -> sources.put(name, resource(name)));
        String guid = "{" + UUID.nameUUIDFromBytes((ModelDescription.of(reduced, "") + sources).getBytes(UTF_8)) + "}";
        sources.merge("model.h", "\n#define GUID \"" + guid + "\"\n", String::concat);

        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put("modelDescription.xml", ModelDescription.of(reduced, guid).getBytes(UTF_8));
        sources.forEach((name, text) -> entries.put("sources/" + name, text.getBytes(UTF_8)));
        NativeLibrary.compile(
                        sources,
                        ModelHeader.identifier(rotor),
                        searchPath,
                        lack -> found.add(Diagnostic.warning(Code.NO_BINARY, lack, rotor)))
                .forEach(library -> entries.put(library.entry(), library.bytes()));
        entries.put(
                "documentation/warnings.txt",
                found.stream()
                        .map(warning -> warning.message() + "\n")
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
        found.forEach(coverage::warn);
        return zipped(entries);
    }

    /** A modal analysis knows all that is doubtful about this rotor at this speed. */
    private static Set<Diagnostic> doubts(SolverInput input, Rotor open, double speed, int modes) {
        Analysis.Modal modal = new Analysis.Modal(
                "fmu export",
                open.origin(),
                open.name(),
                speed,
                new Analysis.ModeChoice(modes, Analysis.Frame.STATIONARY, null, null));
        Set<Diagnostic> found = new LinkedHashSet<>(Engine.run(
                        new SolverInput(input.format(), input.units(), List.of(open), List.of(), List.of()),
                        modal,
                        Engine.Progress.NONE)
                .warnings());
        found.removeIf(warning -> warning.code() == Code.FEWER_MODES);
        return found;
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(FmuExport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] zipped(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
