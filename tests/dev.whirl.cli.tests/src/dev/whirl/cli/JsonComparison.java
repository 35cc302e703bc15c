package dev.whirl.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Lists where today's JSON departs from a frozen one. It may have more keys and more warnings, but every frozen key keeps its type. */
final class JsonComparison {
    /** A thinned list keeps so many items, evenly spaced from its first to its last. */
    private static final int KEPT_ITEMS = 33;

    /** Likewise for the rows and for the columns of a list of lists. */
    private static final int KEPT_ROWS = 9;

    private final List<String> differences = new ArrayList<>();
    private final double tolerance;
    private final double floor;
    private final Predicate<String> free;

    /**
     * Two numbers agree within tolerance·size + floor. The size of a number in a list is the list's largest magnitude,
     * so that a curve may cross zero. That of a phase is π, and whole turns do not count.
     *
     * @param free the paths at and below which values may change
     */
    JsonComparison(double tolerance, double floor, Predicate<String> free) {
        this.tolerance = tolerance;
        this.floor = floor;
        this.free = free;
    }

    List<String> differences(JsonElement frozen, JsonElement now, String path) {
        differences.clear();
        compare(frozen, now, path, true, 0);
        return List.copyOf(differences);
    }

    private void compare(JsonElement old, JsonElement now, String path, boolean checked, double size) {
        boolean values = checked && !free.test(path);
        if (old instanceof JsonObject object && now instanceof JsonObject other) {
            JsonObject today = object.has("x_re") && other.has("x_re") ? timedAs(object, other) : other;
            object.keySet()
                    .forEach(key -> compare(
                            object.get(key), today.get(key), path + "." + key, values, sizeOfPair(object, key)));
        } else if (old instanceof JsonArray list && now instanceof JsonArray other && path.endsWith(".warnings")) {
            list.forEach(warning -> compare(warning, withCodeOf(warning, other), path + "[]", values, 0));
        } else if (old instanceof JsonArray list && now instanceof JsonArray other) {
            if (other.size() != list.size() && (values || other.isEmpty())) {
                differences.add(path + " had " + list.size() + " items and has " + other.size());
            }
            // The components of a mode's shape are scaled together, so that the largest is 1.
            double largest = path.matches(".*\\.[xy]_(re|im)") ? 1 : Math.max(size, largest(list));
            for (int i = 0; i < Math.min(list.size(), other.size()); i++) {
                compare(list.get(i), other.get(i), path + "[" + i + "]", values, largest);
            }
        } else if (now == null
                || old.getClass() != now.getClass()
                || isNumber(old) != isNumber(now)
                || (values && !agree(old, now, path, size))) {
            differences.add(path + " was " + old + " and is " + (now == null ? "gone" : now));
        }
    }

    /** The real and the imaginary part of a shape's twist or stretch are one curve, and are rounded to one last place. */
    private static double sizeOfPair(JsonObject shape, String key) {
        return key.matches("(twist|axial)_im") ? largest(shape.get(key.replace("_im", "_re"))) : 0;
    }

    /**
     * A mode's shape has an arbitrary phase as a whole, which round-off decides where two antinodes are equal. This turns a
     * shape to the phase that fits a frozen one best. The phases along the shaft, and between x and y, stay as they are.
     */
    private static JsonObject timedAs(JsonObject frozen, JsonObject shape) {
        double cos = 0;
        double sin = 0;
        for (String axis : List.of("x", "y")) {
            cos += dot(frozen, axis + "_re", shape, axis + "_re") + dot(frozen, axis + "_im", shape, axis + "_im");
            sin += dot(frozen, axis + "_im", shape, axis + "_re") - dot(frozen, axis + "_re", shape, axis + "_im");
        }
        double turn = Math.atan2(sin, cos);
        JsonObject turned = shape.deepCopy();
        for (String axis : List.of("x", "y")) {
            JsonArray re = turned.getAsJsonArray(axis + "_re");
            JsonArray im = turned.getAsJsonArray(axis + "_im");
            for (int i = 0; i < re.size(); i++) {
                double a = re.get(i).getAsDouble();
                double b = im.get(i).getAsDouble();
                re.set(i, new JsonPrimitive(a * Math.cos(turn) - b * Math.sin(turn)));
                im.set(i, new JsonPrimitive(a * Math.sin(turn) + b * Math.cos(turn)));
            }
        }
        return turned;
    }

    private static double dot(JsonObject first, String firstKey, JsonObject second, String secondKey) {
        JsonArray a = first.getAsJsonArray(firstKey);
        JsonArray b = second.getAsJsonArray(secondKey);
        return IntStream.range(0, Math.min(a.size(), b.size()))
                .mapToDouble(i -> a.get(i).getAsDouble() * b.get(i).getAsDouble())
                .sum();
    }

    /** Of the warnings with the same code, one at the same place if there is one. It is null if none has the code. */
    private static JsonElement withCodeOf(JsonElement warning, JsonArray warnings) {
        JsonObject wanted = warning.getAsJsonObject();
        return warnings.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(other -> other.get("code").equals(wanted.get("code")))
                .max(Comparator.comparing(other -> Objects.equals(lineOf(other), lineOf(wanted))))
                .orElse(null);
    }

    private static JsonElement lineOf(JsonObject warning) {
        return warning.getAsJsonObject("origin").get("line");
    }

    private boolean agree(JsonElement old, JsonElement now, String path, double size) {
        if (!isNumber(old)) {
            return old.equals(now);
        }
        double change = now.getAsDouble() - old.getAsDouble();
        if (path.matches(".*phase_rad(\\[\\d+])*")) {
            return Math.abs(Math.IEEEremainder(change, 2 * Math.PI)) <= tolerance * Math.PI;
        }
        // Motions are so small in metres that a floor would hide them.
        double noise = path.matches(".*_m(\\[\\d+])*") ? floor * 1e-3 : floor;
        return Math.abs(change) <= tolerance * Math.max(size, Math.abs(old.getAsDouble())) + noise;
    }

    private static boolean isNumber(JsonElement value) {
        return value instanceof JsonPrimitive primitive && primitive.isNumber();
    }

    private static double largest(JsonElement value) {
        if (value instanceof JsonArray list) {
            return list.asList().stream()
                    .mapToDouble(JsonComparison::largest)
                    .max()
                    .orElse(0);
        }
        return isNumber(value) ? Math.abs(value.getAsDouble()) : 0;
    }

    /** The form of a sample's {@code .whole.json}: everything, with long lists thinned. */
    static JsonElement thinned(JsonElement value) {
        return thinned(value, KEPT_ITEMS);
    }

    private static JsonElement thinned(JsonElement value, int most) {
        if (!(value instanceof JsonArray list)) {
            return withMembers(value, member -> thinned(member, most));
        }
        int limit = list.asList().stream().anyMatch(JsonElement::isJsonArray) ? KEPT_ROWS : most;
        JsonArray kept = new JsonArray();
        IntStream.range(0, Math.min(list.size(), limit))
                .map(i -> list.size() <= limit ? i : i * (list.size() - 1) / (limit - 1))
                .forEach(i -> kept.add(thinned(list.get(i), limit)));
        return kept;
    }

    /** The form of a sample's {@code .results.json}: a list of numbers is its largest magnitude, and any other its first three items. */
    static JsonElement summarised(JsonElement value) {
        if (!(value instanceof JsonArray list)) {
            return withMembers(value, JsonComparison::summarised);
        }
        JsonArray kept = new JsonArray();
        if (list.asList().stream().anyMatch(JsonComparison::isNumber)) {
            kept.add(largest(list));
        } else {
            list.asList().stream().limit(3).forEach(item -> kept.add(summarised(item)));
        }
        return kept;
    }

    private static JsonElement withMembers(JsonElement value, UnaryOperator<JsonElement> change) {
        if (!(value instanceof JsonObject object)) {
            return value;
        }
        JsonObject changed = new JsonObject();
        object.asMap().forEach((key, member) -> changed.add(key, change.apply(member)));
        return changed;
    }
}
