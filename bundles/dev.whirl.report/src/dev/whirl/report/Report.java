package dev.whirl.report;

import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Machine;
import dev.whirl.input.SolverInput;
import dev.whirl.report.chapters.Chapters;
import dev.whirl.report.chapters.LimitsChapter;
import dev.whirl.report.chapters.MachineChapter;
import dev.whirl.report.chapters.Operation;
import dev.whirl.report.chapters.StudyChapters;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Colours;
import dev.whirl.report.verdict.Assessment;
import dev.whirl.results.AcceptanceResult;
import dev.whirl.results.RunResults;
import dev.whirl.results.Summary;
import dev.whirl.study.result.Outcome;
import dev.whirl.study.result.Provenance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a run has to show.
 *
 * @param diagnostics the warnings about the design and the results, and the analyses that failed
 * @param cover null for a report that is only a view of some results
 */
public record Report(
        String title,
        DisplayUnits units,
        List<Diagnostic> diagnostics,
        List<Chapter> chapters,
        @Nullable Cover cover) {
    public static final String PAGE = "report.html";
    public static final String JSON = "results.json";

    /** The whole document, with its verdict, its inputs and its sources. */
    public static Report of(
            String title, SolverInput input, Outcome outcome, List<Diagnostic> known, Provenance provenance) {
        List<Diagnostic> diagnostics = diagnosticsOf(outcome, known);
        Cover cover =
                new Cover(Edition.now(), Assessment.of(input, outcome, diagnostics, provenance), provenance, input);
        return new Report(title, input.units(), diagnostics, chapters(input, provenance.whole(), outcome), cover);
    }

    /** The chapters alone, for a view that shows them while a design is edited. */
    public static Report of(String title, SolverInput input, Outcome outcome, List<Diagnostic> known) {
        return new Report(title, input.units(), diagnosticsOf(outcome, known), chapters(input, input, outcome), null);
    }

    /**
     * The governing limits and the verdicts come first. Then each machine is followed by its analyses, and last come the studies.
     *
     * @param whole the input with the analyses that were not run, which may give the operating range
     */
    private static List<Chapter> chapters(SolverInput input, SolverInput whole, Outcome outcome) {
        RunResults results = outcome.results();
        List<Chapter> verdicts = new ArrayList<>();
        outcome.governing().forEach((rotor, limits) -> verdicts.add(LimitsChapter.of(rotor, limits, input.units())));
        if (!outcome.requirements().isEmpty()) {
            verdicts.add(StudyChapters.requirements(outcome.requirements()));
        }
        List<Chapter> chapters = new ArrayList<>();
        for (Machine machine : input.machines()) {
            Summary summary = results.machines().get(machine.name());
            if (summary != null) {
                chapters.add(MachineChapter.of(machine, summary, input.units()));
            }
            Operation operation = Operation.of(machine, whole, results);
            results.analyses().forEach((name, answer) -> {
                if (answer.result().subject().equals(machine.name())) {
                    (answer.result() instanceof AcceptanceResult ? verdicts : chapters)
                            .add(Chapters.of(name, answer, machine, operation, input.units()));
                }
            });
        }
        chapters.addAll(0, verdicts);
        outcome.studies().forEach((name, study) -> chapters.add(StudyChapters.of(name, study, input.units())));
        Colours.assign(input.machines(), chapters);
        return List.copyOf(chapters);
    }

    /** Those that are known of the design, then the failures, then each further warning of the results. */
    public static List<Diagnostic> diagnosticsOf(Outcome outcome, List<Diagnostic> known) {
        List<Diagnostic> diagnostics = new ArrayList<>(known);
        diagnostics.addAll(outcome.failures());
        Stream.concat(
                        outcome.results().analyses().values().stream()
                                .flatMap(answer -> answer.result().warnings().stream()),
                        outcome.studies().values().stream().flatMap(study -> study.warnings().stream()))
                .forEach(warning -> {
                    if (diagnostics.stream().noneMatch(warning::saysTheSameAs)) {
                        diagnostics.add(warning);
                    }
                });
        return List.copyOf(diagnostics);
    }

    /** The files of a run, by name. */
    public Map<String, String> files(Outcome outcome) {
        Supplier<String> page = HtmlPage.begin(this);
        Map<String, String> files = new LinkedHashMap<>(CsvFiles.of(this));
        files.put(JSON, outcome.toJson());
        files.put(PAGE, page.get());
        return files;
    }

    /** The name of the folder for a design's files: that of shaft.rotor is shaft-results. */
    public static String folderName(Path design) {
        return String.valueOf(design.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + "-results";
    }
}
