package dev.whirl.api;

import dev.whirl.analysis.Engine;
import dev.whirl.generator.Designs;
import dev.whirl.input.Diagnostic;
import dev.whirl.study.Session;
import dev.whirl.study.Workers;
import dev.whirl.study.result.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A design without errors, ready to run. Use each design on one thread at a time.
 *
 * <pre>{@code
 * Results results = Design.load(Path.of("shaft.rotor"), Map.of("span", "1.2 m")).run();
 * double first = results.criticalSpeeds("map").get(0);
 * }</pre>
 */
public final class Design {
    private final Designs.Loaded loaded;

    private Design(Designs.Loaded loaded) {
        this.loaded = loaded;
        refuseErrors(loaded.checked().diagnostics());
        refuseErrors(Engine.check(new Session(loaded, List.of()).input()));
    }

    /**
     * Reads a .rotor file, or the JSON of a solver input.
     *
     * @param settings values for the design's parameters, each an expression such as {@code "1.2 m"}
     * @throws WhirlException if the file cannot be read, or it or a setting has errors
     */
    public static Design load(Path file, Map<String, String> settings) {
        return new Design(Designs.load(file, settings));
    }

    /**
     * Reads the text of a .rotor file. Messages call it design.rotor, and its imports start at the current folder.
     *
     * @throws WhirlException if the text or a setting has errors
     */
    public static Design parse(String text, Map<String, String> settings) {
        return new Design(Designs.load(text, Path.of("design.rotor"), settings));
    }

    /**
     * Runs the analyses and studies with these names, or all if none is given. It writes no file.
     *
     * @throws IllegalArgumentException if the design has no analysis or study of such a name
     * @throws WhirlException if an analysis has no answer; a failed requirement is an answer
     */
    public Results run(String... only) {
        List<String> names = new Session(loaded, List.of()).names();
        for (String name : only) {
            if (!names.contains(name)) {
                throw new IllegalArgumentException("the design has no analysis '" + name + "'; it has " + names);
            }
        }
        Outcome outcome;
        try {
            outcome = new Session(loaded, List.of(only)).run((name, share) -> {}, Workers.LOCAL, null, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        refuseErrors(outcome.failures());
        List<Diagnostic> found = new ArrayList<>(loaded.checked().diagnostics());
        List<Diagnostic> doubts = new ArrayList<>();
        outcome.results()
                .analyses()
                .values()
                .forEach(answer -> doubts.addAll(answer.result().warnings()));
        outcome.studies().values().forEach(study -> doubts.addAll(study.warnings()));
        doubts.stream()
                .filter(doubt -> found.stream().noneMatch(doubt::saysTheSameAs))
                .forEachOrdered(found::add);
        return new Results(outcome, messages(found));
    }

    private static void refuseErrors(List<Diagnostic> diagnostics) {
        List<Diagnostic> errors =
                diagnostics.stream().filter(Diagnostic::isError).toList();
        if (!errors.isEmpty()) {
            throw new WhirlException(messages(errors));
        }
    }

    private static List<Message> messages(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(each -> new Message(
                        each.code().toString(),
                        each.message(),
                        each.origin().file(),
                        each.origin().line(),
                        each.origin().column()))
                .toList();
    }
}
