package dev.whirl.dsl.units;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Units whose factors are joined by hyphens, as in {@code kg-m^2}, {@code oz-in} and {@code N-s/m}. A hyphen is also a
 * minus, and stays one where what follows it names values: with {@code param m}, {@code 5 kg-m} is a difference.
 */
public final class Hyphens {
    static final String HYPHEN = "[-‐‑–]";

    private static final String FACTOR = "(?:mm|cm|µm|μm|um|m|inch|in|ft|sec|s|lbf|lbm|lbs|lb|oz|rad|deg)(?:\\^?2|²)?+";
    private static final String TAIL = HYPHEN + FACTOR + "(?:(?:" + HYPHEN + "|[*·])" + FACTOR + "){0,3}(?:/" + FACTOR
            + ")?(?![\\p{L}\\p{M}\\p{N}_(.^])";

    /** Such a unit. No hyphen follows a stroke, where it would leave open what is below the line. */
    public static final Pattern SPELLING = Pattern.compile("\\p{L}{1,8}+" + TAIL);

    private static final Pattern WORD = Pattern.compile("\\p{L}++\\d*+");
    private static final Pattern SQUARE = Pattern.compile("\\p{L}++" + HYPHEN + "\\p{L}++(?:\\^2|²)");

    private Hyphens() {}

    /** Whether a spelling is a unit of something with a mass or a force in it, as all those written so are. */
    public static boolean isUnit(String spelling) {
        try {
            return Units.readings(spelling).get(0).dimension().mass() == 1;
        } catch (EvaluationException e) {
            return false;
        }
    }

    /**
     * Whether the first hyphen of a spelling is a minus.
     *
     * @param goesOn whether a product or quotient follows; without one, no value's square can be taken from a mass
     */
    public static boolean subtracts(String spelling, boolean goesOn, Predicate<String> isName) {
        return SPELLING.matcher(spelling).matches()
                && (goesOn || !SQUARE.matcher(spelling).matches())
                && words(spelling).stream().skip(1).allMatch(isName);
    }

    private static List<String> words(String spelling) {
        Matcher word = WORD.matcher(spelling);
        return word.results().map(MatchResult::group).toList();
    }
}
