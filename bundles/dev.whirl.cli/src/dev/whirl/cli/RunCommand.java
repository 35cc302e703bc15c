package dev.whirl.cli;

import dev.whirl.analysis.Engine;
import dev.whirl.analysis.Peer;
import dev.whirl.analysis.result.Results;
import dev.whirl.input.Analysis;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.SolverInput;
import dev.whirl.report.Report;
import dev.whirl.report.TerminalText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
            "  whirl run examples/tail-shaft.rotor --set 'span=2.9 m' --only map --json"
        })
final class RunCommand extends Subcommand {
    @Mixin
    private DesignArguments design = new DesignArguments();

    @Mixin
    private PeerArguments controller = new PeerArguments();

    @Option(names = "--only", paramLabel = "NAME", description = "Runs only this analysis. May be repeated.")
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
            names = "--no-open",
            description = "Does not open the report in a browser. It only opens when run by hand on a desktop.")
    private boolean noOpen;

    @Override
    public Integer call() {
        CheckedInput checked = design.read();
        print(checked.diagnostics());
        SolverInput whole = checked.input();
        if (whole == null) {
            return ExitStatus.BAD_INPUT;
        }
        SolverInput input = select(whole);
        Peer peer = controller.peer(input, err());
        List<Diagnostic> faults = Engine.check(input);
        if (print(faults)) {
            return ExitStatus.of(faults);
        }
        Path target = folder != null || json ? folder : Path.of(Report.folderName(design.file()));
        if (target != null) {
            Output.makeFolder(target);
        }

        Engine.Outcome outcome;
        try (ProgressLine progress = new ProgressLine(err(), Terminal.isAttached(), System::nanoTime)) {
            outcome = Engine.run(input, progress, peer);
        }
        List<Diagnostic> known = Stream.concat(checked.diagnostics().stream(), outcome.failures().stream())
                .toList();
        Report report = Report.of(design.title(), input, outcome.results(), known);
        out().print(json ? outcome.results().toJson() : TerminalText.of(report));
        if (!json && input.analyses().isEmpty()) {
            out().println("This file has no analyses. Add one, such as: modal modes of "
                    + input.machines().get(0).name() + "\n");
        }
        out().flush();
        print(report.diagnostics()
                .subList(checked.diagnostics().size(), report.diagnostics().size()));
        if (target != null) {
            write(target, report, outcome.results());
        }
        int status = ExitStatus.of(outcome.failures());
        return status == ExitStatus.DONE && !outcome.results().passed() ? ExitStatus.NOT_MET : status;
    }

    private SolverInput select(SolverInput input) {
        if (input.machines().isEmpty()) {
            throw new UserError(design.file() + " has no rotor or blade to run");
        }
        if (only.isEmpty()) {
            return input;
        }
        List<String> names = input.analyses().stream().map(Analysis::name).toList();
        for (String name : only) {
            if (!names.contains(name)) {
                throw new UserError(design.file() + " has no analysis '" + name + "'; it has "
                        + (names.isEmpty() ? "none" : String.join(", ", names)));
            }
        }
        return input.only(input.analyses().stream()
                .filter(analysis -> only.contains(analysis.name()))
                .toList());
    }

    private void write(Path target, Report report, Results results) {
        report.files(results)
                .forEach((name, text) -> Output.writeUnlessSource(target.resolve(name), text, design.file()));
        if (json) {
            return;
        }
        Path page = target.resolve("report.html").toAbsolutePath().normalize();
        out().println("Report: " + page.toUri());
        if (!noOpen) {
            Browser.offer(page);
        }
    }
}
