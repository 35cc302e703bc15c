package dev.whirl.study;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.study.result.StudyResult;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rod's frequency is proportional to its diameter, so the chances are those of the diameter's distribution. */
class ToleranceTest {
    private static StudyResult.Scatter scatter(String scatters) throws IOException {
        return Studies.run(
                StudyResult.Scatter.class,
                Studies.ROD + "tolerance t { samples = 300 seed = 4 " + scatters
                        + " record first = modes.frequency(1) require modes.frequency(1) > "
                        + Studies.frequency(0.019, 1) + " rad/s }",
                "t");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "deviation = 1 mm | 0.8413",
                "deviation = 5 % | 0.8413",
                "distribution = lognormal deviation = 5 % | 0.8417",
                "distribution = uniform from = 18 mm to = 22 mm | 0.75",
                "distribution = triangular from = 18 mm to = 22 mm | 0.875"
            })
    void theProbabilityIsThatOfTheDistribution(String distribution, double expected) throws IOException {
        StudyResult.Chance chance =
                scatter("scatter d { " + distribution + " }").requirements().get(0);
        assertEquals(expected, chance.probability(), 0.005);
        // The normal approximation of the binomial's interval.
        assertEquals(2 * 1.96 * Math.sqrt(expected * (1 - expected) / 300), chance.high() - chance.low(), 0.005);
    }

    /** The frequency goes with d·√E/L², so scatters of 2 %, 2 % and 2 % weigh 2, 1 and 4. */
    @Test
    void theRankingFollowsTheExponents() throws IOException {
        StudyResult.Scatter scatter = scatter(
                "scatter d { deviation = 2 % } scatter modulus { deviation = 2 % } scatter span { deviation = 2 % }");
        StudyResult.Spread spread = requireNonNull(scatter.spreads().get("first"));
        assertEquals(
                List.of("span", "d", "modulus"),
                spread.ranking().stream().map(StudyResult.Influence::parameter).toList());
        assertEquals(Math.sqrt(21) / 100, spread.deviation() / spread.mean(), 0.004);
    }

    /** The mass goes with d², so their ratio varies by round-off alone. */
    @Test
    void roundOffIsNotRanked() throws IOException {
        StudyResult.Spread spread = Studies.run(
                        StudyResult.Scatter.class,
                        Studies.ROD
                                + "tolerance t { samples = 20  scatter d { deviation = 2 % }  record ratio = modes.mass / d^2 }",
                        "t")
                .spreads()
                .get("ratio");
        assertEquals(
                0,
                spread.ranking().stream()
                        .mapToDouble(each -> Math.abs(each.correlation()))
                        .sum());
    }
}
