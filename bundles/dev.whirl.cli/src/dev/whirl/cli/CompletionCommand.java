package dev.whirl.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that completes commands, options and files in bash and zsh.",
        footer = {
            "%nExamples:",
            "  source <(whirl completion)",
            "  whirl completion > ~/.local/share/bash-completion/completions/whirl"
        })
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().printData(AutoComplete.bash("whirl", root()));
        return ExitStatus.DONE;
    }
}
