package dev.whirl.cli;

import dev.whirl.dsl.ide.lsp.RotorLanguageServer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = "Serves the Language Server Protocol on standard input and output, for any editor.",
        footer = {"%nExamples:", "  whirl lsp    (as the server command for .rotor files in your editor's settings)"})
final class LspCommand extends Subcommand {
    @Option(
            names = "--stdio",
            hidden = true,
            description = "Some editors add this by themselves. It is the only way there is.")
    @SuppressWarnings("unused")
    private boolean stdio;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        return RotorLanguageServer.serve(System.in, new FileOutputStream(FileDescriptor.out))
                ? ExitStatus.DONE
                : ExitStatus.NOT_MET;
    }
}
