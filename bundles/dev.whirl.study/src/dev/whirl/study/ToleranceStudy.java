package dev.whirl.study;

import dev.whirl.dsl.units.Evaluator;
import dev.whirl.dsl.units.Levels;
import dev.whirl.model.Distribution;
import dev.whirl.model.Requirement;
import dev.whirl.model.Scatter;
import dev.whirl.model.Tolerance;
import dev.whirl.study.result.StudyColumn;
import dev.whirl.study.result.StudyResult;
import dev.whirl.study.result.Trial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Draws designs from the distributions of their parameters, and counts those that meet each requirement. */
final class ToleranceStudy {
    private static final int SAMPLES = 200;
    private static final double TAIL = 0.025;

    /** Values that differ by less than this share differ by the solvers' round-off, whose ranks mean nothing. */
    private static final double ROUND_OFF = 1e-9;

    private final Trials trials;
    private final List<Trial> drawn;

    private ToleranceStudy(Trials trials, List<Trial> drawn) {
        this.trials = trials;
        this.drawn = drawn;
    }

    static int size(Tolerance study, Evaluator evaluator) {
        return (int) evaluator.si(study.getSamples(), SAMPLES);
    }

    static StudyResult run(Tolerance study, Trials trials, SolvedDesigns solvedDesigns) {
        Evaluator evaluator = trials.nominal();
        List<DoubleUnaryOperator> quantiles = study.getScatters().stream()
                .map(scatter -> quantile(scatter, evaluator))
                .toList();
        List<double[]> designs =
                Sampling.hypercube(size(study, evaluator), quantiles.size(), (long) evaluator.si(study.getSeed(), 0));
        designs.forEach(design -> Arrays.setAll(design, i -> quantiles.get(i).applyAsDouble(design[i])));
        return new ToleranceStudy(trials, solvedDesigns.solve(designs)).result();
    }

    private static DoubleUnaryOperator quantile(Scatter scatter, Evaluator evaluator) {
        double own = evaluator.valueOf(scatter.getParameter()).orElseThrow().value();
        if (scatter.getFrom() != null) {
            double from = evaluator.si(scatter.getFrom());
            double to = evaluator.si(scatter.getTo());
            return scatter.getDistribution() == Distribution.TRIANGULAR
                    ? new TriangularDistribution(from, own, to)::inverseCumulativeProbability
                    : share -> from + share * (to - from);
        }
        double mean = evaluator.si(scatter.getMean(), own);
        double deviation =
                evaluator.si(scatter.getDeviation()) * (Levels.isShare(scatter.getDeviation()) ? Math.abs(mean) : 1);
        NormalDistribution standard = new NormalDistribution();
        if (scatter.getDistribution() != Distribution.LOGNORMAL) {
            return share -> mean + deviation * standard.inverseCumulativeProbability(share);
        }
        double variance = Math.log1p(Math.pow(deviation / mean, 2));
        return share ->
                mean * Math.exp(Math.sqrt(variance) * standard.inverseCumulativeProbability(share) - variance / 2);
    }

    private StudyResult result() {
        List<Requirement> requirements = trials.requirements();
        List<StudyResult.Chance> chances = IntStream.range(0, requirements.size())
                .mapToObj(i -> chance(
                        Verdicts.text(requirements.get(i)),
                        trial -> trial.checks().get(i).passed(),
                        trial -> trial.checks().get(i).margin()))
                .toList();
        Map<String, StudyResult.Spread> spreads = new LinkedHashMap<>();
        for (StudyColumn column : trials.recorded()) {
            int index = spreads.size();
            DescriptiveStatistics values = new DescriptiveStatistics(drawn.stream()
                    .mapToDouble(trial -> trial.records()[index])
                    .filter(Double::isFinite)
                    .toArray());
            spreads.put(
                    column.name(),
                    new StudyResult.Spread(
                            values.getMean(),
                            values.getStandardDeviation(),
                            values.getPercentile(5),
                            values.getPercentile(95),
                            ranking(trial -> trial.records()[index])));
        }
        StudyResult.Chance all = chances.isEmpty()
                ? null
                : chance(
                        "all",
                        Trial::meetsAll,
                        trial -> trial.checks().stream()
                                .mapToDouble(Trial.Check::margin)
                                .min()
                                .orElseThrow());
        return new StudyResult.Scatter(
                trials.warnings(drawn),
                trials.varied(),
                trials.recorded(),
                drawn.size(),
                all,
                chances,
                spreads,
                drawn.stream().map(trials::point).toList(),
                Trials.failures(drawn));
    }

    private StudyResult.Chance chance(String text, Predicate<Trial> passes, ToDoubleFunction<Trial> margin) {
        double all = drawn.size();
        double good = drawn.stream().filter(passes).toList().size();
        return new StudyResult.Chance(
                text,
                good / all,
                good == 0 ? 0 : new BetaDistribution(good, all - good + 1).inverseCumulativeProbability(TAIL),
                good == all ? 1 : new BetaDistribution(good + 1, all - good).inverseCumulativeProbability(1 - TAIL),
                ranking(margin));
    }

    private List<StudyResult.Influence> ranking(ToDoubleFunction<Trial> value) {
        List<Trial> solved = drawn.stream()
                .filter(trial -> !Double.isNaN(value.applyAsDouble(trial)))
                .toList();
        double[] values = solved.stream().mapToDouble(value).toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        boolean constant = range.getMax() - range.getMin() < ROUND_OFF * Math.abs(range.getMax());
        return Arrays.stream(values).distinct().count() < 2
                ? List.of()
                : IntStream.range(0, trials.varied().size())
                        .mapToObj(i -> new StudyResult.Influence(
                                trials.varied().get(i).name(),
                                constant
                                        ? 0
                                        : new SpearmansCorrelation()
                                                .correlation(
                                                        solved.stream()
                                                                .mapToDouble(trial -> trial.values()[i])
                                                                .toArray(),
                                                        values)))
                        .sorted(Comparator.comparingDouble(influence -> -Math.abs(influence.correlation())))
                        .toList();
    }
}
