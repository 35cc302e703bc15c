package dev.whirl.importers.nodal;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns labels into names that the language takes, each once. */
final class UniqueNames {
    private static final int MAX_LENGTH = 60;

    private final Set<String> taken = new HashSet<>();

    /** The kind stands in for a label without letters, and before one that starts with a digit. */
    String of(String label, String kind) {
        String lower = label.toLowerCase(Locale.ROOT);
        return exactly(lower.substring(0, Math.min(lower.length(), MAX_LENGTH)), kind);
    }

    /** The same, keeping the letter case. */
    String exactly(String label, String kind) {
        String word = Normalizer.normalize(label, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}0-9_]+", "_")
                .replaceAll("^_+|_+$", "");
        String stem = word.isEmpty() ? kind : Character.isLetter(word.charAt(0)) ? word : kind + "_" + word;
        String name = stem;
        for (int i = 2; !taken.add(name); i++) {
            name = stem + "_" + i;
        }
        return name;
    }
}
