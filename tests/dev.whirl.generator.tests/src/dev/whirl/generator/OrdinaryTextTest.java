package dev.whirl.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.syntax.RotorFormatter;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.model.Parameter;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as people type and paste it. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OrdinaryTextTest {
    private static final int ROUNDS = Integer.getInteger("whirl.seeds", 12);
    private static final List<String> PIECES =
            List.of(("0|1|2.5|1e308|1e-320|99999999999|-|−|+|±|*|·|/|^|²|⁻¹|(|)|[|]|{|}|,|.|;|:|_|=|>=|%|°|\"|//|/*|\n"
                            + "| |\u00a0|m|mm|µm|N|Ns"
                            + "|lb|rpm|Hz|s|kg|pi|max(|sqrt(|pow(|to|at|of|from|step|among|param|require|vary|é|轴|😀")
                    .split("\\|", -1));

    private static double value(String expression) {
        ParsedDesign design = Designs.open("param größe_轴\t= " + expression, Path.of("a.rotor"));
        assertEquals(List.of(), design.diagnostics());
        return design.evaluator()
                .valueOf(
                        (Parameter) design.resource().design().getDeclarations().get(0))
                .orElseThrow()
                .value();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "−2e−3\u00a0m | -0.002",
                "–2\u202fmm | -0.002",
                "‐2 µm | -2e-6",
                "2 μm | 2e-6",
                "2 g·mm² | 2e-9",
                "2 g/cm³ | 2000",
                "2 kN∙m | 2000",
                "2 mm·s⁻¹ | 0.002",
                "2 ⋅ 3 × 4 | 24",
                "cos(60°) | 0.5",
                "2 \u2126 | 2",
                "60 RPM / 1 Hz | 1",
                "2 Gpa | 2e9",
                "2 Ns/mm | 2000",
                "2 N.s/mm | 2000",
                "max(1,2,3) | 3",
                "max(1,2.5) | 2.5",
                "max(0, 5) | 5",
                "max(1 m,2 m) | 2",
                "pow(2,3) | 8"
            })
    void aPastedValueIsRead(String expression, double si) {
        assertEquals(si, value(expression), 1e-12 * Math.abs(si));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "param a = 0,56 m | has a comma",
                "stack s { plies = [0/22,5] } | / between plies",
                "material m { poisson = 0,3, density = 1 kg/m^3 } | has a comma",
                "param a = 12\u00a0000 rpm | thousands separator",
                "param a = 2×10⁷ N/m | write a power with ^",
                "import “a.rotor” | straight double quotes",
                "param a = 2 mN/m | write MN",
                "param a = 2 lb | lbm for a mass"
            })
    void whatIsAmbiguousIsNamedAndNotGuessed(String text, String cause) {
        List<Diagnostic> found = Runs.check(text).diagnostics();
        assertTrue(
                found.size() == 1
                        && found.get(0).isError()
                        && found.get(0).message().contains(cause),
                found::toString);
    }

    /** Such files were valid before the warning, and stay so. */
    @ParameterizedTest
    @ValueSource(strings = {"max(0,5, 2)", "max(2, 1,5)", "max(1,000,000)", "max(1.200,5)", "max(1,5)"})
    void aCommaBetweenDigitsInBracketsIsWarnedOf(String expression) {
        CheckedInput checked = Runs.check("param a = " + expression);
        assertNotNull(checked.input());
        assertEquals(Set.of("decimal-comma"), Set.copyOf(Runs.codes(checked.diagnostics())));
    }

    @Test
    void aMisspeltCoefficientGivesOneMessage() {
        for (String properties : List.of("stifness = 1e7 N/m", "kxx = 1e7 N/m  kyyy = 1e7 N/m")) {
            assertEquals(
                    List.of("unknown-property"),
                    Runs.codes(Runs.check(
                                    "rotor r { shaft { tube t { length = 1 m  outer_diameter = 5 cm  material = steel"
                                            + " } }\n"
                                            + "bearing b at 0 m { "
                                            + properties + " } }")
                            .diagnostics()));
        }
    }

    private static String meaning(CheckedInput checked) {
        return checked.input() == null
                ? Runs.codes(checked.diagnostics()).stream().sorted().toList().toString()
                : SolverInputJson.write(checked.input()).replaceAll("\"(line|column)\": \\d+", "");
    }

    private static void assertReadAndFormattedAlike(String text, Path file) {
        ParsedDesign design = assertDoesNotThrow(() -> Designs.open(text, file), text);
        if (Designs.checkSyntax(text, file).isEmpty()) {
            assertEquals(
                    meaning(design.checked()),
                    meaning(Designs.parse(RotorFormatter.format(text), file, Map.of())),
                    text);
        }
    }

    @Test
    void randomValuesAndUnitsGiveAMessageOrSurviveFormatting() {
        Random random = new Random(1);
        for (int round = 0; round < 100 * ROUNDS; round++) {
            StringBuilder text = new StringBuilder("param a = 2");
            random.ints(1 + random.nextInt(5), 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
            assertReadAndFormattedAlike(text.toString(), Path.of("a.rotor"));
        }
    }

    @Test
    void soDoSlipsInTheExamples() {
        Random random = new Random(2);
        for (Path example : Project.files("examples", ".rotor")) {
            String text = Project.read(example).replaceAll("//.*", "");
            for (int round = 0; round < ROUNDS / 2; round++) {
                int at = random.nextInt(text.length() - 3);
                assertReadAndFormattedAlike(
                        text.substring(0, at)
                                + PIECES.get(random.nextInt(PIECES.size()))
                                + text.substring(at + random.nextInt(3)),
                        example);
            }
        }
    }

    @Test
    void anotherEncodingIsNamedAsTheCause(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.rotor"), "param a = 2 µm // é".getBytes(UTF_8));
        Files.write(file, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);
        assertTrue(Designs.read(file, Map.of()).diagnostics().get(0).message().contains("save it as UTF-8"));
    }
}
