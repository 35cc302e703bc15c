package dev.whirl.tables;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers that are written as text. The other numbers of a table tell what {@code 1,234} means. */
final class Numerals {
    private static final int MAX_LENGTH = 60;
    private static final Pattern POINT = spelling("\\.", ",");
    private static final Pattern COMMA = spelling(",", "\\.");

    private final boolean point;
    private final boolean comma;

    /** Without other evidence, commas separate cells where the mark is a point, and semicolons where it is a comma. */
    Numerals(List<String> texts, @Nullable Character separator) {
        boolean pointSeen = texts.stream().anyMatch(text -> fits(POINT, text) && !fits(COMMA, text));
        boolean commaSeen = texts.stream().anyMatch(text -> fits(COMMA, text) && !fits(POINT, text));
        boolean doubtfulPoint = texts.stream().anyMatch(text -> text.contains("."));
        boolean doubtfulComma = texts.stream().anyMatch(text -> text.contains(","));
        boolean seen = pointSeen || commaSeen;
        point = seen ? pointSeen : Objects.equals(separator, ',') && !doubtfulComma;
        comma = seen ? commaSeen : Objects.equals(separator, ';') && !doubtfulPoint;
    }

    static boolean isNumeral(String text) {
        return fits(POINT, text) || fits(COMMA, text);
    }

    /** The value of a numeral, or nothing where it has two. */
    OptionalDouble value(String text) {
        String digits = plain(text).replaceAll("[ '’]", "");
        boolean asPoint = fits(POINT, text);
        if (asPoint && fits(COMMA, text) && (text.contains(".") || text.contains(","))) {
            if (point == comma) {
                return OptionalDouble.empty();
            }
            asPoint = point;
        }
        return OptionalDouble.of(Double.parseDouble(
                asPoint ? digits.replace(",", "") : digits.replace(".", "").replace(',', '.')));
    }

    private static Pattern spelling(String mark, String group) {
        String grouped = "[1-9]\\d{0,2}(?:[ '’" + group + "]\\d{3})+(?:" + mark + "\\d*)?";
        String ungrouped = "(?:\\d+(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][+-]?\\d+)?";
        return Pattern.compile("[+-]?(?:" + grouped + "|" + ungrouped + ")");
    }

    private static boolean fits(Pattern spelling, String text) {
        return text.length() <= MAX_LENGTH && spelling.matcher(plain(text)).matches();
    }

    private static String plain(String text) {
        return text.replace('−', '-').replace('–', '-');
    }
}
