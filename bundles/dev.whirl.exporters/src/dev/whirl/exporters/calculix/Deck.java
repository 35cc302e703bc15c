package dev.whirl.exporters.calculix;

import dev.whirl.numerics.SolverException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The text of a CalculiX model. It numbers nodes and elements, and keeps the cards in the order that ccx needs. */
final class Deck {
    static final int X = 1;
    static final int Y = 2;
    static final int Z = 3;

    private static final int COMMENT_WIDTH = 120;
    private static final int LONGEST_LABEL = 40;

    /** One freedom of a node, with its factor in an equation. */
    record Share(int node, int freedom, double factor) {}

    private final StringBuilder nodes = new StringBuilder("*NODE, NSET=NALL\n");
    private final StringBuilder cards = new StringBuilder();
    private int nodeCount;
    private int elementCount;
    private int labelCount;

    /** Any text as comment lines. No character of it can start a card. */
    static String commentOf(String text) {
        String plain = text.replaceAll("[^ -~]", "?");
        StringBuilder lines = new StringBuilder();
        int start = 0;
        while (start < plain.length()) {
            int end = Math.min(plain.length(), start + COMMENT_WIDTH);
            int space = plain.lastIndexOf(' ', end - 1);
            end = end < plain.length() && space > start ? space + 1 : end;
            lines.append("** ").append(plain.substring(start, end).strip()).append('\n');
            start = end;
        }
        return lines.toString();
    }

    /** CalculiX reads 20 characters of a number, and drops the rest without a word. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new SolverException("a size or a material constant of its solid model is not a finite number");
        }
        return Math.abs(value) < 1e-99 ? "0." : String.format(Locale.ROOT, "%.12E", value);
    }

    /** A name for a set or a material. Its number keeps apart names that differ only in case or in odd characters. */
    String label(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9]", "_").toUpperCase(Locale.ROOT);
        return "S" + ++labelCount + "_" + plain.substring(0, Math.min(plain.length(), LONGEST_LABEL));
    }

    int nodes() {
        return nodeCount;
    }

    int node(double x, double y, double z) {
        nodes.append(++nodeCount + ", " + number(x) + ", " + number(y) + ", " + number(z) + "\n");
        return nodeCount;
    }

    void comment(String text) {
        cards.append(commentOf(text));
    }

    void line(String text) {
        cards.append(text).append('\n');
    }

    void numbers(double... values) {
        wrapped(Arrays.stream(values).mapToObj(Deck::number).toList(), 8, "\n");
    }

    void integers(List<Integer> values) {
        wrapped(values.stream().map(String::valueOf).toList(), 12, "\n");
    }

    void element(int... corners) {
        wrapped(
                IntStream.concat(IntStream.of(++elementCount), Arrays.stream(corners))
                        .mapToObj(String::valueOf)
                        .toList(),
                11,
                ",\n");
    }

    void hold(int node, int first, int last) {
        line("*BOUNDARY\n" + node + ", " + first + ", " + last);
    }

    /** The shares add up to zero. The first is eliminated, so it must be first in no other equation, and not held. */
    void equation(List<Share> shares) {
        line("*EQUATION\n" + shares.size());
        wrapped(
                shares.stream()
                        .map(share -> share.node + ", " + share.freedom + ", " + number(share.factor))
                        .toList(),
                3,
                "\n");
    }

    private void wrapped(List<String> fields, int perLine, String lineBreak) {
        for (int i = 0; i < fields.size(); i++) {
            cards.append(i == 0 ? "" : i % perLine == 0 ? lineBreak : ",").append(fields.get(i));
        }
        cards.append('\n');
    }

    String text() {
        return nodes.toString() + cards;
    }
}
