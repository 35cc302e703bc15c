package dev.whirl.bearings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The most recently used values of a pure function. Threads that ask for one key wait for one evaluation, and different
 * keys are evaluated side by side. An exception reaches the caller as it is, and the next call tries again.
 */
final class Cache<K, V> {
    private final int capacity;
    private final Function<K, V> function;

    /** From the least to the most recently used. */
    private final Map<K, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    private final class Entry {
        private @Nullable V value;

        synchronized V get(K key) {
            if (value == null) {
                value = function.apply(key);
            }
            return value;
        }
    }

    Cache(int capacity, Function<K, V> function) {
        this.capacity = capacity;
        this.function = function;
    }

    V get(K key) {
        return entry(key).get(key);
    }

    private synchronized Entry entry(K key) {
        Entry entry = entries.computeIfAbsent(key, unused -> new Entry());
        if (entries.size() > capacity) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }
}
