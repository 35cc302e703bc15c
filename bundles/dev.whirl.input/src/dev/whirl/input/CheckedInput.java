package dev.whirl.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of reading a design: all that was found wrong or doubtful, and the input unless there was an error. */
public record CheckedInput(@Nullable SolverInput input, List<Diagnostic> diagnostics) {
    public static CheckedInput of(SolverInput input, List<Diagnostic> diagnostics) {
        return new CheckedInput(
                diagnostics.stream().anyMatch(Diagnostic::isError) ? null : input, List.copyOf(diagnostics));
    }
}
