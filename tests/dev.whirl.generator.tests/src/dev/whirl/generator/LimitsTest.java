package dev.whirl.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.TextLimits;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Limits;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Just inside a limit a file works, and just past it the message names the limit. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    @TempDir
    private Path folder;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static void assertFine(String text) {
        assertEquals(List.of(), Runs.check(text).diagnostics());
    }

    private static void assertRefused(List<Diagnostic> found, String code, String words) {
        assertEquals(List.of(code), Runs.codes(found).stream().distinct().toList());
        assertTrue(found.get(0).isError() && found.get(0).message().contains(words), found::toString);
    }

    private static void assertRefused(String text, String code, int limit) {
        assertRefused(Runs.check(text).diagnostics(), code, String.valueOf(limit));
    }

    @Test
    void brackets() {
        IntFunction<String> nested = depth -> "param a = " + "abs(".repeat(depth) + "1" + ")".repeat(depth);
        assertFine(nested.apply(TextLimits.NESTING));
        assertRefused(nested.apply(TextLimits.NESTING + 1), "too-deep", TextLimits.NESTING);
        assertTrue(Designs.open(nested.apply(TextLimits.NESTING + 1), Path.of("a.rotor"))
                .hasSyntaxErrors());
    }

    @Test
    void operators() {
        for (String operation : List.of("1 + ", "1^", "-")) {
            assertFine("param a = " + operation.repeat(TextLimits.CHAIN - 1) + "1");
            assertRefused("param a = " + operation.repeat(100_000) + "1", "too-deep", TextLimits.CHAIN);
        }
    }

    @Test
    void chainsOfParametersInEitherOrder() {
        IntFunction<String> forward = n -> lines(n, i -> "param p" + i + " = p" + (i + 1)) + "param p" + n + " = 1";
        IntFunction<String> backward = n -> "param p0 = 1\n" + lines(n, i -> "param p" + (i + 1) + " = p" + i);
        for (IntFunction<String> chain : List.of(forward, backward)) {
            assertFine(chain.apply(TextLimits.CHAIN - 1));
            assertRefused(chain.apply(TextLimits.CHAIN), "too-deep", TextLimits.CHAIN);
        }
        assertFine("param p0 = 1\n" + lines(100, i -> "param p" + (i + 1) + " = (p" + i + " + p" + i + ") / 2"));
    }

    @Test
    void size() throws IOException {
        assertRefused(";".repeat(TextLimits.TOKENS + 1), "too-large", TextLimits.TOKENS);
        Path file = Files.writeString(folder.resolve("large.rotor"), " ".repeat((16 << 20) + 1));
        assertRefused(Designs.read(file, Map.of()).diagnostics(), "unreadable-file", "16 MB");
    }

    @Test
    void pliesThatMultiply() {
        assertRefused(
                "stack s { lamina = boron_epoxy  plies = [" + "(".repeat(60) + "0" + ")_2".repeat(60) + "] }",
                "out-of-range",
                Limits.PLIES);
    }

    @Test
    void errors() {
        for (String text : List.of(lines(3000, i -> "pram p"), lines(3000, i -> "param p" + i + " = q"))) {
            List<Diagnostic> found = Runs.check(text).diagnostics();
            assertEquals(TextLimits.ERRORS + 1, found.size());
            assertEquals("too-large", found.get(TextLimits.ERRORS).code().toString());
        }
    }

    /** Each level has two files, and both import both of the next. */
    @Test
    void importsThatBranchAndJoin() throws IOException {
        int levels = TextLimits.IMPORTS / 2;
        for (int i = 1; i <= levels; i++) {
            for (String side : List.of("a", "b")) {
                Files.writeString(
                        folder.resolve(side + i + ".rotor"),
                        "param " + side + i
                                + (i == levels
                                        ? " = 1"
                                        : " = a# + b# import \"a#.rotor\" import \"b#.rotor\""
                                                .replace("#", String.valueOf(i + 1))));
            }
        }
        String text = "import \"a1.rotor\" import \"b1.rotor\" ";
        Path main = folder.resolve("main.rotor");
        assertEquals(List.of(), Designs.parse(text, main, Map.of("a50", "2")).diagnostics());
        Files.writeString(folder.resolve("more.rotor"), "");
        assertRefused(
                Designs.parse(text + "import \"more.rotor\"", main, Map.of()).diagnostics(),
                "unreadable-file",
                "limit of " + TextLimits.IMPORTS);
    }

    @Test
    void solverInputs() {
        Map.of(
                        "[".repeat(100_000),
                        "limit of " + Limits.JSON_NESTING,
                        "[" + "1,".repeat(Limits.JSON_VALUES) + "1]",
                        "limit of " + Limits.JSON_VALUES,
                        "{\"units\": {\"length\": \"m\", \"length\": \"in\"}}",
                        "$.units.length is given twice",
                        "{} {}",
                        "not valid JSON")
                .forEach((json, words) ->
                        assertRefused(SolverInputJson.read(json, "a.json").diagnostics(), "json", words));
        String many = "{\"format\": 1, \"analyses\": [" + "1,".repeat(5000) + "1]}";
        assertEquals(
                TextLimits.ERRORS + 1,
                SolverInputJson.read(many, "a.json").diagnostics().size());
    }
}
