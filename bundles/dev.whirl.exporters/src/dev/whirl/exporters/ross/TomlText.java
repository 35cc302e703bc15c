package dev.whirl.exporters.ross;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Writes the tables of a ROSS file in the plain TOML that its parser takes. */
final class TomlText {
    private final StringBuilder text = new StringBuilder();

    TomlText(String comment) {
        text.append("# ").append(comment.replaceAll("\\p{C}", " ")).append("\n\n[parameters]\n");
    }

    TomlText element(String kind, String tag) {
        text.append("\n[").append(quoted(kind + "_" + tag)).append("]\n");
        return set("tag", tag);
    }

    /** The table of a shaft element's material, which follows the element's own keys. */
    TomlText material(String tag) {
        text.append("\n[").append(quoted("ShaftElement_" + tag)).append(".material]\n");
        return this;
    }

    TomlText set(String key, String value) {
        return line(key, quoted(value));
    }

    TomlText set(String key, boolean value) {
        return line(key, Boolean.toString(value));
    }

    TomlText set(String key, int value) {
        return line(key, Integer.toString(value));
    }

    TomlText set(String key, double value) {
        return line(key, number(value));
    }

    TomlText set(String key, DoubleStream values) {
        return line(key, values.mapToObj(TomlText::number).collect(Collectors.joining(", ", "[", "]")));
    }

    String text() {
        return text.toString();
    }

    private TomlText line(String key, String value) {
        text.append(key).append(" = ").append(value).append('\n');
        return this;
    }

    /** Always a float, because the parser refuses a list that mixes floats and integers. */
    private static String number(double value) {
        return Double.toString(
                        BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue())
                .replace('E', 'e');
    }

    private static String quoted(String value) {
        return '"' + value.replaceAll("[\\p{C}\"\\\\.\\[\\]=#]", "_") + '"';
    }
}
