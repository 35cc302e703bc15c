package dev.whirl.cli;

import dev.whirl.input.CheckedInput;
import dev.whirl.input.SolverInput;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.layout.Drawing;
import dev.whirl.layout.Svg;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Writes a design in another format.",
        footer = {"%nExample:", "  whirl export examples/tail-shaft.rotor --to svg -o tail.svg"})
final class ExportCommand extends Subcommand {
    @Mixin
    private DesignArguments design = new DesignArguments();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "json for the solver input, or svg for the drawing.")
    private String format = "";

    @Option(
            names = {"-o", "--out"},
            paramLabel = "OUT",
            description = "The file to write. The default is standard output.")
    private @Nullable Path target;

    @Override
    public Integer call() {
        Function<SolverInput, String> writer =
                switch (format.toLowerCase(Locale.ROOT)) {
                    case "json" -> SolverInputJson::write;
                    case "svg" -> this::drawing;
                    default -> throw new UserError("cannot export to '" + format + "'; the formats are json and svg");
                };
        CheckedInput checked = design.read();
        print(checked.diagnostics());
        SolverInput input = checked.input();
        if (input == null) {
            return ExitStatus.BAD_INPUT;
        }
        if (target == null) {
            out().print(writer.apply(input));
        } else {
            Output.writeUnlessSource(target, writer.apply(input), design.file());
        }
        return ExitStatus.DONE;
    }

    private String drawing(SolverInput input) {
        if (input.machines().isEmpty()) {
            throw new UserError(design.file() + " has no rotor or blade to draw");
        }
        return Svg.of(input.machines().stream()
                .map(machine -> Drawing.of(machine, input.units()))
                .toList());
    }
}
