package dev.whirl.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a conversion leaves out or changes. Parts that lose the same thing share one warning. */
public final class Losses {
    private static final String NOT_CARRIED = " is not carried over";

    private final Map<String, Set<String>> parts = new LinkedHashMap<>();

    public void add(String loss) {
        parts.computeIfAbsent(loss, unused -> new LinkedHashSet<>());
    }

    public void add(String part, String loss) {
        parts.computeIfAbsent(loss, unused -> new LinkedHashSet<>()).add(part);
    }

    public List<String> warnings() {
        // Keys that the same parts lose share one warning too.
        Map<Set<String>, List<String>> keys = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        parts.forEach((loss, losers) -> {
            if (loss.matches("\\S+" + NOT_CARRIED)) {
                keys.computeIfAbsent(losers, unused -> new ArrayList<>()).add(loss.replace(NOT_CARRIED, ""));
            } else {
                warnings.add(subject(losers) + loss);
            }
        });
        keys.forEach((losers, lost) -> warnings.add(subject(losers)
                + String.join(", ", lost)
                + (lost.size() == 1 ? NOT_CARRIED : " are not carried over")));
        return warnings;
    }

    private static String subject(Set<String> losers) {
        return losers.isEmpty() ? "" : String.join(", ", losers) + ": ";
    }
}
