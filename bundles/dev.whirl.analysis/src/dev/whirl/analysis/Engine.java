package dev.whirl.analysis;

import dev.whirl.analysis.result.Result;
import dev.whirl.analysis.result.Results;
import dev.whirl.analysis.result.Summary;
import dev.whirl.input.Analysis;
import dev.whirl.input.Blade;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Element;
import dev.whirl.input.Machine;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.input.check.InputChecks;
import dev.whirl.numerics.SolverException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** Runs the analyses of a solver input. The input must have passed {@link InputChecks}. */
public final class Engine {
    /** Hears how far an analysis has come. It may throw to cancel the run. */
    @FunctionalInterface
    public interface Progress {
        Progress NONE = (analysis, share) -> {};

        void report(Analysis analysis, double share);
    }

    /** An analysis to which a solver could give no answer. */
    public record Failure(Element about, String reason) {
        public Diagnostic diagnostic() {
            return Diagnostic.error("no-answer", "'" + about.name() + "' has no answer: " + reason, about.origin());
        }
    }

    /** The answers of a run, and the analyses that have none. */
    public record Outcome(Results results, List<Failure> failures) {}

    private Engine() {}

    /** Runs every analysis, and describes the machines. One that fails does not stop the others. */
    public static Outcome run(SolverInput input, Progress progress) {
        Map<String, Result> analyses = new LinkedHashMap<>();
        Map<String, Summary> machines = new LinkedHashMap<>();
        List<Failure> failures = new ArrayList<>();
        for (Analysis analysis : input.analyses()) {
            attempt(analysis, () -> analyses.put(analysis.name(), run(input, analysis, progress)), failures);
        }
        for (Machine machine : input.machines()) {
            attempt(machine, () -> machines.put(machine.name(), Summaries.of(machine)), failures);
        }
        return new Outcome(
                new Results(
                        Results.FORMAT, Collections.unmodifiableMap(analyses), Collections.unmodifiableMap(machines)),
                List.copyOf(failures));
    }

    private static void attempt(Element about, Runnable work, List<Failure> failures) {
        try {
            work.run();
        } catch (SolverException
                | MathIllegalStateException
                | MathIllegalArgumentException
                | MathArithmeticException e) {
            failures.add(new Failure(about, String.valueOf(e.getMessage())));
        }
    }

    /**
     * Runs one analysis.
     *
     * @throws SolverException if a solver cannot give an answer
     */
    public static Result run(SolverInput input, Analysis analysis, Progress progress) {
        Machine subject = input.machine(analysis.subject()).orElseThrow();
        List<Diagnostic> known =
                InputChecks.check(new SolverInput(input.format(), input.units(), List.of(subject), List.of(analysis)));
        known.stream().filter(Diagnostic::isError).findFirst().ifPresent(error -> {
            throw new IllegalArgumentException(error.toString());
        });
        Job job = new Job(analysis, input.units(), known, share -> progress.report(analysis, share));
        job.progress(0);
        if (subject instanceof Blade blade) {
            return analysis instanceof Analysis.Modal modal
                    ? BladeAnalyses.modal(blade, modal, job)
                    : BladeAnalyses.fanPlot(blade, (Analysis.Campbell) analysis, job);
        }
        Rotor rotor = (Rotor) subject;
        if (analysis instanceof Analysis.Static sag) {
            return StaticAnalysis.run(rotor, sag, job);
        }
        if (analysis instanceof Analysis.Modal modal) {
            return ModalAnalysis.run(rotor, modal, job);
        }
        if (analysis instanceof Analysis.Campbell campbell) {
            return CampbellAnalysis.run(rotor, campbell, job);
        }
        if (analysis instanceof Analysis.Stability stability) {
            return StabilityAnalysis.run(rotor, stability, job);
        }
        return ResponseAnalysis.run(rotor, (Analysis.Response) analysis, job);
    }
}
