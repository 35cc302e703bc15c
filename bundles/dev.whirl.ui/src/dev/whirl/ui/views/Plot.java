package dev.whirl.ui.views;

import dev.whirl.input.DisplayUnits;
import dev.whirl.layout.Figure;
import dev.whirl.layout.Pen;
import dev.whirl.layout.edit.Grid;
import dev.whirl.report.content.Axis;
import dev.whirl.report.content.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Lays out a chart whose axes start at zero, such as a Campbell diagram. */
final class Plot {
    private static final int[] PALETTE = {0x3b8ad0, 0xd9822b, 0x2a9d6f, 0x9a6cc8, 0xd2556a, 0x2b9eb3};
    private static final int LEFT = 56;
    private static final int TOP = 44;
    private static final int BOTTOM = 42;
    private static final int RIGHT = 30;

    private final Chart chart;
    private final DisplayUnits units;
    private final Point size;
    private final double xEnd;
    private final double yEnd;

    Plot(Chart chart, DisplayUnits units, Point size) {
        this.chart = chart;
        this.units = units;
        this.size = size;
        xEnd = highest(Chart.Series::x);
        yEnd = 1.05 * (Double.isNaN(chart.ceiling()) ? highest(Chart.Series::y) : chart.ceiling());
    }

    private double highest(Function<Chart.Series, double[]> values) {
        return chart.series().stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .max()
                .orElse(1);
    }

    private double x(double value) {
        return LEFT + (size.x - LEFT - RIGHT) * value / xEnd;
    }

    private double y(double value) {
        return size.y - BOTTOM - (size.y - BOTTOM - TOP) * value / yEnd;
    }

    void paint(Painter painter, GC gc) {
        axes(painter);
        List<String> names = Stream.concat(
                        Stream.of("forward", "backward"),
                        chart.series().stream().map(Chart.Series::name))
                .distinct()
                .toList();
        Map<String, Pen> legend = new LinkedHashMap<>();
        gc.setClipping(0, TOP, size.x, size.y);
        for (Chart.Series series : chart.series()) {
            double[] points = IntStream.range(0, 2 * series.x().length)
                    .mapToDouble(i -> i % 2 == 0 ? x(series.x()[i / 2]) : y(series.y()[i / 2]))
                    .toArray();
            if (series.mark() == Chart.Mark.MARKER || series.mark() == Chart.Mark.POINT) {
                for (int i = 0; i < points.length; i += 2) {
                    painter.paint(List.of(
                            new Figure.Circle(Figure.Style.UNBALANCE, null, "", points[i], points[i + 1], 3.5)));
                }
            } else if (series.mark() == Chart.Mark.GUIDE) {
                painter.paint(List.of(
                        Figure.line(Figure.Style.AXIS, points),
                        label(series.name(), points[points.length - 2] + 14, points[points.length - 1] + 4)));
            } else {
                int colour = PALETTE[names.indexOf(series.name()) % PALETTE.length];
                painter.paint(
                        Figure.line(Figure.Style.MODE, points),
                        legend.computeIfAbsent(series.name(), name -> new Pen(colour, colour, 1.8)));
            }
        }
        gc.setClipping((Rectangle) null);
        double right = size.x - RIGHT;
        for (Map.Entry<String, Pen> entry : legend.entrySet()) {
            int width = painter.width(entry.getKey());
            painter.paint(label(entry.getKey(), right - width / 2.0, 16), entry.getValue());
            right -= width + 12;
        }
    }

    private void axes(Painter painter) {
        List<Figure> figures = new ArrayList<>();
        ticks(chart.x(), xEnd, size.x / 110)
                .forEach((value, text) -> figures.addAll(List.of(
                        Figure.line(Figure.Style.DIMENSION, x(value), y(0), x(value), TOP),
                        label(text, x(value), y(0) + 17))));
        ticks(chart.y(), yEnd, size.y / 70)
                .forEach((value, text) -> figures.addAll(List.of(
                        Figure.line(Figure.Style.DIMENSION, LEFT, y(value), x(xEnd), y(value)),
                        label(text, LEFT - 6 - painter.width(text) / 2.0, y(value) + 4))));
        String heading = chart.y().heading(units);
        figures.add(label(heading, 6 + painter.width(heading) / 2.0, TOP - 12));
        figures.add(label(chart.x().heading(units), x(xEnd / 2), size.y - 6));
        Pen grid = painter.pen(Figure.Style.DIMENSION);
        figures.forEach(figure -> painter.paint(figure, new Pen(grid.line(), grid.fill(), 0.4)));
    }

    /** Round values in the user's unit, at most so many steps apart from zero to the end. */
    private Map<Double, String> ticks(Axis axis, double end, int most) {
        double unit = units.unit(axis.measure()).size();
        double step = Grid.step(unit, end / Math.max(2, most));
        return IntStream.rangeClosed(0, (int) (end / step + 1e-9))
                .boxed()
                .collect(Collectors.toMap(i -> i * step, i -> DisplayUnits.number(i * step / unit, 6)));
    }

    private static Figure label(String text, double x, double y) {
        return new Figure.Text(Figure.Style.DIMENSION, null, text, x, y);
    }
}
