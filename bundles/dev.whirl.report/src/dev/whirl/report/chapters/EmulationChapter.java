package dev.whirl.report.chapters;

import static java.util.Objects.requireNonNull;

import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.report.content.Axis;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Chart;
import dev.whirl.report.content.Table;
import dev.whirl.results.EmulationResult;
import dev.whirl.results.TransientResult;
import java.util.List;
import java.util.Map;

/** The verdict for a board, its margins, and the emulated run beside the ideal one. */
final class EmulationChapter {
    private EmulationChapter() {}

    static void write(Chapter chapter, EmulationResult result, DisplayUnits units) {
        chapter.headline("On " + result.hardware() + " at " + units.format(Measure.SAMPLE_RATE, result.sampleRate())
                + " the sampled loop is " + (result.stable() ? "stable" : "UNSTABLE") + " at the final speed.");
        Double lowest = result.lowestStableRate();
        Double delay = result.delayMargin();
        if (lowest != null) {
            chapter.headline((result.stable() ? "It stays stable down to " : "It needs at least ")
                    + units.brief(Measure.SAMPLE_RATE, lowest) + ".");
        }
        if (result.stable() && lowest != null) {
            chapter.headline(
                    delay == null
                            ? "No further delay upsets it."
                            : "It bears " + units.brief(Measure.BRIEF_TIME, delay) + " of further delay.");
        }
        EmulationResult.Outside outside = result.outside();
        if (outside != null) {
            chapter.headline("An outside controller answered " + outside.samples() + " samples"
                    + (outside.missedDeadlines() == null
                            ? " in lockstep"
                            : " on the clock, " + outside.missedDeadlines() + " of them late")
                    + (outside.difference() == 0
                            ? ", exactly as the design's program does."
                            : ", within " + units.brief(Measure.PERCENT, outside.difference())
                                    + " of the design's program."));
        }
        chapter.headline(Chapters.count((int) Math.min(Integer.MAX_VALUE, result.overflows()), "overflow") + ". "
                + Chapters.count(result.limitCycles().size(), "limit cycle") + ".");
        chapter.add(new Table("Limit cycles", Table.Audience.EVERYWHERE))
                .words("sensor", result.limitCycles(), EmulationResult.LimitCycle::sensor)
                .numbers("frequency", Measure.FREQUENCY, result.limitCycles(), EmulationResult.LimitCycle::frequency)
                .numbers("amplitude", Measure.AMPLITUDE, result.limitCycles(), EmulationResult.LimitCycle::amplitude);
        List<Map.Entry<String, Double>> clipped = result.clipped().entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .toList();
        chapter.add(new Table("Inputs beyond their range", Table.Audience.EVERYWHERE))
                .words("sensor", clipped, Map.Entry::getKey)
                .numbers("for", Measure.TIME, clipped, Map.Entry::getValue);
        if (result.ideal() != null) {
            compare(chapter, result.run(), result.ideal());
        }
        TransientChapter.write(chapter, result.run(), units);
    }

    private static void compare(Chapter chapter, TransientResult emulated, TransientResult ideal) {
        Table table = chapter.add(new Table("Ideal against emulated, the larger of x and y", Table.Audience.EVERYWHERE))
                .words("sensor", emulated.sensors().keySet(), name -> name);
        table.numbers(
                        "ideal peak",
                        Measure.AMPLITUDE,
                        ideal.sensors().values(),
                        reading -> Math.max(reading.peakX(), reading.peakY()))
                .numbers(
                        "emulated peak",
                        Measure.AMPLITUDE,
                        emulated.sensors().values(),
                        reading -> Math.max(reading.peakX(), reading.peakY()))
                .numbers(
                        "ideal final",
                        Measure.AMPLITUDE,
                        ideal.sensors().values(),
                        reading -> Math.max(reading.finalX(), reading.finalY()))
                .numbers(
                        "emulated final",
                        Measure.AMPLITUDE,
                        emulated.sensors().values(),
                        reading -> Math.max(reading.finalX(), reading.finalY()));
        emulated.sensors().forEach((name, reading) -> {
            TransientResult.History other =
                    requireNonNull(ideal.sensors().get(name)).historyX();
            chapter.add(new Chart(
                            "Ideal against emulated: x of " + name,
                            Chart.Form.WIDE,
                            new Axis("time", Measure.TIME),
                            new Axis("displacement", Measure.AMPLITUDE)))
                    .add(
                            "emulated",
                            Chart.Mark.FINE,
                            reading.historyX().time(),
                            reading.historyX().value())
                    .add("ideal", Chart.Mark.FINE, other.time(), other.value());
        });
    }
}
