package dev.whirl.layout;

import dev.whirl.input.Element;
import dev.whirl.input.Origin;
import dev.whirl.layout.Figure.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects figures round a horizontal axis at y = 0, and keeps labels from covering each other. */
final class DrawingSheet {
    static final double WIDTH = 1000;
    static final double MARGIN = 70;

    private static final double CHARACTER_WIDTH = 6.8;
    private static final double ROW_HEIGHT = 15;
    private static final int MAX_ROWS = 6;

    /** A label that waits for its place, and the point that it belongs to. */
    private record Callout(String text, double x, double y) {}

    private final List<Figure> figures = new ArrayList<>();
    private final List<Callout> above = new ArrayList<>();
    private final List<Callout> below = new ArrayList<>();
    private final Map<Element, double[]> wires = new LinkedHashMap<>();
    private @Nullable Origin owner;
    private double top;
    private double bottom;

    /** The figures that follow show this element, or none. */
    void of(@Nullable Element element) {
        owner = element == null ? null : element.origin();
    }

    /** A fill without an outline that lets through what is under it. */
    void shade(double opacity, double... points) {
        figures.add(new Figure.Path(Style.SECOND_PHASE, null, true, opacity, "", points));
    }

    private void text(String text, double x, double y) {
        figures.add(new Figure.Text(Style.LABEL, owner, text, x, y));
    }

    void polygon(Style style, String hint, double... points) {
        path(style, true, hint, points);
    }

    void line(Style style, double... points) {
        path(style, false, "", points);
    }

    void box(Style style, String hint, double left, double y0, double right, double y1) {
        polygon(style, hint, left, y0, right, y0, right, y1, left, y1);
    }

    private void path(Style style, boolean closed, String hint, double... points) {
        figures.add(new Figure.Path(style, owner, closed, 1, hint, points));
        for (int i = 1; i < points.length; i += 2) {
            reach(points[i]);
        }
    }

    void circle(Style style, String hint, double x, double y, double radius) {
        figures.add(new Figure.Circle(style, owner, hint, x, y, radius));
        reach(y - radius);
        reach(y + radius);
    }

    private void reach(double y) {
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
    }

    /** Names the point at (x, y), on the side of the axis where it lies. */
    void label(String text, double x, double y) {
        (y < 0 ? above : below).add(new Callout(text, x, y));
    }

    /** A controller, joined to its devices at these x. */
    void wire(Element controller, double... xs) {
        if (xs.length > 0) {
            wires.put(controller, xs);
        }
    }

    /** Places the labels and the wires, then ordinate dimensions from the left end and the overall length, below everything. */
    Drawing finish(String title, double left, double pixels, SortedMap<Double, String> ordinates, String overall) {
        place(above, Style.LABEL, top - 12, -1);
        double drop = top - 14;
        wires.forEach((controller, xs) -> {
            of(controller);
            double y = Math.min(top, drop) - 12;
            DoubleSummaryStatistics span = Arrays.stream(xs).summaryStatistics();
            line(Style.WIRE, span.getMin(), y, span.getMax(), y);
            Arrays.stream(xs).distinct().forEach(x -> line(Style.WIRE, x, y, x, drop));
            text(controller.name(), (span.getMin() + span.getMax()) / 2, y - 4);
            reach(y - 8);
        });
        of(null);
        place(below, Style.LABEL, bottom + 20, 1);
        double rule = bottom + 14;
        line(Style.DIMENSION, ordinates.firstKey(), rule, ordinates.lastKey(), rule);
        List<Callout> ticks = new ArrayList<>();
        ordinates.forEach((x, text) -> ticks.add(new Callout(text, x, rule - 4)));
        place(ticks, Style.DIMENSION, rule + 18, 1);
        figures.add(new Figure.Text(Style.DIMENSION, null, overall, WIDTH / 2, bottom + 18));
        double shift = 18 - top;
        return new Drawing(
                title,
                WIDTH,
                bottom + 28 + shift,
                new Drawing.Scale(left, shift, pixels),
                figures.stream().map(figure -> figure.transformed(1, 0, shift)).toList());
    }

    private void place(List<Callout> callouts, Style style, double firstRow, int direction) {
        double[] taken = new double[MAX_ROWS];
        Arrays.fill(taken, Double.NEGATIVE_INFINITY);
        for (Callout callout :
                callouts.stream().sorted(Comparator.comparingDouble(Callout::x)).toList()) {
            double half = callout.text.length() * CHARACTER_WIDTH / 2;
            double x = Math.max(half, Math.min(WIDTH - half, callout.x));
            // Where all rows are full the label is left out. The part's hint still names it.
            IntStream.range(0, MAX_ROWS)
                    .filter(row -> taken[row] < x - half)
                    .findFirst()
                    .ifPresent(row -> {
                        double y = firstRow + direction * row * ROW_HEIGHT;
                        taken[row] = x + half + 6;
                        figures.add(
                                0,
                                new Figure.Path(
                                        Style.DIMENSION,
                                        null,
                                        false,
                                        1,
                                        "",
                                        callout.x,
                                        callout.y,
                                        callout.x,
                                        direction < 0 ? y + 3 : y - 11));
                        figures.add(new Figure.Text(style, null, callout.text, x, y));
                        reach(y);
                    });
        }
    }
}
