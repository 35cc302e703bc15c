package dev.whirl.tables;

import java.util.List;
import java.util.Optional;

/**
 * A column to look for.
 *
 * @param words the headers that it may have, in lower case; messages use the first
 */
public record Column(Quantity quantity, List<String> words) {
    public static Column of(Quantity quantity, String... words) {
        return new Column(quantity, List.of(words));
    }

    public String name() {
        return words.get(0);
    }

    /** What follows this column's word in a header, which should be a unit; nothing if the header is another's. */
    Optional<String> rest(String header) {
        for (String word : words) {
            int end = endOf(word, header);
            if (end >= 0 && (end == header.length() || !Character.isLetterOrDigit(header.charAt(end)))) {
                String rest = header.substring(end).replaceFirst("^[ ,:_/]+", "");
                return Optional.of(
                        rest.isEmpty() && quantity.size(word).isPresent() && quantity == Quantity.SPEED ? word : rest);
            }
        }
        return Optional.empty();
    }

    /** Letter case, spaces and underscores do not count. */
    private static int endOf(String word, String header) {
        int at = 0;
        for (char letter : word.replaceAll("[ _]", "").toCharArray()) {
            while (at < header.length() && " _#".indexOf(header.charAt(at)) >= 0) {
                at++;
            }
            if (at == header.length() || Character.toLowerCase(header.charAt(at++)) != letter) {
                return -1;
            }
        }
        return at;
    }
}
