package dev.whirl.cli;

import dev.whirl.analysis.Engine;
import dev.whirl.analysis.statics.JournalLoads;
import dev.whirl.generator.Designs;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.study.stand.Stand;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Validates designs. Errors and warnings go to standard error as file:line:column: error: message.",
        footer = {"%nExamples:", "  whirl check examples/tail-shaft.rotor", "  whirl check designs/*.rotor"})
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Each a .rotor file or the JSON of a solver input.")
    private List<Path> files = new ArrayList<>();

    CheckCommand() {}

    CheckCommand(List<Path> files) {
        this.files = files;
    }

    @Override
    public Integer call() {
        Set<Diagnostic> found = new LinkedHashSet<>();
        for (Path file : files) {
            found.addAll(findings(Designs.load(file, Map.of())));
        }
        print(List.copyOf(found));
        return ExitStatus.of(List.copyOf(found));
    }

    /** All that can be said of a design without running it. */
    static List<Diagnostic> findings(Designs.Loaded loaded) {
        CheckedInput checked = loaded.checked();
        Set<Diagnostic> found = new LinkedHashSet<>(checked.diagnostics());
        Optional.ofNullable(checked.input() == null ? null : loaded.parsed())
                .map(Stand::check)
                .ifPresent(found::addAll);
        Optional.ofNullable(checked.input()).map(Engine::check).ifPresent(found::addAll);
        Optional.ofNullable(checked.input())
                .ifPresent(input ->
                        input.machines().forEach(machine -> found.addAll(JournalLoads.doubts(machine, input.units()))));
        return List.copyOf(found);
    }
}
