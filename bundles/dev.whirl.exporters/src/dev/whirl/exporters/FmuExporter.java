package dev.whirl.exporters;

import dev.whirl.exporters.fmu.FmuExport;
import java.util.Set;
import picocli.CommandLine.Option;

/** The open loop as a co-simulation unit. The compilers of its binaries are looked for in the folders of a search path. */
public record FmuExporter(String searchPath) implements Exporter {
    @Override
    public String name() {
        return "fmu";
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.ROTOR, Option.SPEED, Option.MODES);
    }

    @Override
    public boolean isBinary() {
        return true;
    }

    @Override
    public byte[] write(ExportRequest request, Coverage coverage) {
        return FmuExport.write(
                request.input(), request.rotor(), request.speed(), request.modes(), coverage, searchPath);
    }
}
