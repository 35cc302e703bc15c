package dev.whirl.cli;

import dev.whirl.dsl.syntax.RotorFormatter;
import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.generator.Designs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "format",
        description =
                "Lays out .rotor files in place. Comments, spellings and the encoding stay. A file with a syntax error"
                        + " is left alone.",
        footer = {"%nExamples:", "  whirl format pump.rotor", "  whirl format --check designs/*.rotor"})
final class FormatCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .rotor files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Changes nothing, but lists the files that would change and then exits with 1.")
    private boolean check;

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::format).max().orElseThrow();
    }

    private int format(Path file) {
        SourceText source;
        try {
            source = SourceText.read(file);
        } catch (IOException e) {
            print(List.of(Designs.unreadable(file, e)));
            return ExitStatus.BAD_INPUT;
        }
        if (print(Designs.checkSyntax(source.text(), file))) {
            return ExitStatus.BAD_INPUT;
        }
        String formatted = RotorFormatter.format(source.text());
        if (formatted.equals(source.text())) {
            return ExitStatus.DONE;
        }
        if (check) {
            out().println(file);
            return ExitStatus.NOT_MET;
        }
        Output.write(file, source.encode(formatted));
        return ExitStatus.DONE;
    }
}
