package dev.whirl.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "workbench",
        description = "Opens the workbench: the text, the drawing and the live results side by side.",
        footer = {"%nExamples:", "  whirl workbench", "  whirl workbench examples/tail-shaft.rotor"})
final class WorkbenchCommand extends Subcommand {
    /** The system property in which the launcher names the workbench's own start script. */
    private static final String SCRIPT = "whirl.workbench";

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "The .rotor files to open. One that does not exist is created.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        String script = System.getProperty(SCRIPT);
        if (script == null) {
            throw new UserError("the workbench needs a launcher: bin/whirl of the archive, or ./whirl in a checkout");
        }
        if (!Files.isRegularFile(Path.of(script))) {
            throw new UserError(
                    "there is no workbench in " + Path.of(script).normalize().getParent()
                            + ". Unpack the whirl-workbench archive for your system beside the command's folder, or"
                            + " set WHIRL_WORKBENCH to the folder that it made. './build package' in a checkout makes"
                            + " the archives.");
        }
        List<String> command = new ArrayList<>(script.endsWith(".cmd") ? List.of(script) : List.of("bash", script));
        for (Path file : files) {
            Path folder = file.toAbsolutePath().getParent();
            if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
                throw new UserError("cannot open " + file + ": "
                        + (Files.isDirectory(file) ? "it is a folder" : "its folder does not exist"));
            }
            command.add(file.toAbsolutePath().toString());
        }
        return new ProcessBuilder(command).inheritIO().start().waitFor() == 0 ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }
}
