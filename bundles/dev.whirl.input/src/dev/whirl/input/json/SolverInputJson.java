package dev.whirl.input.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Origin;
import dev.whirl.input.SolverInput;
import dev.whirl.input.check.InputChecks;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versioned JSON form of a {@link SolverInput}. */
public final class SolverInputJson {
    private static final Pattern PLACE = Pattern.compile("at line (\\d+) column (\\d+)");

    private SolverInputJson() {}

    public static String write(SolverInput input) {
        return RecordWriter.write(input);
    }

    /** Reads and checks a solver input. The file's name is for messages. */
    public static CheckedInput read(String json, String file) {
        Origin origin = new Origin(file, 1, 1);
        JsonElement tree;
        try (JsonReader reader = new JsonReader(new StringReader(json))) {
            Optional<String> fault = Survey.faultOf(json);
            if (fault.isPresent()) {
                return failed(origin, List.of(fault.get()));
            }
            reader.setStrictness(Strictness.STRICT);
            tree = JsonParser.parseReader(reader);

        } catch (IOException | JsonParseException e) {
            String message = String.valueOf(e.getMessage());
            Matcher place = PLACE.matcher(message);
            Origin at = place.find()
                    ? new Origin(file, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)))
                    : origin;
            return failed(
                    at,
                    List.of(
                            message.contains("End of input") || message.contains("Unterminated string")
                                    ? "the JSON ends too early; the file may be cut off"
                                    : "this is not valid JSON"));
        }
        if (!(tree instanceof JsonObject root
                && root.get("format") instanceof JsonPrimitive format
                && format.isNumber()
                && root.get("analyses") instanceof JsonArray)) {
            return failed(origin, List.of("this is not a solver input; 'whirl export --to json' writes one"));
        }
        if (format.getAsDouble() != SolverInput.FORMAT) {
            return failed(
                    origin,
                    List.of("this solver input has format " + format + ", but this version of Whirl reads format "
                            + SolverInput.FORMAT));
        }
        RecordReader reader = new RecordReader();
        return reader.read(root, SolverInput.class, "$") instanceof SolverInput input
                ? CheckedInput.of(input, InputChecks.check(input))
                : failed(origin, reader.problems());
    }

    private static CheckedInput failed(Origin origin, List<String> problems) {
        return new CheckedInput(
                null,
                problems.stream()
                        .map(problem -> Diagnostic.error(Code.JSON, problem, origin))
                        .toList());
    }
}
