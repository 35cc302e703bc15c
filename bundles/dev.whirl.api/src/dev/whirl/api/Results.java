package dev.whirl.api;

import dev.whirl.results.Answer;
import dev.whirl.results.BladeModalResult;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.FanPlotResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.Mode;
import dev.whirl.results.Result;
import dev.whirl.results.StabilityResult;
import dev.whirl.study.result.Outcome;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a run found. The JSON has everything. A method that takes the name of an analysis throws an
 * {@link IllegalArgumentException} unless one of that name and kind was run.
 */
public final class Results {
    private final Outcome outcome;
    private final List<Message> warnings;

    Results(Outcome outcome, List<Message> warnings) {
        this.outcome = outcome;
        this.warnings = warnings;
    }

    /** The text that {@code whirl run --json} prints. */
    public String json() {
        return outcome.toJson();
    }

    /** Whether every requirement and acceptance check is met, and every optimisation found a feasible design. */
    public boolean passed() {
        return outcome.passed();
    }

    /** The doubts about the design and about its results. */
    public List<Message> warnings() {
        return warnings;
    }

    /** The damped frequencies of a modal analysis in rad/s, rising. Both modes of a pair are listed. */
    public List<Double> frequencies(String modal) {
        Result result = result(modal);
        if (result instanceof ModalResult rotor) {
            return rotor.modes().stream().map(Mode::frequency).toList();
        }
        if (result instanceof BladeModalResult blade) {
            return blade.modes().stream()
                    .map(BladeModalResult.BladeMode::frequency)
                    .toList();
        }
        throw notA("modal", modal);
    }

    /** The critical speeds of a Campbell analysis in rad/s, rising, of forward and backward whirl alike. */
    public List<Double> criticalSpeeds(String campbell) {
        Result result = result(campbell);
        if (result instanceof CampbellResult rotor) {
            return rotor.criticalSpeeds().stream()
                    .map(CampbellResult.CriticalSpeed::speed)
                    .toList();
        }
        if (result instanceof FanPlotResult blade) {
            return blade.criticalSpeeds().stream()
                    .map(FanPlotResult.Crossing::speed)
                    .sorted()
                    .toList();
        }
        throw notA("campbell", campbell);
    }

    /** The speed in rad/s at which the rotor turns unstable, or nothing if it is stable at all speeds checked. */
    public OptionalDouble stabilityThreshold(String stability) {
        if (result(stability) instanceof StabilityResult found) {
            Double threshold = found.threshold();
            return threshold == null ? OptionalDouble.empty() : OptionalDouble.of(threshold);
        }
        throw notA("stability", stability);
    }

    private Result result(String name) {
        Answer answer = outcome.results().analyses().get(name);
        if (answer == null) {
            throw new IllegalArgumentException("no analysis '" + name + "' was run; there are "
                    + outcome.results().analyses().keySet());
        }
        return answer.result();
    }

    private static IllegalArgumentException notA(String kind, String name) {
        return new IllegalArgumentException("'" + name + "' is not a " + kind + " analysis");
    }
}
