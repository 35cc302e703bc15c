package dev.whirl.dsl.syntax;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.syntax.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Lays out a file. Only white space changes, so comments, numbers and units stay as they are spelled. Each statement
 * gets a line of its own; within a statement the author's line breaks are kept.
 */
public final class RotorFormatter {
    private static final String INDENT = "  ";

    /** A token with the white space that stood before it. */
    private record Item(Token token, String gap) {
        int breaks() {
            return (int) (gap + ".").lines().count() - 1;
        }
    }

    private final List<Item> items = new ArrayList<>();
    private final String newline;
    private final StringBuilder out = new StringBuilder();
    /** For each open block, whether it spans several lines. */
    private final Deque<Boolean> open = new ArrayDeque<>();

    private RotorFormatter(String text) {
        newline = text.contains("\r\n") ? "\r\n" : "\n";
        String gap = "";
        for (Token token : RotorScanner.scan(text, RotorLanguage.vocabulary())) {
            if (token.kind() != Kind.SPACE) {
                items.add(new Item(token, gap));
            }
            gap = token.kind() == Kind.SPACE ? token.text() : "";
        }
    }

    /** Formats a text that has no syntax errors. */
    public static String format(String text) {
        RotorFormatter formatter = new RotorFormatter(text);
        for (int i = 0; i < formatter.items.size(); i++) {
            formatter.write(i);
        }
        return formatter.items.isEmpty() ? "" : formatter.out + formatter.newline;
    }

    private void write(int index) {
        Token token = items.get(index).token;
        boolean closesTall = token.is("}") && !open.isEmpty() && open.pop();
        if (index > 0) {
            int breaks = breaksBefore(index, closesTall);
            boolean continued = !token.isComment()
                    && !token.is("}")
                    && token.kind() != Kind.STATEMENT
                    && token.kind() != Kind.PROPERTY;
            out.append(
                    breaks == 0
                            ? spaceBefore(index)
                            : newline.repeat(breaks) + INDENT.repeat(open.size() + (continued ? 2 : 0)));
        }
        out.append(token.kind() == Kind.LINE_COMMENT ? token.text().stripTrailing() : token.text());
        if (token.is("{")) {
            open.push(isTall(index));
        }
    }

    private boolean isTall(int opening) {
        for (int i = opening + 1; i < items.size(); i++) {
            Item item = items.get(i);
            if (item.breaks() > 0
                    || item.token.kind() == Kind.STATEMENT
                    || item.token.text().contains("\n")) {
                return true;
            }
            if (item.token.is("}")) {
                break;
            }
        }
        return false;
    }

    private int breaksBefore(int index, boolean closesTall) {
        Item item = items.get(index);
        Token before = items.get(index - 1).token;
        int kept = Math.min(before.is("{") || closesTall ? 1 : 2, item.breaks());
        if (item.token.isComment()) {
            return kept;
        }
        if (item.token.is("{") && !before.isComment()) {
            return 0;
        }
        boolean forced = closesTall
                || item.token.kind() == Kind.STATEMENT
                || (before.is("{") && Boolean.TRUE.equals(open.peek()))
                || (before.is("}") && item.token.kind() == Kind.PROPERTY);
        return forced ? Math.max(1, kept) : kept;
    }

    private String spaceBefore(int index) {
        Token token = items.get(index).token;
        Token before = items.get(index - 1).token;
        // A comment keeps its distance, because authors line comments up.
        if (token.isComment()) {
            return " ".repeat(Math.max(1, items.get(index).gap.length()));
        }
        if (token.kind() == Kind.PROPERTY) {
            return before.is("{") || before.is(",") || before.is(";") || before.isComment() ? " " : "  ";
        }
        if (before.isComment()) {
            return " ";
        }
        if (token.inPlies() && before.inPlies()) {
            return (before.kind() == Kind.NAME && token.kind() != Kind.SYMBOL)
                            || (before.kind() == Kind.NAME && (token.is("s") || token.is("_")))
                    ? " "
                    : "";
        }
        boolean tight = token.is(".")
                || before.is(".")
                || token.is(",")
                || token.is(";")
                || token.is(")")
                || before.is("(")
                || before.is("[")
                || token.is("]")
                || (token.is("(") && before.kind() == Kind.NAME)
                || (token.is("}") && before.is("{"))
                || isSign(index - 1)
                || isTightPower(index)
                || isTightPower(index - 1)
                || token.text().equals("°");
        return tight ? "" : " ";
    }

    private boolean isSign(int index) {
        Token token = items.get(index).token;
        return (token.is("-") || token.is("+"))
                && index > 0
                && !items.get(index - 1).token.endsValue()
                && !items.get(index - 1).token.isComment();
    }

    /** After a unit the spaces must stay: (2 m) ^ 2 is not 2 m^2. */
    private boolean isTightPower(int index) {
        return items.get(index).token.is("^")
                && index > 0
                && items.get(index - 1).token.kind() != Kind.UNIT;
    }
}
