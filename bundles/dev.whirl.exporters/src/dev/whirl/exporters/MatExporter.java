package dev.whirl.exporters;

import dev.whirl.exporters.mat.MatExport;
import java.util.Set;
import picocli.CommandLine.Option;

/** The matrices and state spaces, for MATLAB and Octave. */
final class MatExporter implements Exporter {
    @Override
    public String name() {
        return "mat";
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
        return MatExport.write(request.input(), request.rotor(), request.speed(), request.modes(), coverage);
    }
}
