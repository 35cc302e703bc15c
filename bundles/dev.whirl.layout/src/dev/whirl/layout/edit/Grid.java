package dev.whirl.layout.edit;

import dev.whirl.generator.ParsedDesign;
import dev.whirl.input.Measure;
import java.util.stream.DoubleStream;

/** Round lengths, in the units that a text is written in. */
public final class Grid {
    private Grid() {}

    /** The smallest round step that is at least a length. */
    public static double step(ParsedDesign design, double least) {
        return step(design.draft().units().unit(Measure.SIZE).size(), least);
    }

    /** The smallest step of 1, 2 or 5 times a power of ten of a unit that is at least a value. All three are SI. */
    public static double step(double unit, double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least / unit)));
        return unit
                * DoubleStream.of(1, 2, 5)
                        .map(factor -> factor * decade)
                        .filter(step -> step * unit >= least)
                        .findFirst()
                        .orElse(10 * decade);
    }

    /** The nearest multiple of a step. */
    public static double round(double value, double step) {
        return step * Math.rint(value / step);
    }
}
