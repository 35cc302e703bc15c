package dev.whirl.input.json;

import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** How Java names are spelled in JSON. */
public final class Keys {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    private Keys() {}

    /** {@code outerDiameter} becomes {@code outer_diameter}, and {@code peakXTime} becomes {@code peak_x_time}. */
    public static String snakeCase(String name) {
        return WORD_START.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The key of a record component: its name, and its unit. */
    public static String of(RecordComponent component) {
        Si unit = component.getAnnotation(Si.class);
        return snakeCase(component.getName()) + (unit == null ? "" : "_" + unit.value());
    }

    /** The kind of a record that has one. */
    public static Optional<String> kind(Class<?> type) {
        return Optional.ofNullable(type.getAnnotation(Kind.class)).map(Kind::value);
    }
}
