package dev.whirl.importers.nodal;

import java.util.ArrayList;
import java.util.List;

/** A statement with its properties, which stays on one line where it fits. Indenting is the formatter's job. */
final class StatementText {
    private static final int WIDTH = 124;

    private final String head;
    private final List<String> lines = new ArrayList<>();
    private final List<String> line = new ArrayList<>();
    private boolean nested;

    StatementText(String head) {
        this.head = head;
    }

    /** Text from a source file, which must not be able to end the comment. */
    static String comment(String text) {
        return "// " + text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
    }

    StatementText set(String property, String value) {
        line.add(property + " = " + value);
        return this;
    }

    /** Zero is the default, and is left out. */
    StatementText unlessZero(String property, double value, Unit unit) {
        return value == 0 ? this : set(property, unit.write(value));
    }

    /** Where to break if one line is too long. */
    StatementText group() {
        if (!line.isEmpty()) {
            lines.add(String.join("  ", line));
            line.clear();
        }
        return this;
    }

    StatementText nest(StatementText inner) {
        group().lines.add(inner.text());
        nested = true;
        return this;
    }

    String text() {
        return text("");
    }

    String text(String remark) {
        group();
        String after = remark.isEmpty() ? "" : " " + comment(remark);
        String flat = lines.isEmpty() ? head : head + " { " + String.join("  ", lines) + " }";
        return nested || (flat.length() > WIDTH && lines.size() > 1)
                ? head + " {" + after + "\n" + String.join("\n", lines) + "\n}"
                : flat + after;
    }
}
