package dev.whirl.report.chapters;

import dev.whirl.analysis.result.AcceptanceResult;
import dev.whirl.analysis.result.AcceptanceResult.Case;
import dev.whirl.analysis.result.AcceptanceResult.Resonance;
import dev.whirl.analysis.result.AcceptanceResult.Weight;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.report.content.Axis;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Chart;
import dev.whirl.report.content.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** The verdict of an acceptance check, its margins, and the curves behind them. */
final class AcceptanceChapter {
    private record Criterion(String name, String found, String needed, boolean passed) {}

    private record Row<T>(String source, T value) {}

    private AcceptanceChapter() {}

    static void write(Chapter chapter, AcceptanceResult result, DisplayUnits units) {
        List<Row<Resonance>> peaks = result.cases().stream()
                .flatMap(each -> each.resonances().stream().map(peak -> new Row<>(each.name(), peak)))
                .toList();
        List<Criterion> criteria = criteria(result, peaks, units);
        long failed = criteria.stream().filter(criterion -> !criterion.passed).count();
        chapter.headline((result.passed()
                        ? "PASS: all criteria are met"
                        : "FAIL: " + failed + " of " + criteria.size() + " criteria are not met")
                + ", for running " + Chapters.range(new double[] {result.minSpeed(), result.maxSpeed()}, units) + ".");
        chapter.add(new Table("Criteria", Table.Audience.EVERYWHERE))
                .words("criterion", criteria, Criterion::name)
                .words("found", criteria, Criterion::found)
                .words("needed", criteria, Criterion::needed)
                .words("verdict", criteria, criterion -> Chapters.verdict(criterion.passed));
        chapter.note(
                "The criteria are in the style of API 617, with unbalances placed by the mode shapes. This is a design"
                        + " check, not a certificate.");
        chapter.add(new Table("Peaks", Table.Audience.PAGE))
                .words("unbalance for", peaks, Row::source)
                .words("probe", peaks, row -> row.value.probe())
                .numbers("speed", Measure.SPEED, peaks, row -> row.value.speed())
                .numbers("amplification", Measure.NUMBER, peaks, row -> row.value.amplification())
                .numbers("separation", Measure.PERCENT, peaks, row -> row.value.separation())
                .numbers("needed", Measure.PERCENT, peaks, row -> row.value.requiredSeparation())
                .words("verdict", peaks, row -> Chapters.verdict(row.value.passed()));
        List<Row<Weight>> weights = result.cases().stream()
                .flatMap(each -> each.unbalances().stream().map(weight -> new Row<>(each.name(), weight)))
                .toList();
        chapter.add(new Table("Applied unbalances", Table.Audience.PAGE))
                .words("for", weights, Row::source)
                .numbers("position", Measure.POSITION, weights, row -> row.value.position())
                .numbers("amount", Measure.UNBALANCE, weights, row -> row.value.amount())
                .numbers("phase", Measure.ANGLE, weights, row -> row.value.phase());
        for (Case each : result.cases()) {
            Chart chart = chapter.add(new Chart(
                    "Unbalance for: " + each.name(),
                    Chart.Form.WIDE,
                    Axis.SPEED,
                    new Axis("major axis, peak to peak", Measure.AMPLITUDE)));
            each.probes()
                    .forEach((probe, values) -> chart.add(
                            probe,
                            Chart.Mark.LINE,
                            result.speeds(),
                            Arrays.stream(values).map(value -> 2 * value).toArray()));
            chart.add(
                    "limit",
                    Chart.Mark.GUIDE,
                    new double[] {result.minSpeed(), result.minSpeed(), result.maxSpeed(), result.maxSpeed()},
                    new double[] {0, result.vibrationLimit(), result.vibrationLimit(), 0});
        }
        AcceptanceResult.Stability stability = result.stability();
        chapter.add(new Chart(
                        "Log decrement against cross-coupling at "
                                + units.format(Measure.POSITION, stability.position()),
                        Chart.Form.WIDE,
                        new Axis("applied cross-coupling", Measure.STIFFNESS),
                        new Axis("log dec", Measure.NUMBER)))
                .add("first forward mode", Chart.Mark.LINE, stability.applied(), stability.logDecs())
                .add("anticipated", Chart.Mark.POINT, new double[] {stability.crossCoupling()}, new double[] {
                    stability.logDec()
                });
    }

    private static List<Criterion> criteria(AcceptanceResult result, List<Row<Resonance>> peaks, DisplayUnits units) {
        List<Criterion> criteria = new ArrayList<>();
        // The worst peak below, within and above the operating range.
        peaks.stream()
                .map(Row::value)
                .filter(peak -> peak.requiredSeparation() > 0 || !peak.passed())
                .collect(Collectors.toMap(
                        peak -> peak.speed() < result.minSpeed() ? -1 : peak.speed() > result.maxSpeed() ? 1 : 0,
                        peak -> peak,
                        BinaryOperator.minBy(
                                Comparator.comparingDouble(peak -> peak.separation() - peak.requiredSeparation())),
                        TreeMap::new))
                .values()
                .forEach(peak -> criteria.add(new Criterion(
                        "separation of the peak at " + units.brief(Measure.SPEED, peak.speed()) + ", amplification "
                                + DisplayUnits.number(peak.amplification(), 3),
                        units.brief(Measure.PERCENT, peak.separation()),
                        "at least " + units.brief(Measure.PERCENT, peak.requiredSeparation()),
                        peak.passed())));
        if (criteria.isEmpty()) {
            criteria.add(new Criterion(
                    "peaks with an amplification of 2.5 or more", "none", "clear of the operating range", true));
        }
        Case worst = Collections.max(result.cases(), Comparator.comparingDouble(Case::vibration));
        criteria.add(new Criterion(
                "vibration at " + worst.vibrationProbe() + ", peak to peak",
                units.brief(Measure.AMPLITUDE, worst.vibration()),
                "at most " + units.brief(Measure.AMPLITUDE, result.vibrationLimit()),
                worst.vibrationPassed()));
        AcceptanceResult.Stability stability = result.stability();
        criteria.add(new Criterion(
                "log decrement at the highest speed",
                units.brief(Measure.NUMBER, stability.logDec()),
                "at least 0.1",
                stability.logDec() >= 0.1));
        Double neutral = stability.neutralCrossCoupling();
        criteria.add(new Criterion(
                "cross-coupling that takes it to zero",
                neutral == null ? "none" : units.brief(Measure.STIFFNESS, neutral),
                "at least " + units.brief(Measure.STIFFNESS, 2 * stability.crossCoupling()),
                neutral == null || neutral >= 2 * stability.crossCoupling()));
        criteria.add(new Criterion(
                "modes in the operating range",
                stability.stable() ? "stable" : "unstable",
                "stable",
                stability.stable()));
        return criteria;
    }
}
