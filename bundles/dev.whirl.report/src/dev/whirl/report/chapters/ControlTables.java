package dev.whirl.report.chapters;

import dev.whirl.input.Code;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.report.content.Axis;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Chart;
import dev.whirl.report.content.Table;
import dev.whirl.results.ActuatorUse;
import dev.whirl.results.Answer;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.Result;
import dev.whirl.results.Sensitivity;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.StaticResult;
import dev.whirl.results.TransientResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the devices cost and gain, for any kind of result. */
final class ControlTables {
    private static final int MOST_ROWS = 8;

    /** One number that sums up a result. */
    private record Figure(String name, Measure measure) {}

    private ControlTables() {}

    static Table actuators(Chapter chapter, Map<String, ActuatorUse> uses) {
        Table table = chapter.add(new Table("Actuators at their peak", Table.Audience.EVERYWHERE))
                .words("actuator", uses.keySet(), name -> name)
                .numbers("voltage", Measure.VOLTAGE, uses.values(), ActuatorUse::peakVoltage);
        optional(table, "control current", Measure.CURRENT, uses.values(), ActuatorUse::peakCurrent);
        optional(table, "force", Measure.FORCE, uses.values(), ActuatorUse::peakForce);
        optional(table, "moment", Measure.MOMENT, uses.values(), ActuatorUse::peakMoment);
        optional(table, "gap used", Measure.PERCENT, uses.values(), ActuatorUse::peakGapShare);
        return table;
    }

    /** Adds a column unless no row has a value for it. */
    static <T> void optional(
            Table table, String heading, Measure measure, Collection<T> rows, Function<T, @Nullable Double> value) {
        if (rows.stream().anyMatch(row -> value.apply(row) != null)) {
            table.numbers(heading, measure, rows, row -> Objects.requireNonNullElse(value.apply(row), Double.NaN));
        }
    }

    static void sensitivity(Chapter chapter, List<Sensitivity> peaks) {
        chapter.add(new Table("Sensitivity", Table.Audience.EVERYWHERE))
                .words("controller", peaks, Sensitivity::controller)
                .numbers("peak", Measure.NUMBER, peaks, Sensitivity::peak)
                .numbers("at", Measure.FREQUENCY, peaks, Sensitivity::frequency)
                .numbers("speed", Measure.SPEED, peaks, Sensitivity::speed)
                .words(
                        "ISO 14839-3 zone",
                        peaks,
                        peak -> peak.zone() == Sensitivity.Zone.UNSTABLE
                                ? "none: unstable"
                                : peak.zone().name());
    }

    /** The result beside its variants: a table of its main figures, and a chart of its main curve. */
    static void compare(Chapter chapter, Answer answer, DisplayUnits units) {
        Map<String, Result> variants = new LinkedHashMap<>();
        Optional.ofNullable(answer.openLoop()).ifPresent(open -> variants.put("open loop", open));
        Optional.ofNullable(answer.free()).ifPresent(free -> variants.put("springs free", free));
        List<String> state = new ArrayList<>(answer.openLoop() != null ? List.of("closed loop") : List.of());
        if (answer.free() != null || answer.stuck() != null) {
            state.add(answer.free() != null ? "with friction" : "springs free");
        }
        variants.put(String.join(", ", state), answer.result());
        Optional.ofNullable(answer.stuck()).ifPresent(stuck -> variants.put("springs stuck", stuck));
        if (variants.size() < 2) {
            return;
        }

        Set<Figure> rows = new LinkedHashSet<>(figures(answer.result()).keySet());
        if (answer.result() instanceof CampbellResult) {
            variants.values().forEach(result -> rows.addAll(figures(result).keySet()));
        }
        Table table = chapter.add(new Table("Side by side", Table.Audience.EVERYWHERE))
                .words("", rows, row -> new Axis(row.name, row.measure).heading(units));
        Chart chart = chapter.add(chartFor(answer.result()));
        variants.forEach((name, result) -> {
            Map<Figure, Double> values = figures(result);
            table.numbers(
                    name,
                    Measure.NUMBER,
                    rows,
                    row -> values.getOrDefault(row, Double.NaN)
                            / units.unit(row.measure).size());
            curves(chart, name, result);
        });
        if (answer.openLoop() != null) {
            chapter.note("In the open loop the actuators are switched off, their bias included.");
        }
    }

    private static Map<Figure, Double> figures(Result result) {
        Map<Figure, Double> figures = new LinkedHashMap<>();
        if (result instanceof StaticResult sag) {
            figures.put(new Figure("largest sag", Measure.AMPLITUDE), sag.maxDeflection());
        } else if (result instanceof ModalResult modal) {
            for (int i = 0; i < Math.min(MOST_ROWS, modal.modes().size()); i++) {
                pair(
                        figures,
                        "mode " + (i + 1),
                        Measure.FREQUENCY,
                        modal.modes().get(i).frequency(),
                        modal.modes().get(i).logDec());
            }
        } else if (result instanceof CampbellResult map) {
            for (int i = 0; i < Math.min(MOST_ROWS, map.criticalSpeeds().size()); i++) {
                pair(
                        figures,
                        "critical speed " + (i + 1),
                        Measure.SPEED,
                        map.criticalSpeeds().get(i).speed(),
                        map.criticalSpeeds().get(i).logDec());
            }
        } else if (result instanceof StabilityResult onset) {
            figures.put(
                    new Figure("threshold, if in the range", Measure.SPEED),
                    Objects.requireNonNullElse(onset.threshold(), Double.NaN));
        } else if (result instanceof ResponseResult response) {
            boolean unbounded = response.warning(Code.UNDAMPED_RESONANCE).isPresent();
            response.sensors().forEach((name, reading) -> {
                double largest = DoubleStream.concat(
                                Arrays.stream(reading.major()),
                                reading.peaks().stream().mapToDouble(ResponseResult.Peak::major))
                        .max()
                        .orElseThrow();
                if (response.speeds().length > 1) {
                    figures.put(
                            new Figure(name + ", largest", Measure.AMPLITUDE),
                            unbounded ? Double.POSITIVE_INFINITY : largest);
                }
                figures.put(
                        new Figure(
                                name + (response.speeds().length > 1 ? ", at the highest speed" : ""),
                                Measure.AMPLITUDE),
                        reading.major()[response.speeds().length - 1]);
            });
        } else if (result instanceof TransientResult run) {
            run.sensors().forEach((name, reading) -> {
                figures.put(new Figure(name + ", peak x", Measure.AMPLITUDE), reading.peakX());
                figures.put(new Figure(name + ", final x", Measure.AMPLITUDE), reading.finalX());
            });
            figures.put(
                    new Figure("ends early at", Measure.TIME),
                    Optional.ofNullable(run.stopped())
                            .map(TransientResult.Stop::time)
                            .orElse(Double.NaN));
        }
        return figures;
    }

    private static void pair(Map<Figure, Double> figures, String name, Measure measure, double value, double logDec) {
        figures.put(new Figure(name, measure), value);
        figures.put(new Figure(name + ", log dec", Measure.NUMBER), logDec);
    }

    private static Chart chartFor(Result result) {
        if (result instanceof StabilityResult) {
            return new Chart(
                    "Side by side: the least log decrement",
                    Chart.Form.WIDE,
                    Axis.SPEED,
                    new Axis("log decrement", Measure.NUMBER));
        }
        if (result instanceof CampbellResult) {
            return new Chart(
                    "Side by side: Campbell diagram",
                    Chart.Form.WIDE,
                    Axis.SPEED,
                    new Axis("frequency", Measure.FREQUENCY));
        }
        return new Chart(
                "Side by side: the largest orbit",
                result instanceof ResponseResult ? Chart.Form.LOGARITHMIC : Chart.Form.WIDE,
                Axis.SPEED,
                new Axis("amplitude", Measure.AMPLITUDE));
    }

    private static void curves(Chart chart, String variant, Result result) {
        if (result instanceof StabilityResult onset) {
            chart.add(
                    variant,
                    Chart.Mark.LINE,
                    onset.speeds(),
                    IntStream.range(0, onset.speeds().length)
                            .mapToDouble(i -> onset.branches().stream()
                                    .mapToDouble(branch -> branch.logDec()[i])
                                    .filter(Double::isFinite)
                                    .min()
                                    .orElse(Double.NaN))
                            .toArray());
        } else if (result instanceof CampbellResult map) {
            map.branches().forEach(branch -> chart.add(variant, Chart.Mark.LINE, map.speeds(), branch.frequency()));
        } else if (result instanceof ResponseResult response && response.speeds().length > 1) {
            response.sensors()
                    .forEach((name, reading) ->
                            chart.add(name + ", " + variant, Chart.Mark.LINE, response.speeds(), reading.major()));
        } else if (result instanceof TransientResult run) {
            run.sensors()
                    .forEach((name, reading) -> Optional.ofNullable(reading.envelope())
                            .ifPresent(envelope -> chart.add(
                                    name + ", " + variant, Chart.Mark.LINE, envelope.speed(), envelope.radius())));
        }
    }
}
