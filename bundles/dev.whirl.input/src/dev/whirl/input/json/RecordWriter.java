package dev.whirl.input.json;

import com.google.gson.JsonPrimitive;
import dev.whirl.input.Code;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes records as JSON. A number that is not finite becomes null. */
public final class RecordWriter {
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();

    private RecordWriter() {}

    /** Indented JSON, with each array of numbers on one line. */
    public static String write(Object value) {
        RecordWriter writer = new RecordWriter();
        writer.value(value, "\n");
        return writer.text.append('\n').toString();
    }

    private void value(@Nullable Object value, String newline) {
        if (value instanceof Double number) {
            number(number);
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            text.append(value);
        } else if (value instanceof String string) {
            text.append(new JsonPrimitive(string));
        } else if (value instanceof Code code) {
            value(code.toString(), newline);
        } else if (value instanceof Enum<?> constant) {
            value(Keys.of(constant), newline);
        } else if (value instanceof double[] numbers) {
            text.append('[');
            for (int i = 0; i < numbers.length; i++) {
                text.append(i == 0 ? "" : ", ");
                number(numbers[i]);
            }
            text.append(']');
        } else if (value instanceof List<?> list) {
            enclose('[', list, item -> value(item, newline + INDENT), ']', newline);
        } else {
            Map<?, ?> members = value instanceof Map<?, ?> map ? map : members(value);
            enclose(
                    '{',
                    members.entrySet(),
                    member -> {
                        value(member.getKey(), newline);
                        text.append(": ");
                        value(member.getValue(), newline + INDENT);
                    },
                    '}',
                    newline);
        }
    }

    private <T> void enclose(char open, Collection<T> items, Consumer<T> writer, char close, String newline) {
        text.append(open);
        String separator = "";
        for (T item : items) {
            text.append(separator).append(newline).append(INDENT);
            writer.accept(item);
            separator = ",";
        }
        text.append(items.isEmpty() ? "" : newline).append(close);
    }

    private void number(double number) {
        if (Double.isFinite(number)) {
            text.append(number + 0.0);
        } else {
            text.append("null");
        }
    }

    private static Map<String, @Nullable Object> members(Object record) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        Keys.kind(record.getClass()).ifPresent(kind -> members.put("kind", kind));
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Object value = component.getAccessor().invoke(record);
                if (component.isAnnotationPresent(Inline.class)) {
                    members(value).forEach(members::putIfAbsent);
                } else if (!component.isAnnotationPresent(Omissible.class)
                        || !(value == null || List.of().equals(value))) {
                    members.put(Keys.of(component), value);
                    FormerKey former = component.getAnnotation(FormerKey.class);
                    if (former != null) {
                        members.put(former.value(), value);
                    }
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("cannot read " + component, e);
            }
        }
        return members;
    }
}
