package dev.whirl.report.chapters;

import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.input.Rotor;
import dev.whirl.input.json.Keys;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Table;
import dev.whirl.results.ModalResult;
import dev.whirl.results.Mode;
import dev.whirl.results.Shape;
import java.util.List;

/** The modes of a rotor at one speed. */
final class ModalChapter {
    private ModalChapter() {}

    static void write(Chapter chapter, ModalResult result, Rotor rotor, DisplayUnits units) {
        List<Mode> modes = result.modes();
        chapter.headline("At " + units.format(Measure.SPEED, result.speed()) + ", in the " + Keys.of(result.frame())
                + " frame, with " + result.elements() + " elements.");
        if (result.rigidBodyModes() > 0) {
            chapter.headline("The rotor is free to move as a rigid body; modes of zero frequency are not listed.");
        }
        Chapters.leftOut(chapter, result.leftOut(), "");
        chapter.add(new Table("Modes", Table.Audience.EVERYWHERE))
                .counter("mode", modes.size())
                .numbers("frequency", Measure.FREQUENCY, modes, Mode::frequency)
                .words("whirl", modes, mode -> Keys.of(mode.whirl()))
                .numbers("log dec", Measure.NUMBER, modes, Mode::logDec)
                .numbers("damping ratio", Measure.PERCENT, modes, Mode::dampingRatio);
        if (modes.isEmpty()) {
            return;
        }
        Table shapes = chapter.add(new Table("Shapes", Table.Audience.CSV_ONLY))
                .numbers("position", Measure.POSITION, modes.get(0).shape().z());
        for (int i = 0; i < modes.size(); i++) {
            Shape shape = modes.get(i).shape();
            String name = "mode " + (i + 1);
            chapter.add(ModeCharts.shape(
                    name + ": " + units.format(Measure.FREQUENCY, modes.get(i).frequency()) + ", "
                            + Keys.of(modes.get(i).whirl()),
                    shape,
                    rotor));
            shapes.numbers(name + " x re", Measure.NUMBER, shape.xRe())
                    .numbers(name + " x im", Measure.NUMBER, shape.xIm())
                    .numbers(name + " y re", Measure.NUMBER, shape.yRe())
                    .numbers(name + " y im", Measure.NUMBER, shape.yIm());
        }
    }
}
