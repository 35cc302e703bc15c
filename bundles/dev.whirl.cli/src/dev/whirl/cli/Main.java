package dev.whirl.cli;

import dev.whirl.report.TerminalText;
import dev.whirl.study.Workers;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the command. */
@Command(
        name = "whirl",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Critical speeds, stability and response of rotating shafts and blades.",
        footer = {"%nExamples:", "  whirl new pump.rotor", "  whirl run pump.rotor", "  whirl run --help"},
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:a check that you asked for did not pass",
            "2:the model or the call is wrong",
            "3:a solver could not give an answer"
        })
public final class Main {
    private Main() {}

    /** The build writes the version into the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"whirl " + (version == null ? "(not run from whirl.jar)" : version)};
        }
    }

    public static void main(String[] arguments) {
        exitAfter(arguments, () -> {});
    }

    /** Runs a command line on the standard streams, and ends the process. The preparation comes between reading that line and running it. */
    static void exitAfter(String[] arguments, Runnable preparation) {
        System.exit(execute(
                arguments,
                stream(FileDescriptor.out, "stdout"),
                stream(FileDescriptor.err, "stderr"),
                Workers.LOCAL,
                preparation));
    }

    private static StandardStream stream(FileDescriptor descriptor, String name) {
        return StandardStream.of(new FileOutputStream(descriptor), name, System.getProperties(), Terminal.isAttached());
    }

    /** Runs one command line and returns its exit status. */
    public static int run(String[] arguments, Writer output, Writer errors) {
        return run(arguments, output, errors, Workers.LOCAL);
    }

    /** Likewise, with the designs of studies solved elsewhere. */
    public static int run(String[] arguments, Writer output, Writer errors, Workers workers) {
        return execute(arguments, StandardStream.of(output), StandardStream.of(errors), workers);
    }

    static int execute(String[] arguments, StandardStream out, StandardStream err, Workers workers) {
        return execute(arguments, out, err, workers, () -> {});
    }

    /** Reading the options of all commands takes time, so the two that are called most are made alone. */
    private static List<Subcommand> subcommands(String first, Workers workers) {
        return switch (first) {
            case "check" -> List.of(new CheckCommand());
            case "run" -> List.of(new RunCommand(workers));
            default ->
                List.of(
                        new NewCommand(),
                        new RunCommand(workers),
                        new CompareCommand(workers),
                        new CheckCommand(),
                        new FormatCommand(),
                        new ImportCommand(),
                        new ExportCommand(),
                        new SimulateCommand(),
                        new WorkbenchCommand(),
                        new LspCommand(),
                        new ServeCommand(),
                        new CompletionCommand());
        };
    }

    private static int execute(
            String[] arguments, StandardStream out, StandardStream err, Workers workers, Runnable preparation) {
        Subcommand plain = PlainCalls.read(arguments, workers).orElse(null);
        int status;
        try {
            if (plain == null) {
                status = commandLine(arguments, out, err, workers, preparation)
                        .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
            } else {
                preparation.run();
                status = plain.on(out, err).call();
            }
        } catch (Exception | OutOfMemoryError | StackOverflowError e) {
            status = fail(e, err);
        }
        if (out.checkError() && status == ExitStatus.DONE) {
            status = fail(new UserError("cannot write to standard output"), err);
        }
        if (status == ExitStatus.BAD_INPUT && Arrays.stream(arguments).anyMatch(Main::startsWithApostrophe)) {
            err.println("whirl: cmd.exe does not take ' for a quote. Use double quotes, as in --set \"span=2.9 m\".");
        }
        err.flush();
        return arguments.length == 0 ? ExitStatus.BAD_INPUT : status;
    }

    private static CommandLine commandLine(
            String[] arguments, StandardStream out, StandardStream err, Workers workers, Runnable preparation) {
        CommandLine command = new CommandLine(new Main());
        subcommands(arguments.length == 0 ? "" : arguments[0], workers)
                .forEach(each -> command.addSubcommand(each.on(out, err)));
        command.setExecutionStrategy(parsed -> {
                    preparation.run();
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        command.setParameterExceptionHandler((error, unused) -> {
            err.println("whirl: " + TerminalText.printable(String.valueOf(error.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
            err.println("Try '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitStatus.BAD_INPUT;
        });
        command.setExecutionExceptionHandler((error, unused, parsed) -> fail(error, err));
        return command;
    }

    private static boolean startsWithApostrophe(String argument) {
        return argument.matches("(--[a-z]+=)?'.*");
    }

    /** Says what went wrong, and gives the exit status for it. */
    static int fail(Throwable error, PrintWriter err) {
        if (error instanceof UserError) {
            err.println("whirl: " + TerminalText.printable(String.valueOf(error.getMessage())));
            return ExitStatus.BAD_INPUT;
        }
        if (error instanceof OutOfMemoryError) {
            err.println("whirl: out of memory. Use fewer elements or speeds, or set WHIRL_JAVA_OPTIONS=-Xmx8g.");
        } else {
            err.println(
                    "whirl: internal error: " + error + ". Please report it; WHIRL_DEBUG=1 shows where it happened.");
        }
        if (System.getenv("WHIRL_DEBUG") != null) {
            error.printStackTrace(err);
        }
        return ExitStatus.NO_ANSWER;
    }
}
