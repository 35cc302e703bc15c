package dev.whirl.exchange.nodal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a conversion leaves out or changes. Parts that lose the same thing share one warning. */
public final class Losses {
    private final Map<String, Set<String>> parts = new LinkedHashMap<>();

    public void add(String loss) {
        parts.computeIfAbsent(loss, unused -> new LinkedHashSet<>());
    }

    public void add(String part, String loss) {
        parts.computeIfAbsent(loss, unused -> new LinkedHashSet<>()).add(part);
    }

    public List<String> warnings() {
        return parts.entrySet().stream()
                .map(entry ->
                        (entry.getValue().isEmpty() ? "" : String.join(", ", entry.getValue()) + ": ") + entry.getKey())
                .toList();
    }
}
