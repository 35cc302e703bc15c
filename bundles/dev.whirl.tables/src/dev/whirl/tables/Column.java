package dev.whirl.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A column to look for.
 *
 * @param words the headers that it may have, in lower case; messages use the first
 * @param strict whether nothing but a unit may follow the word, which words as short as L and OD need
 */
public record Column(ColumnQuantity quantity, List<String> words, boolean strict) {
    private static final String IGNORED = " _#.-'’(),";
    private static final Pattern NUMBER_SIGN = Pattern.compile("(?i)[(\\[]?(?:#|-|n[or°º]?\\.?|num|number)?[)\\]]?");

    public static Column of(ColumnQuantity quantity, String... words) {
        return new Column(quantity, List.of(words), false);
    }

    /** A strict column, whose words are separated by commas. */
    public static Column strict(ColumnQuantity quantity, String words) {
        return new Column(quantity, List.of(words.strip().split("\\s*,\\s*")), true);
    }

    public String name() {
        return words.get(0);
    }

    /** What follows this column's word in a header, which should be a unit; nothing if the header is another's. */
    Optional<String> rest(String header) {
        Optional<String> rest = after(header);
        if (!strict) {
            return rest;
        }
        // A name may be followed by its symbol, as in "Length L [mm]".
        return rest.filter(this::fits)
                .or(() -> rest.flatMap(this::after).filter(this::mayBeUnit))
                .or(() -> rest.filter(this::mayBeUnit));
    }

    private boolean fits(String rest) {
        return quantity == ColumnQuantity.NUMBER
                ? NUMBER_SIGN.matcher(rest).matches()
                : rest.isEmpty() || quantity.size(Multiplier.without(rest)).isPresent();
    }

    /** A wrong or mistyped unit is an error of this column, and does not make it another. */
    private boolean mayBeUnit(String rest) {
        return fits(rest)
                || (quantity != ColumnQuantity.NUMBER
                        && (rest.matches("[(\\[].*")
                                || Multiplier.isSuspect(rest)
                                || Arrays.stream(ColumnQuantity.values())
                                        .anyMatch(other -> other.size(rest).isPresent())));
    }

    private Optional<String> after(String header) {
        String found = "";
        int longest = -1;
        for (String word : words) {
            int end = endOf(word, header);
            if (end > longest && (end == header.length() || !Character.isLetterOrDigit(header.charAt(end)))) {
                longest = end;
                found = word;
            }
        }
        if (longest < 0) {
            return Optional.empty();
        }
        String rest = header.substring(longest).replaceFirst("^[ ,:_/.)]+", "");
        return Optional.of(
                rest.isEmpty()
                                && quantity == ColumnQuantity.SPEED
                                && quantity.size(found).isPresent()
                        ? found
                        : rest);
    }

    /** Letter case, spaces and underscores do not count, nor does punctuation in a strict column. */
    private int endOf(String word, String header) {
        String ignored = strict ? IGNORED : " _#";
        int at = 0;
        for (char letter : word.replaceAll("[ _]", "").toCharArray()) {
            while (at < header.length() && header.charAt(at) != letter && ignored.indexOf(header.charAt(at)) >= 0) {
                at++;
            }
            if (at == header.length() || Character.toLowerCase(header.charAt(at++)) != letter) {
                return -1;
            }
        }
        return at;
    }
}
