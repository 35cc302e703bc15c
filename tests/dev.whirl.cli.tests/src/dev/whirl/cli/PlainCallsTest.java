package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.DisplayUnits;
import dev.whirl.study.Workers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The short cuts of a quick start, against the long ways that they replace. */
class PlainCallsTest {
    private static String commandOf(String line) {
        return PlainCalls.read(line.isEmpty() ? new String[0] : line.split(" "), Workers.LOCAL)
                .map(command -> command.getClass().getSimpleName())
                .orElse("picocli");
    }

    @Test
    void onlyALineWithoutDoubtGoesRoundPicocli() {
        assertEquals("CheckCommand", commandOf("check a.rotor b.rotor c.json"));
        assertEquals("RunCommand", commandOf("run a.rotor"));
        assertEquals("RunCommand", commandOf("run a.rotor --out here"));
        for (String line : List.of(
                "",
                "check",
                "run",
                "format a",
                "check --help",
                "check a -h",
                "run a b",
                "run a --out",
                "run a --out --json",
                "run --out here a",
                "run -V --out here",
                "run a --only b",
                "run a --out b c",
                "check a --out b",
                "run a\0")) {
            assertEquals("picocli", commandOf(line), line);
        }
    }

    @Test
    void numbersAreRoundedAsTheirExactDecimalsAre() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            int digits = 1 + random.nextInt(14);
            // Short decimals are often near a tie, or a power of ten.
            double value = i % 2 == 0 ? random.nextGaussian() : (random.nextInt(2001) - 1000) / 1000.0;
            double scaled = value * Math.pow(10, i % 7 == 0 ? random.nextInt(630) - 325 : random.nextInt(20) - 10);
            String shown = DisplayUnits.number(scaled, digits);
            assertTrue(
                    new BigDecimal(scaled).round(new MathContext(digits)).compareTo(new BigDecimal(shown)) == 0,
                    scaled + " as " + shown);
        }
    }
}
