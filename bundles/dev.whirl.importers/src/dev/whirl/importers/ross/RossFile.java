package dev.whirl.importers.ross;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.whirl.tables.FormatException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The tables of a TOML or JSON text, in their order, and its plain values. */
record RossFile(List<Fields> tables, Fields top) {
    private static final int MAX_DEPTH = 20;
    private static final int MAX_TOML_VALUES = 300_000;
    private static final Pattern JSON_PLACE = Pattern.compile("line \\d+ column \\d+");

    static RossFile parse(String file, String text) throws FormatException {
        Map<String, String> places = new HashMap<>();
        Map<?, ?> document = text.stripLeading().startsWith("{") ? json(file, text) : toml(file, text, places);
        List<Fields> tables = new ArrayList<>();
        Map<Object, Object> plain = new LinkedHashMap<>();
        document.forEach((key, value) -> {
            String title = String.valueOf(key);
            String place = places.getOrDefault(title, file);
            if (!(value instanceof Map<?, ?> table)) {
                plain.put(key, value);
            } else if (!table.isEmpty()
                    && table.values().stream().allMatch(Map.class::isInstance)
                    && !title.contains("_")) {
                // The first versions have one table for each class, with its elements inside.
                table.forEach((tag, element) -> tables.add(new Fields(place, title + "_" + tag, (Map<?, ?>) element)));
            } else {
                tables.add(new Fields(place, title, table));
            }
        });
        return new RossFile(tables, new Fields(file, "", plain));
    }

    private static Map<?, ?> toml(String file, String text, Map<String, String> places) throws FormatException {
        // The parser keeps some hundred bytes for each value, and one of these marks goes with each.
        if (text.chars()
                        .filter(mark -> mark == ',' || mark == '=' || mark == '[')
                        .count()
                > MAX_TOML_VALUES) {
            throw new FormatException(file, "it has more values than the limit of " + MAX_TOML_VALUES);
        }
        TomlParseResult result;
        try {
            result = Toml.parse(text.replace("\r\n", "\n").replace('\r', '\n'));
        } catch (StackOverflowError e) {
            throw new FormatException(file, "it nests too deeply to be a ROSS model", e);
        }
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            TomlPosition at = error.position();
            throw new FormatException(
                    file + ": line " + at.line() + ", column " + at.column(),
                    "this is not valid TOML" + (at.line() >= text.lines().count() ? ", and may be cut short" : "")
                            + ": " + error.getMessage());
        }
        // ROSS's last line is a colour. A file that stops within the modulus before it is still valid TOML.
        String last = text.substring(text.lastIndexOf('\n') + 1);
        if (last.startsWith("G_s")
                && Pattern.compile("\nG_s.*\\R+color").matcher(text).find()) {
            throw new FormatException(
                    file + ": line " + text.lines().count(), "the file is cut short within a material");
        }
        for (String key : result.keySet()) {
            TomlPosition at = result.inputPositionOf(List.of(key));
            places.put(key, at == null ? file : file + ": line " + at.line());
        }
        return (Map<?, ?>) plain(file, result, 0);
    }

    private static Object plain(String file, Object value, int depth) throws FormatException {
        checkDepth(file, depth);
        if (value instanceof TomlTable table) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (var entry : table.entrySet()) {
                map.put(entry.getKey(), plain(file, entry.getValue(), depth + 1));
            }
            return map;
        }
        if (value instanceof TomlArray array) {
            List<Object> list = new ArrayList<>();
            for (Object item : array.toList()) {
                list.add(plain(file, item, depth + 1));
            }
            return list;
        }
        return value;
    }

    private static Map<?, ?> json(String file, String text) throws FormatException {
        JsonReader reader = new JsonReader(new StringReader(text));
        // Python writes NaN and Infinity bare.
        reader.setStrictness(Strictness.LENIENT);
        try {
            Object document = next(file, reader, 0);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new FormatException(jsonPlace(file, reader), "there is more text after the end of the JSON");
            }
            return (Map<?, ?>) document;
        } catch (IOException | IllegalStateException e) {
            boolean cut = e instanceof EOFException || !text.stripTrailing().endsWith("}");
            throw new FormatException(
                    jsonPlace(file, reader), cut ? "the JSON is cut short" : "this is not valid JSON", e);
        }
    }

    /** Gson's own tree would keep only the last of two elements with one tag. */
    private static Object next(String file, JsonReader reader, int depth) throws IOException, FormatException {
        checkDepth(file, depth);
        switch (reader.peek()) {
            case BEGIN_OBJECT -> {
                Map<String, Object> map = new LinkedHashMap<>();
                reader.beginObject();
                while (reader.hasNext()) {
                    String key = reader.nextName();
                    if (map.put(key, next(file, reader, depth + 1)) != null) {
                        throw new FormatException(jsonPlace(file, reader), "'" + key + "' is given twice");
                    }
                }
                reader.endObject();
                return map;
            }
            case BEGIN_ARRAY -> {
                List<Object> list = new ArrayList<>();
                reader.beginArray();
                while (reader.hasNext()) {
                    list.add(next(file, reader, depth + 1));
                }
                reader.endArray();
                return list;
            }
            case BOOLEAN -> {
                return reader.nextBoolean();
            }
            case NULL -> {
                reader.nextNull();
                return "None";
            }
            case NUMBER -> {
                return reader.nextDouble();
            }
            default -> {
                return reader.nextString();
            }
        }
    }

    private static void checkDepth(String file, int depth) throws FormatException {
        if (depth > MAX_DEPTH) {
            throw new FormatException(
                    file, "it nests deeper than the limit of " + MAX_DEPTH + ", so it is not a ROSS model");
        }
    }

    private static String jsonPlace(String file, JsonReader reader) {
        Matcher place = JSON_PLACE.matcher(reader.toString());
        return place.find() ? file + ": " + place.group().replace(" column", ", column") : file;
    }
}
