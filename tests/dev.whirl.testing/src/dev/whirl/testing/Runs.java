package dev.whirl.testing;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.analysis.Engine;
import dev.whirl.generator.Designs;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.Result;
import dev.whirl.results.Whirl;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs .rotor texts and examples the way the command does. */
public final class Runs {
    public static final double RPM = Math.PI / 30;
    public static final double HZ = 2 * Math.PI;

    private Runs() {}

    public static CheckedInput check(String text) {
        return Designs.parse(text, Path.of("test.rotor"), Map.of());
    }

    public static SolverInput input(String text) {
        return valid(check(text));
    }

    private static SolverInput valid(CheckedInput checked) {
        assertNotNull(checked.input(), checked.diagnostics()::toString);
        return checked.input();
    }

    public static Rotor rotor(String text) {
        return (Rotor) input(text).machines().get(0);
    }

    /** The result of the text's first analysis of a kind. */
    public static <T extends Result> T run(Class<T> kind, String text) {
        SolverInput input = input(text);
        return input.analyses().stream()
                .map(analysis -> Engine.run(input, analysis, Engine.Progress.NONE))
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElseThrow();
    }

    /** The text of an example, with pairs of old and new text replaced. Each old text must be there. */
    public static String example(String name, String... replacements) {
        String text = Project.read(Project.example(name));
        for (int i = 0; i < replacements.length; i += 2) {
            assertTrue(text.contains(replacements[i]), name + " no longer has " + replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return text;
    }

    /** The result of a text's named analysis. */
    public static <T extends Result> T run(Class<T> kind, String name, String text) {
        SolverInput input = input(text);
        return kind.cast(Engine.run(
                input,
                input.analyses().stream()
                        .filter(analysis -> analysis.name().equals(name))
                        .findFirst()
                        .orElseThrow(),
                Engine.Progress.NONE));
    }

    public static double[] frequencies(ModalResult result, double unit) {
        return result.modes().stream()
                .mapToDouble(mode -> mode.frequency() / unit)
                .toArray();
    }

    /** The critical speeds of one whirl, in rpm. */
    public static double[] criticals(CampbellResult result, Whirl whirl) {
        return result.criticalSpeeds().stream()
                .filter(critical -> critical.whirl() == whirl)
                .mapToDouble(critical -> critical.speed() / RPM)
                .toArray();
    }

    public static List<String> codes(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(diagnostic -> diagnostic.code().toString())
                .toList();
    }
}
