package dev.whirl.layout;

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
        AXIS,
        DIMENSION,
        LABEL
    }

    Style style();

    /**
     * An outline through points given as x, y, x, y and so on. A closed one is filled.
     *
     * @param hint what a pointer that rests on it is told
     */
    record Path(Style style, boolean closed, String hint, double... points) implements Figure {}

    record Circle(Style style, String hint, double x, double y, double radius) implements Figure {}

    /** A text centred on x, with its baseline at y. */
    record Text(Style style, String text, double x, double y) implements Figure {}
}
