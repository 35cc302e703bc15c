package dev.whirl.exporters;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.exporters.ross.RossExport;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Rotor;
import java.util.Set;
import picocli.CommandLine.Option;

/** A model for ROSS. */
final class RossExporter implements Exporter {
    @Override
    public String name() {
        return "ross";
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.ROTOR);
    }

    @Override
    public byte[] write(ExportRequest request, Coverage coverage) {
        Rotor rotor = request.rotor();
        RossExport.Written written = RossExport.write(rotor, coverage);
        written.warnings().forEach(message -> coverage.warn(Diagnostic.warning(Code.EXPORT, message, rotor)));
        return written.text().getBytes(UTF_8);
    }
}
