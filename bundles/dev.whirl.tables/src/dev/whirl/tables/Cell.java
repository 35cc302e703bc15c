package dev.whirl.tables;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell shows.
 *
 * @param number what a workbook stores as a number; null for text, even if it spells one
 */
record Cell(String text, @Nullable Double number) {
    static final Cell EMPTY = new Cell("", null);

    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\u200B]+");

    static Cell of(String text) {
        return new Cell(SPACE.matcher(text).replaceAll(" ").strip(), null);
    }

    static Cell of(double number) {
        return Double.isFinite(number) ? new Cell(Double.toString(number), number) : of("#NUM!");
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean isNumeric() {
        return number != null || Numerals.isNumeral(text);
    }

    /** The text for a message. */
    String quoted() {
        return "'" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "'";
    }
}
