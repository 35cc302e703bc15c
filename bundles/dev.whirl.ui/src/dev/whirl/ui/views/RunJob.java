package dev.whirl.ui.views;

import dev.whirl.analysis.Engine;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.SolverInput;
import dev.whirl.report.Report;
import dev.whirl.ui.editor.RotorEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Runs all of a design's analyses, writes the files that the command writes, and opens the report. */
public final class RunJob extends Job {
    private static final int TICKS = 100;

    private final SolverInput input;
    private final List<Diagnostic> known;
    private final Path file;

    private RunJob(SolverInput input, List<Diagnostic> known, Path file) {
        super("Running " + file.getFileName());
        this.input = input;
        this.known = known;
        this.file = file;
        setUser(true);
    }

    public static void start(RotorEditor editor) {
        CheckedInput checked = editor.design().checked();
        SolverInput input = checked.input();
        if (input == null || input.machines().isEmpty()) {
            editor.refuse(input == null ? "Mend the errors first." : "This file has no rotor or blade to run.");
            return;
        }
        stopAll();
        new RunJob(input, checked.diagnostics(), editor.file()).schedule();
    }

    public static void stopAll() {
        getJobManager().cancel(RunJob.class);
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return RunJob.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        int total = TICKS * input.analyses().size();
        monitor.beginTask(getName(), total);
        AtomicInteger done = new AtomicInteger();
        Engine.Outcome outcome = Engine.run(input, (analysis, share) -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
            int now = (int) (TICKS * (input.analyses().indexOf(analysis) + share));
            int gained = now - done.getAndAccumulate(now, Math::max);
            if (gained > 0) {
                monitor.subTask(analysis.name());
                monitor.worked(gained);
            }
        });
        String name = String.valueOf(file.getFileName());
        Report report = Report.of(
                name,
                input,
                outcome.results(),
                Stream.concat(known.stream(), outcome.failures().stream()).toList());
        Path folder = file.resolveSibling(Report.folderName(file));
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, String> entry :
                    report.files(outcome.results()).entrySet()) {
                Files.writeString(folder.resolve(entry.getKey()), entry.getValue());
            }
            show(() -> {
                Path page = folder.resolve("report.html");
                if (System.getenv("WHIRL_UNATTENDED") == null && !Program.launch(page.toString())) {
                    MessageDialog.openInformation(null, "Whirl", "The report is " + page);
                }
            });
        } catch (IOException e) {
            show(() -> MessageDialog.openError(null, "Whirl", "Cannot write the results to " + folder + "."));
        }
        return Status.OK_STATUS;
    }

    private static void show(Runnable action) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(action);
        }
    }
}
