package dev.whirl.cli;

import dev.whirl.generator.Designs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Validates designs. Errors and warnings go to standard error as file:line:column: error: message.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Each a .rotor file or the JSON of a solver input.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        return print(files.stream()
                        .flatMap(file -> Designs.read(file, Map.of()).diagnostics().stream())
                        .distinct()
                        .toList())
                ? ExitStatus.BAD_INPUT
                : ExitStatus.DONE;
    }
}
