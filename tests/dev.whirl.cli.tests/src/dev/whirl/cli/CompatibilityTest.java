package dev.whirl.cli;

import static dev.whirl.cli.Call.whirl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.whirl.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The samples are designs, solver inputs and results as earlier versions wrote them. They are never brought up to date:
 * a new format gets a new sample. To stay small, a sample's results keep the first three items of a list of objects or
 * lists, and of a list of numbers the largest magnitude.
 */
class CompatibilityTest {
    /** Each of two meshes may be off by 0.1 %. */
    private static final double MESH_TOLERANCE = 2e-3;

    /** Their keys must stay, but their values may change: wording, paths, the mesh, and a shape's arbitrary phase. */
    private static final Set<String> FREE = Set.of("message", "file", "elements", "terms", "shape");

    /**
     * Results that were wrong in a sample. Their keys and types must stay. This case's wheel lies beside a node of its
     * mode, and had been counted wholly for one lobe.
     */
    private static final Set<String> CORRECTED = Set.of("results.analyses.api.cases[1]");

    static List<Path> samples() {
        return Project.files("tests/dev.whirl.cli.tests/samples", ".rotor");
    }

    private static Path beside(Path sample, String ending) {
        return Path.of(sample.toString().replaceFirst("\\.rotor$", ending));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aDesignAndItsSolverInputStillOpenWhole(Path sample) {
        Path input = beside(sample, ".input.json");
        JsonElement frozen = JsonParser.parseString(Project.read(input));
        JsonObject fromDesign = whirl("export", sample, "--to", "json").json();
        JsonObject fromInput = whirl("export", input, "--to", "json").json();
        Comparison comparison = new Comparison(false);
        comparison.compare(frozen, fromDesign, "design", true);
        comparison.compare(frozen, fromInput, "input", true);
        // What has been added since has the same default in both, so they give the same results.
        comparison.compare(fromDesign, fromInput, "defaults", true);
        assertEquals(List.of(), comparison.differences);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theResultsKeepTheirKeysAndTheirNumbers(Path sample) {
        Comparison comparison = new Comparison(true);
        comparison.compare(
                JsonParser.parseString(Project.read(beside(sample, ".results.json"))),
                whirl("run", sample, "--json").json(),
                "results",
                true);
        assertEquals(List.of(), comparison.differences);
    }

    private static final class Comparison {
        private final List<String> differences = new ArrayList<>();
        private final boolean results;

        Comparison(boolean results) {
            this.results = results;
        }

        void compare(JsonElement old, JsonElement now, String path, boolean values) {
            if (old instanceof JsonObject object && now instanceof JsonObject other) {
                for (String key : object.keySet()) {
                    boolean free = results ? FREE.contains(key) : key.equals("file");
                    compare(object.get(key), other.get(key), path + "." + key, values && !free);
                }
            } else if (old instanceof JsonArray list && now instanceof JsonArray other) {
                List<JsonElement> items = results ? shortened(other) : other.asList();
                if (items.size() != list.size()) {
                    differences.add(path + " had " + list.size() + " items and has " + items.size());
                }
                for (int i = 0; i < Math.min(list.size(), items.size()); i++) {
                    String item = path + "[" + i + "]";
                    compare(list.get(i), items.get(i), item, values && !CORRECTED.contains(item));
                }
            } else if (now == null || old.getClass() != now.getClass() || (values && !agree(old, now))) {
                differences.add(path + " was " + old + " and is " + (now == null ? "gone" : now));
            }
        }

        private boolean agree(JsonElement old, JsonElement now) {
            if (!isNumber(old) || !isNumber(now)) {
                return old.equals(now);
            }
            double size = Math.abs(old.getAsDouble());
            // The floor is for what is zero but for rounding, such as an undamped mode's decrement.
            return Math.abs(old.getAsDouble() - now.getAsDouble())
                    <= (results ? MESH_TOLERANCE * size + 1e-9 : 1e-12 * size);
        }
    }

    private static boolean isNumber(JsonElement value) {
        return value instanceof JsonPrimitive primitive && primitive.isNumber();
    }

    private static List<JsonElement> shortened(JsonArray list) {
        List<JsonElement> items = list.asList();
        return items.stream().anyMatch(CompatibilityTest::isNumber)
                ? List.of(new JsonPrimitive(items.stream()
                        .filter(CompatibilityTest::isNumber)
                        .mapToDouble(item -> Math.abs(item.getAsDouble()))
                        .max()
                        .orElseThrow()))
                : items.subList(0, Math.min(3, items.size()));
    }
}
