package dev.whirl.exporters;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.input.json.SolverInputJson;
import java.util.Set;
import picocli.CommandLine.Option;

/** The solver input. It is written by reflection, and so holds every kind. */
final class JsonExporter implements Exporter {
    @Override
    public String name() {
        return "json";
    }

    @Override
    public Set<Option> options() {
        return Set.of();
    }

    @Override
    public byte[] write(ExportRequest request, Coverage coverage) {
        request.rotors().forEach(rotor -> Coverage.elementsOf(rotor).forEach(coverage::wrote));
        return SolverInputJson.write(request.input()).getBytes(UTF_8);
    }
}
