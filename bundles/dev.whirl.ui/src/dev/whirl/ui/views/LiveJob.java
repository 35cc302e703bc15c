package dev.whirl.ui.views;

import dev.whirl.analysis.Engine;
import dev.whirl.analysis.Preview;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Machine;
import dev.whirl.input.SolverInput;
import dev.whirl.report.Report;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Content;
import dev.whirl.results.Answer;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.Result;
import dev.whirl.results.RunResults;
import dev.whirl.results.Shape;
import dev.whirl.study.result.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Solves one machine's preview in the background. It reports the Campbell diagram first, and then the stability limit too. */
final class LiveJob extends Job {
    /**
     * What is known so far.
     *
     * @param lines the headlines, and all warnings and failures
     * @param shapes the mode at each critical speed, where there is one to draw
     */
    record Findings(List<String> lines, @Nullable Chapter campbell, List<Shape> shapes, boolean complete) {}

    private final SolverInput input;
    private final Machine machine;
    private final BiConsumer<LiveJob, Findings> listener;

    /** The listener is called in the background. */
    LiveJob(SolverInput input, Machine machine, BiConsumer<LiveJob, Findings> listener) {
        super("Live results");
        this.input = input;
        this.machine = machine;
        this.listener = listener;
        setSystem(true);
        setPriority(SHORT);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Engine.Progress progress = (analysis, share) -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        };
        Map<String, Result> results = new LinkedHashMap<>();
        List<Diagnostic> failures = Engine.attempt(machine, () -> {
            new Preview(input, machine)
                    .refresh(progress, diagram -> {
                        results.put("campbell", diagram);
                        listener.accept(this, findings(results, List.of(), false));
                    })
                    .ifPresent(result -> results.put("stability", result));
        });
        listener.accept(this, findings(results, failures, true));
        return Status.OK_STATUS;
    }

    private Findings findings(Map<String, Result> results, List<Diagnostic> failures, boolean complete) {
        Map<String, Answer> answers = new LinkedHashMap<>();
        results.forEach((name, result) -> answers.put(name, new Answer(result, null, null, null, List.of())));
        Report report = Report.of(
                "", input, Outcome.of(new RunResults(RunResults.FORMAT, answers, Map.of()), failures), List.of());
        List<String> lines = new ArrayList<>();
        for (Chapter chapter : report.chapters()) {
            for (Content content : chapter.contents()) {
                if (content instanceof Content.Note note && note.headline()) {
                    lines.add(note.text());
                }
            }
        }
        report.diagnostics().forEach(each -> lines.add((each.isError() ? "Error: " : "Warning: ") + each.message()));
        return new Findings(
                lines,
                report.chapters().isEmpty() ? null : report.chapters().get(0),
                results.get("campbell") instanceof CampbellResult map
                        ? map.criticalSpeeds().stream()
                                .map(CampbellResult.CriticalSpeed::shape)
                                .toList()
                        : List.of(),
                complete);
    }
}
