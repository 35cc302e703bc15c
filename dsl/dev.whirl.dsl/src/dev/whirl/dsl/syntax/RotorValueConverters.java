package dev.whirl.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Terminals are kept as they are spelled, but for the quotes round a string. There are no escapes. */
public class RotorValueConverters implements IValueConverterService {
    @Override
    public @Nullable Object toValue(String text, String rule, INode node) {
        if (text == null || text.startsWith("<missing ")) {
            return null;
        }
        return rule.endsWith("STRING") ? text.substring(1, text.length() - 1) : text;
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? "\"" + value + "\"" : value.toString();
    }
}
