package dev.whirl.report.chapters;

import dev.whirl.input.Measure;
import dev.whirl.report.content.Axis;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Chart;
import dev.whirl.report.content.Table;
import dev.whirl.results.TorsionalResult;
import java.util.List;

/** The torsional and the axial modes. */
final class TorsionalChapter {
    private TorsionalChapter() {}

    static void write(Chapter chapter, TorsionalResult result) {
        chapter.headline("Undamped, with " + result.elements() + " elements. Rigid motions are not listed.");
        modes(chapter, "Torsional", "twist", result.torsionalModes(), result.stations());
        modes(chapter, "Axial", "axial displacement", result.axialModes(), result.stations());
    }

    private static void modes(
            Chapter chapter, String kind, String motion, List<TorsionalResult.RodMode> modes, double[] stations) {
        Table table = chapter.add(new Table(kind + " modes", Table.Audience.EVERYWHERE))
                .counter("mode", modes.size())
                .numbers("frequency", Measure.FREQUENCY, modes, TorsionalResult.RodMode::frequency);
        if (modes.stream().anyMatch(mode -> mode.twistShare() > 0 && mode.twistShare() < 1)) {
            table.numbers("energy in twisting", Measure.PERCENT, modes, TorsionalResult.RodMode::twistShare);
        }
        Chart chart = chapter.add(
                new Chart(kind + " mode shapes", Chart.Form.WIDE, Axis.POSITION, new Axis(motion, Measure.NUMBER)));
        for (int i = 0; i < modes.size(); i++) {
            chart.add("mode " + (i + 1), Chart.Mark.LINE, stations, modes.get(i).shape());
        }
    }
}
