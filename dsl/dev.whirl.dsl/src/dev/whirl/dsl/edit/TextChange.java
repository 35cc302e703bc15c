package dev.whirl.dsl.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Replaces a span. */
public record TextChange(Span span, String text) {
    public static TextChange insert(int offset, String text) {
        return new TextChange(new Span(offset, offset), text);
    }

    /** Changes in the order in which they can be made one by one: from the end of the text. They must not overlap. */
    public static List<TextChange> lastFirst(List<TextChange> changes) {
        List<TextChange> sorted = new ArrayList<>(changes);
        sorted.sort(Comparator.comparingInt(change -> change.span.start()));
        Collections.reverse(sorted);
        return sorted;
    }

    public static String apply(String text, List<TextChange> changes) {
        StringBuilder result = new StringBuilder(text);
        lastFirst(changes).forEach(change -> result.replace(change.span.start(), change.span.end(), change.text));
        return result.toString();
    }

    /** The one change that turns a text into another and touches as little as it can. */
    public static TextChange between(String before, String after) {
        int head = 0;
        while (head < Math.min(before.length(), after.length()) && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < Math.min(before.length(), after.length())
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        // A line end of two characters, and a character of two halves, stay whole.
        while (head > 0 && (before.charAt(head - 1) == '\r' || Character.isHighSurrogate(before.charAt(head - 1)))) {
            head--;
        }
        while (tail > 0
                && (before.charAt(before.length() - tail) == '\n'
                        || Character.isLowSurrogate(before.charAt(before.length() - tail)))) {
            tail--;
        }
        return new TextChange(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }
}
