package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.whirl.input.Analysis;
import dev.whirl.input.SolverInput;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.Whirl;
import dev.whirl.testing.Runs;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The live results must be those of the analyses in the file, whose values other tests check against papers. */
class PreviewTest {
    private static Preview preview(String example) {
        SolverInput input = Runs.input(Runs.example(example));
        return new Preview(input, input.machines().get(0));
    }

    @Test
    void findsTheCriticalSpeedsOfTheFilesOwnDiagram() {
        assertClose(
                Runs.criticals(Runs.run(CampbellResult.class, "map", Runs.example("tail-shaft")), Whirl.FORWARD),
                Runs.criticals((CampbellResult) preview("tail-shaft").campbell(Engine.Progress.NONE), Whirl.FORWARD),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"internal-damping", "graded-shaft", "piezo-shaft"})
    void findsTheThresholdOfTheFilesOwnStabilityAnalysis(String example) {
        SolverInput input = Runs.input(Runs.example(example));
        Analysis own = input.analyses().stream()
                .filter(Analysis.Stability.class::isInstance)
                .findFirst()
                .orElseThrow();
        assertClose(
                ((StabilityResult) Engine.run(input, own, Engine.Progress.NONE)).threshold(),
                new Preview(input, input.machine(own.subject()).orElseThrow())
                        .stability(Engine.Progress.NONE)
                        .orElseThrow()
                        .threshold(),
                2e-4);
    }

    @Test
    void stopsWhenItIsCancelled() {
        assertThrows(
                CancellationException.class,
                () -> preview("tail-shaft").campbell((analysis, share) -> {
                    throw new CancellationException();
                }));
    }
}
