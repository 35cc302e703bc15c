package dev.whirl.study;

import static java.util.Objects.requireNonNull;

import dev.whirl.study.result.Trial;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The designs of one study that have been solved. None is solved twice. */
final class SolvedDesigns {
    /** So many designs go to the workers at a time. */
    private static final int BATCH = 2048;

    private final Trials trials;
    private final Workers workers;
    private final Consumer<Trial> keeper;
    private final Map<List<Double>, Trial> known = new ConcurrentHashMap<>();
    private final Map<String, String> texts = new ConcurrentHashMap<>();

    /** The keeper is told of each new trial. */
    SolvedDesigns(Trials trials, Workers workers, Consumer<Trial> keeper) {
        this.trials = trials;
        this.workers = workers;
        this.keeper = keeper;
    }

    static List<Double> key(double[] values) {
        return Arrays.stream(values).map(value -> value + 0.0).boxed().toList();
    }

    /** Keeps a trial. Many share the words of their warnings, which are kept once. */
    void add(Trial trial) {
        Map<String, String> warnings = trial.warnings().entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        entry -> shared(entry.getKey()), entry -> shared(entry.getValue())));
        known.put(
                key(trial.values()),
                new Trial(
                        trial.values(), trial.records(), trial.objective(), trial.checks(), trial.failure(), warnings));
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, unused -> text);
    }

    /** The trials of some designs, in their order. */
    List<Trial> solve(List<double[]> designs) {
        Set<List<Double>> asked = new HashSet<>();
        List<double[]> open = designs.stream()
                .filter(design -> !known.containsKey(key(design)) && asked.add(key(design)))
                .toList();
        for (int first = 0; first < open.size(); first += BATCH) {
            workers.solve(trials, open.subList(first, Math.min(open.size(), first + BATCH)), trial -> {
                add(trial);
                keeper.accept(trial);
            });
        }
        return designs.stream()
                .map(design -> requireNonNull(known.get(key(design))))
                .toList();
    }
}
