package dev.whirl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.whirl.dsl.ide.NewRotor;
import dev.whirl.report.TerminalText;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Writes a commented design to start from: a shaft on two bearings.",
        footer = {"%nExamples:", "  whirl new pump.rotor && whirl run pump.rotor"})
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The file to write. A name without an ending gets .rotor.")
    private Path file = Path.of("");

    @Option(names = "--force", description = "Writes over a file that exists.")
    private boolean force;

    @Override
    public Integer call() {
        if (Files.isDirectory(file)) {
            throw new UserError("cannot write " + file + ": it is a folder");
        }
        String name = String.valueOf(file.getFileName());
        Path target = name.contains(".") ? file : file.resolveSibling(name + ".rotor");
        if (!target.toString().endsWith(".rotor")) {
            throw new UserError("cannot write " + file + ": the name of a design ends in .rotor");
        }
        if (!force && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new UserError(target + " exists already; --force writes over it");
        }
        Output.write(target, NewRotor.text().getBytes(UTF_8));
        out().println(TerminalText.printable("Wrote " + target + ". Edit it, then give it to 'whirl run'."));
        return ExitStatus.DONE;
    }
}
