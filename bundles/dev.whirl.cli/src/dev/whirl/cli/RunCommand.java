package dev.whirl.cli;

import dev.whirl.analysis.Engine;
import dev.whirl.emulation.transport.Peer;
import dev.whirl.generator.Designs;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.SolverInput;
import dev.whirl.report.Edition;
import dev.whirl.report.JunitXml;
import dev.whirl.report.Report;
import dev.whirl.report.ResultsFolder;
import dev.whirl.report.TerminalText;
import dev.whirl.study.ProvenanceReader;
import dev.whirl.study.Session;
import dev.whirl.study.Workers;
import dev.whirl.study.result.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Runs a design's analyses, prints tables, and writes report.html, results.json and CSV files.",
        footer = {
            "%nExamples:",
            "  whirl run examples/composite-rotor.rotor",
            "  whirl run examples/tail-shaft.rotor --set \"span=2.9 m\" --only map --json"
        })
final class RunCommand extends Subcommand {
    @Mixin
    private DesignArguments design = new DesignArguments();

    @Mixin
    private PeerArguments controller = new PeerArguments();

    @Option(names = "--only", paramLabel = "NAME", description = "Runs only this analysis or study. May be repeated.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--json",
            description = "Prints the results as JSON in place of tables, and writes files only with --out.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the files go. The default is the file's name with -results, in the current folder.")
    private @Nullable Path folder;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The report's title. The default is the file's name, with the values that are set.")
    private @Nullable String title;

    @Option(
            names = "--no-open",
            description = "Does not open the report in a browser. It only opens when run by hand on a desktop.")
    private boolean noOpen;

    @Option(
            names = "--junit",
            paramLabel = "FILE",
            description = "Also writes the requirements and other checks as JUnit XML, for a CI server.")
    private @Nullable Path junit;

    @Option(
            names = "--watch",
            description =
                    "Runs again on each save of the design, its imports, its tables or its measured files, until Ctrl-C.")
    private boolean watch;

    private final Workers workers;

    RunCommand(Workers workers) {
        this.workers = workers;
    }

    RunCommand(Workers workers, Path file, @Nullable Path folder) {
        this(workers);
        design = new DesignArguments(file);
        this.folder = folder;
    }

    @Override
    public Integer call() {
        return watch ? Watch.repeat(design, this::run, out(), err()) : run(design.load(), () -> {});
    }

    private int run(Designs.Loaded loaded, Runnable checkpoint) {
        List<Diagnostic> known = loaded.checked().diagnostics();
        if (print(known)) {
            return ExitStatus.BAD_INPUT;
        }
        Session session = select(loaded, design.file(), only);
        SolverInput input = session.input();
        Peer peer = controller.peer(input, err());
        List<Diagnostic> faults = Engine.check(input);
        if (print(faults)) {
            return ExitStatus.of(faults);
        }
        Path target = folder != null || json ? folder : Path.of(Report.folderName(design.file()));
        if (target != null) {
            Output.makeFolder(target);
            checkDate(err());
        }
        ProvenanceReader sources = new ProvenanceReader(loaded, design.file(), session);
        try {
            Outcome outcome;
            try (ProgressLine progress = new ProgressLine(err(), Terminal.isAttached(), System::nanoTime)) {
                outcome = session.run(
                        (name, share) -> {
                            checkpoint.run();
                            progress.report(name, share);
                        },
                        workers,
                        peer,
                        target);
            }
            // Checksums of measured files take time, and JSON alone does not show them.
            Report report = target == null
                    ? Report.of(design.title(), input, outcome, known)
                    : Report.of(
                            Objects.requireNonNullElse(title, design.title()), input, outcome, known, sources.read());
            if (json) {
                out().printData(outcome.toJson());
            } else {
                out().print(TerminalText.of(report, out()::spell));
            }
            if (!json && session.names().isEmpty()) {
                out().println("This file has no analyses. Add one, such as: modal modes of "
                        + input.machines().get(0).name() + "\n");
            }
            out().flush();
            print(report.diagnostics()
                    .subList(known.size(), report.diagnostics().size()));
            if (json) {
                outcome.requirements().stream()
                        .filter(verdict -> !verdict.passed())
                        .forEach(verdict -> err().println(TerminalText.printable(
                                verdict.origin() + ": not met: " + verdict.requirement())));
            }
            if (!writeFiles(target, report, session, outcome)) {
                return ExitStatus.BAD_INPUT;
            }
            return ExitStatus.of(outcome);
        } catch (IOException e) {
            throw new UserError("cannot keep the finished designs in " + target + ": " + e.getMessage());
        }
    }

    /** The run of the analyses and studies that are named, or of all. */
    static Session select(Designs.Loaded loaded, Path file, List<String> only) {
        Session whole = new Session(loaded, List.of());
        if (whole.input().machines().isEmpty() && whole.names().isEmpty()) {
            throw new UserError(file + " has no rotor or blade to run");
        }
        for (String name : only) {
            if (!whole.names().contains(name)) {
                throw new UserError(file + " has no analysis '" + name + "'; it has "
                        + (whole.names().isEmpty() ? "none" : String.join(", ", whole.names())));
            }
        }
        return new Session(loaded, only);
    }

    /** Says so if the variable that should fix the report's date cannot. */
    static void checkDate(PrintWriter err) {
        String epoch = System.getenv(Edition.EPOCH);
        if (epoch != null && !epoch.isBlank() && Edition.dateOf(epoch).isEmpty()) {
            err.println("whirl: " + Edition.EPOCH
                    + " is not a whole number of seconds since 1970, so the report has today's date.");
        }
    }

    /** Writes all that can be written, names the rest, and tells whether there was none. */
    private boolean writeFiles(@Nullable Path target, Report report, Session session, Outcome outcome) {
        List<String> failures = new ArrayList<>();
        if (target != null) {
            ResultsFolder.Written written = ResultsFolder.write(target, design.file(), session, outcome, report);
            written.notes().forEach(this::say);
            failures.addAll(written.failures());
            if (!json && written.hasReport()) {
                show(target.resolve(Report.PAGE).toAbsolutePath().normalize());
            }
        }
        if (junit != null) {
            try {
                Output.writeUnlessSource(junit, JunitXml.of(design.title(), outcome), design.file());
            } catch (UserError e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        failures.forEach(this::say);
        return failures.isEmpty();
    }

    private void say(String message) {
        err().println("whirl: " + TerminalText.printable(message));
    }

    private void show(Path page) {
        out().println("Report: " + page.toUri());
        if (!noOpen) {
            Browser.offer(page);
            // A watch would open a window for each save.
            noOpen = true;
        }
    }
}
