package dev.whirl.layout;

import dev.whirl.input.Origin;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One shape of a drawing. */
public sealed interface Figure {
    /** What a shape stands for. The painter chooses the colours. */
    enum Style {
        METAL,
        LAMINATE,
        GRADED,
        BORE,
        DISK,
        NOMINAL_DISK,
        SUPPORT,
        UNBALANCE,
        SENSOR,
        ACTUATOR,
        WIRE,
        FIBRE,
        SECOND_PHASE,
        SELECTION,
        ERROR,
        WARNING,
        MODE,
        AXIS,
        DIMENSION,
        LABEL
    }

    /** An open line that shows no element. */
    static Figure line(Style style, double... points) {
        return new Path(style, null, false, 1, "", points);
    }

    Style style();

    /** Where the element that this shape shows is written, if it shows one. */
    @Nullable
    Origin owner();

    /** This shape, enlarged and then moved. Text keeps its size. */
    default Figure transformed(double zoom, double dx, double dy) {
        if (this instanceof Circle circle) {
            return new Circle(
                    style(), owner(), circle.hint, zoom * circle.x + dx, zoom * circle.y + dy, zoom * circle.radius);
        }
        if (this instanceof Text text) {
            return new Text(style(), owner(), text.text, zoom * text.x + dx, zoom * text.y + dy);
        }
        Path path = (Path) this;
        return new Path(
                style(),
                owner(),
                path.closed,
                path.opacity,
                path.hint,
                IntStream.range(0, path.points.length)
                        .mapToDouble(i -> zoom * path.points[i] + (i % 2 == 0 ? dx : dy))
                        .toArray());
    }

    /**
     * An outline through points given as x, y, x, y and so on. A closed one is filled.
     *
     * @param hint what a pointer that rests on it is told
     */
    record Path(Style style, @Nullable Origin owner, boolean closed, double opacity, String hint, double... points)
            implements Figure {}

    record Circle(Style style, @Nullable Origin owner, String hint, double x, double y, double radius)
            implements Figure {}

    /** A text centred on x, with its baseline at y. */
    record Text(Style style, @Nullable Origin owner, String text, double x, double y) implements Figure {}
}
