package dev.whirl.benchmarks;

import dev.whirl.analysis.Engine;
import dev.whirl.generator.Designs;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.SolverInput;
import dev.whirl.results.Answer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** The designs that the benchmarks time. They run from the checkout. */
final class Inputs {
    private Inputs() {}

    static SolverInput example(String name) {
        return valid(Designs.read(Path.of("examples", name + ".rotor"), Map.of()));
    }

    static String text(String example) {
        try {
            return Files.readString(Path.of("examples", example + ".rotor"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static SolverInput parse(String text) {
        return valid(Designs.parse(text, Path.of("benchmark.rotor"), Map.of()));
    }

    private static SolverInput valid(CheckedInput checked) {
        return Objects.requireNonNull(checked.input(), checked.diagnostics()::toString);
    }

    /** A whole analysis, with its meshing, its convergence checks and its comparisons. */
    static Answer answer(SolverInput input, int analysis) {
        return Engine.answer(input, input.analyses().get(analysis), Engine.Progress.NONE);
    }
}
