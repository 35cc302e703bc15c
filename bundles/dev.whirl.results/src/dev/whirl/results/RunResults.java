package dev.whirl.results;

import dev.whirl.input.json.RecordWriter;
import java.util.Map;

/** All that one run found, by the names in the design. */
public record RunResults(int format, Map<String, Answer> analyses, Map<String, Summary> machines) {
    /** The version of the JSON form. */
    public static final int FORMAT = 1;

    /** Whether every check that the design asks for is met. */
    public boolean passed() {
        return analyses.values().stream()
                .noneMatch(answer -> answer.result() instanceof AcceptanceResult check && !check.passed());
    }

    public String toJson() {
        return RecordWriter.write(this);
    }
}
