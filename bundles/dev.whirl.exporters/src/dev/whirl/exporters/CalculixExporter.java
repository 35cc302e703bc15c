package dev.whirl.exporters;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.exporters.calculix.CalculixExport;
import java.util.Set;
import picocli.CommandLine.Option;

/** A solid model for CalculiX. */
final class CalculixExporter implements Exporter {
    @Override
    public String name() {
        return "calculix";
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.ROTOR, Option.SPEED, Option.MODES, Option.REFINE);
    }

    @Override
    public byte[] write(ExportRequest request, Coverage coverage) {
        return CalculixExport.write(request.rotor(), request.speed(), request.modes(), request.refinement(), coverage)
                .getBytes(UTF_8);
    }
}
