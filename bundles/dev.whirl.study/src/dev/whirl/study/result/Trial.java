package dev.whirl.study.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one design of a study came to.
 *
 * @param values those of the varied parameters
 * @param records NaN where there is none, or where a figure lies beyond its range of speeds
 * @param objective NaN where there is none
 * @param failure why something is missing, or null
 * @param warnings one message for each code
 */
public record Trial(
        double[] values,
        double[] records,
        double objective,
        List<Check> checks,
        @Nullable String failure,
        Map<String, String> warnings) {
    private static final Gson GSON =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();

    /**
     * One requirement.
     *
     * @param margin as a share of the limit, or as a plain difference where that is zero; below zero if it fails
     */
    public record Check(
            boolean passed,
            double left,
            double right,
            double margin,
            @Nullable String note) {}

    /** One line of text that keeps every bit. */
    public String toLine() {
        return GSON.toJson(this);
    }

    /** The trial, unless the line is damaged. */
    public static Optional<Trial> fromLine(String line) {
        try {
            return Optional.ofNullable(GSON.fromJson(line, Trial.class))
                    .filter(trial -> Stream.of(trial.values, trial.records, trial.checks, trial.warnings)
                            .allMatch(Objects::nonNull));
        } catch (JsonParseException e) {
            return Optional.empty();
        }
    }

    public boolean meetsAll() {
        return checks.stream().allMatch(Check::passed);
    }
}
