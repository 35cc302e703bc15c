package dev.whirl.cli;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells in ASCII what a console cannot show. A unit comes out as a design may have it: N·m² as N*m^2. */
final class Spelling {
    private static final String SUPERSCRIPTS = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+";
    /** A power is spelled as a whole, even where the console has some of its digits. */
    private static final Pattern FOREIGN = Pattern.compile(SUPERSCRIPTS + "|[^\\x00-\\x7F]");

    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("\u00B5", "u"),
            Map.entry("\u03BC", "u"),
            Map.entry("λ", "lambda"),
            Map.entry("·", "*"),
            Map.entry("⋅", "*"),
            Map.entry("×", "x"),
            Map.entry("°", "deg"),
            Map.entry("±", "+/-"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("—", "-"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≈", "~"),
            Map.entry("→", "->"),
            Map.entry("∞", "inf"),
            Map.entry("√", "sqrt"),
            Map.entry("⌀", "dia "),
            Map.entry("½", "1/2"),
            Map.entry("…", "..."),
            Map.entry("‘", "'"),
            Map.entry("’", "'"),
            Map.entry("“", "\""),
            Map.entry("”", "\""));

    private Spelling() {}

    /** The text with all that cannot be shown replaced. What has no spelling becomes a question mark. */
    static String of(String text, Predicate<String> canShow) {
        return FOREIGN.matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(canShow.test(found.group()) ? found.group() : inAscii(found.group())));
    }

    /** Whether this is a sign or a power, as opposed to a letter of someone's name for a part or a file. */
    static boolean isSymbol(String text) {
        return SYMBOLS.containsKey(text) || text.matches(SUPERSCRIPTS);
    }

    private static String inAscii(String foreign) {
        String symbol = SYMBOLS.get(foreign);
        if (symbol != null) {
            return symbol;
        }
        String plain = Normalizer.normalize(foreign, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        if (foreign.matches(SUPERSCRIPTS)) {
            return "^" + plain.replace('−', '-');
        }
        if (plain.chars().allMatch(character -> character < 128)) {
            return plain;
        }
        Matcher greek = GREEK.matcher(String.valueOf(Character.getName(plain.codePointAt(0))));
        if (!greek.matches()) {
            return "?";
        }
        String name = greek.group(2).toLowerCase(Locale.ROOT);
        return greek.group(1).equals("SMALL") ? name : greek.group(2).charAt(0) + name.substring(1);
    }
}
