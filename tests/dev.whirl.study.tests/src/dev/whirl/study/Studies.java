package dev.whirl.study;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.whirl.generator.Designs;
import dev.whirl.study.result.Outcome;
import dev.whirl.study.result.StudyResult;
import dev.whirl.testing.Project;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Runs the studies of a text. */
final class Studies {
    /** A rod on pins. Its first frequency is (π/L)²·d/4·√(E/ρ). */
    static final String ROD = """
        // The rod.
        param d = 20 mm // thick enough?
        param span = 1 m
        param modulus = 200 GPa
        material iron { young = modulus  poisson = 0.3  density = 8000 kg/m^3 }
        rotor rod {
          shaft { beam = euler_bernoulli  tube body { length = span  outer_diameter = d  material = iron } }
          pin left at 0 m
          pin right at span
        }
        modal modes of rod { modes = 2 }
        """;

    private Studies() {}

    static double frequency(double diameter, double span) {
        return Math.pow(Math.PI / span, 2) * diameter / 4 * 5000;
    }

    static Session session(String text, String... only) {
        Designs.Loaded loaded = Designs.load(text, Project.example("test"), Map.of());
        assertNotNull(loaded.checked().input(), loaded.checked().diagnostics()::toString);
        return new Session(loaded, List.of(only));
    }

    static Outcome run(String text, String... only) throws IOException {
        return session(text, only).run((name, share) -> {}, Workers.LOCAL, null, null);
    }

    static <T extends StudyResult> T run(Class<T> kind, String text, String name) throws IOException {
        return kind.cast(requireNonNull(run(text, name).studies().get(name)));
    }

    static double[] column(List<Map<String, Double>> points, String name) {
        return points.stream().mapToDouble(point -> point.get(name)).toArray();
    }
}
