package dev.whirl.dsl.edit;

import dev.whirl.dsl.StatementKind;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Fills in the slots of the metamodel's templates, for completion and for the palettes. */
public final class Templates {
    private static final Pattern SLOT = Pattern.compile("\\$(\\w+)");

    private static final Map<String, String> DEFAULTS = Map.of(
            "position",
            "0.1 m",
            "end",
            "0.2 m",
            "length",
            "20 mm",
            "diameter",
            "200 mm",
            "material",
            "steel",
            "sensor",
            "sensor1",
            "actuator",
            "magnetic_actuator1",
            "subject",
            "rotor1",
            "hardware",
            "hardware1",
            "gains",
            "kp = 5000 V/m  kd = 10 V*s/m");

    private Templates() {}

    /** The statement, with a name that the text does not use yet. */
    public static String of(String keyword, String text, Map<String, String> values) {
        return SLOT.matcher(StatementKind.of(keyword).template())
                .replaceAll(slot -> Matcher.quoteReplacement(
                        slot.group(1).equals("name")
                                ? freeName(keyword, text)
                                : values.getOrDefault(slot.group(1), DEFAULTS.get(slot.group(1)))));
    }

    public static String freeName(String keyword, String text) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> keyword + number)
                .filter(name ->
                        !Pattern.compile("\\b" + name + "\\b").matcher(text).find())
                .findFirst()
                .orElseThrow();
    }

    /** The value that a statement's example gives a property, if it gives one. */
    public static Optional<String> valueOf(String keyword, String property) {
        Matcher value = Pattern.compile("\\b" + property + " = (.*?)(  | }|\n)").matcher(of(keyword, "", Map.of()));
        return value.find() ? Optional.of(value.group(1)) : Optional.empty();
    }
}
