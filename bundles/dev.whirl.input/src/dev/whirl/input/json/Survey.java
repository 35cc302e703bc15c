package dev.whirl.input.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.whirl.input.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds what a tree of the JSON would hide or could not hold: a key that comes twice, and too many or too deep values. */
final class Survey {
    private Survey() {}

    /** The first such fault. */
    static Optional<String> faultOf(String json) throws IOException {
        Deque<Set<String>> open = new ArrayDeque<>();
        int values = 0;
        try (JsonReader reader = new JsonReader(new StringReader(json))) {
            reader.setStrictness(Strictness.STRICT);
            for (JsonToken token = reader.peek(); token != JsonToken.END_DOCUMENT; token = reader.peek()) {
                switch (token) {
                    case BEGIN_OBJECT -> reader.beginObject();
                    case BEGIN_ARRAY -> reader.beginArray();
                    case END_OBJECT -> reader.endObject();
                    case END_ARRAY -> reader.endArray();
                    case NAME -> {
                        if (!open.element().add(reader.nextName())) {
                            return Optional.of(reader.getPath() + " is given twice");
                        }
                    }
                    default -> reader.skipValue();
                }
                if (token == JsonToken.END_OBJECT || token == JsonToken.END_ARRAY) {
                    open.pop();
                } else if (token != JsonToken.NAME && ++values > Limits.JSON_VALUES) {
                    return Optional.of("the JSON has more values than the limit of " + Limits.JSON_VALUES);
                } else if (token == JsonToken.BEGIN_OBJECT || token == JsonToken.BEGIN_ARRAY) {
                    open.push(new HashSet<>());
                }
                if (open.size() > Limits.JSON_NESTING) {
                    return Optional.of("the JSON is nested deeper than the limit of " + Limits.JSON_NESTING);
                }
            }
        }
        return Optional.empty();
    }
}
