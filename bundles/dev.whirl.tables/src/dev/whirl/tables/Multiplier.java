package dev.whirl.tables;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A power of ten in the heading of a column: {@code x1E6}, {@code ×10⁶}, {@code (x1000)} or {@code 10^6 N/m}. */
final class Multiplier {
    private static final String TIMES = "(?:(?<!\\p{L})[xX]|[×*·])";
    private static final String EXPONENT = "(?:1(?:[.,]0*)?[eE]|10 ?\\^ ?)([-+]?\\d{1,2})";
    private static final Pattern POWER = Pattern.compile(
            "(?:(" + TIMES + ") ?|(?<![^ (\\[]))(?:" + EXPONENT + "|1((?:[ ,]000)+|0{0,9}))(?![\\d/^]|[.,]\\d)");

    private static final String MAGNITUDE = "\\b(?:thousands?|millions?|billions?|mio|tausend|millionen)\\b";

    /** Whatever may scale a column, if it stands in the column's heading. */
    private static final Pattern SUSPECT = Pattern.compile("(?i)10|000|(?<!\\p{L})e[-+]?\\d|" + MAGNITUDE
            + "|^[(\\[]?(?:[x×*] ?[\\d.]+|k|m|g|kilo|mega|giga)[)\\]]?$");

    /** What says so even in a title or a note. A size such as 50 x 1000 does not. */
    private static final Pattern STATED = Pattern.compile("(?i)(?<![\\d ])(?: ?" + TIMES + " ?| times | by | in )(?:"
            + EXPONENT + "|1(?:[ ,]?000)+\\b(?! ?\\p{L})|10[369]\\b)|^[(\\[]?" + EXPONENT + "[)\\]]?$|\\bin "
            + MAGNITUDE
            + "|\\bin " + EXPONENT + "|[(\\[]" + EXPONENT);

    private Multiplier() {}

    /** The text without its power of ten. */
    static String without(String text) {
        Matcher power = POWER.matcher(plain(text));
        return power.find()
                ? power.replaceFirst(" ")
                        .replaceAll("[(\\[] *[)\\]]", "")
                        .replaceAll("([(\\[]) *[*·]", "$1")
                        .strip()
                : text;
    }

    /**
     * What the numbers of the column are multiplied by: 1 without a power, and nothing where that is in doubt. Some
     * authors head a column with "K × 10⁻⁶" to say that it holds millions, and others that it holds millionths, so a
     * negative power counts only as a part of the unit, as in {@code 10⁻³ m}.
     */
    static OptionalDouble of(String text) {
        String plain = plain(text);
        Matcher power = POWER.matcher(plain);
        if (!power.find()) {
            return OptionalDouble.of(1);
        }
        int exponent = power.group(2) != null
                ? Integer.parseInt(power.group(2))
                : power.group(3).replaceAll("[ ,]", "").length();
        boolean inUnit = power.group(1) == null && plain.substring(power.end()).matches("[ *·]*\\p{L}.*");
        return exponent >= 0 || inUnit
                ? OptionalDouble.of(Double.parseDouble("1e" + exponent))
                : OptionalDouble.empty();
    }

    static boolean isSuspect(String text) {
        return SUSPECT.matcher(plain(text)).find();
    }

    static boolean isStated(String text) {
        return STATED.matcher(plain(text)).find();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.replaceAll("10(?=[⁻⁺⁰¹²³⁴-⁹])", "10^"), Normalizer.Form.NFKC)
                .replace("**", "^")
                .replace('−', '-');
    }
}
