package example;

import dev.whirl.api.Design;
import dev.whirl.api.Results;
import java.util.Map;

/** Prints the first critical speed of a pinned steel shaft for three spans. */
public final class CriticalSpeeds {
    private static final String SHAFT = """
        param span = 1 m

        rotor line {
          shaft {
            tube body { length = span  outer_diameter = 10 mm  material = steel }
          }
          pin left at 0 m
          pin right at span
        }

        campbell map of line { to = 3000 rpm }
        """;

    private CriticalSpeeds() {}

    /** In rad/s, for a span in metres. */
    static double first(double span) {
        Results results = Design.parse(SHAFT, Map.of("span", span + " m")).run();
        results.warnings().forEach(System.err::println);
        return results.criticalSpeeds("map").get(0);
    }

    public static void main(String[] arguments) {
        for (double span : new double[] {1, 1.5, 2}) {
            System.out.printf("span %.1f m: %.0f rpm%n", span, first(span) * 30 / Math.PI);
        }
    }
}
