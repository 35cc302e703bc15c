package dev.whirl.dsl.edit;

import static java.util.Objects.requireNonNull;

import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The text of one statement: where its properties and its braces are, and the smallest changes to them. */
public final class Statement {
    private static final String INDENT = "  ";

    /** A property: its whole text, and that of its value. */
    private record Property(Span whole, Span value) {}

    private final EObject element;
    private final String text;
    private final Map<String, Property> properties = new LinkedHashMap<>();
    private int open = -1;
    private int close = -1;

    public Statement(EObject element) {
        this.element = element;
        text = ((RotorResource) element.eResource()).text();
        // The statement's own keywords, which those of its values and of nested statements are not.
        List<ILeafNode> own = StreamSupport.stream(
                        NodeModelUtils.getNode(element).getLeafNodes().spliterator(), false)
                .filter(leaf ->
                        leaf.getGrammarElement() instanceof Keyword && element.equals(leaf.getSemanticElement()))
                .toList();
        for (int i = 0; i < own.size(); i++) {
            ILeafNode leaf = own.get(i);
            open = leaf.getText().equals("{") ? leaf.getOffset() : open;
            close = leaf.getText().equals("}") ? leaf.getOffset() : close;
            if (open >= 0 && leaf.getText().equals("=")) {
                addProperty(own.get(i - 1), own.subList(i + 1, own.size()));
            }
        }
    }

    private void addProperty(ILeafNode name, List<ILeafNode> following) {
        List<INode> nodes = Words.feature(element, name.getText())
                .map(feature -> NodeModelUtils.findNodesForFeature(element, feature))
                .orElse(List.of());
        if (nodes.isEmpty()) {
            return;
        }
        boolean list = !following.isEmpty() && following.get(0).getText().equals("[");
        Span value = list
                ? new Span(
                        following.get(0).getOffset(),
                        following.stream()
                                .filter(leaf -> leaf.getText().equals("]"))
                                .findFirst()
                                .orElse(following.get(0))
                                .getEndOffset())
                : Span.of(nodes.get(nodes.size() - 1));
        properties.put(name.getText(), new Property(new Span(name.getOffset(), value.end()), value));
    }

    /** The text of a property's value, if it is written. */
    public Optional<String> value(String property) {
        return valueSpan(property).map(span -> span.in(text));
    }

    /** Besides the properties in braces, this knows those of the heading: a position, a subject, a parameter's value. */
    private Optional<Span> valueSpan(String property) {
        if (properties.containsKey(property)) {
            return Optional.of(properties.get(property).value);
        }
        return Words.feature(element, property)
                .flatMap(feature -> NodeModelUtils.findNodesForFeature(element, feature).stream()
                        .findFirst())
                .map(Span::of);
    }

    /** Replaces or adds a property. A blank value removes it. */
    public List<TextChange> set(String property, String value) {
        Optional<Span> old = valueSpan(property);
        if (value.isBlank()) {
            if (old.isPresent() && !properties.containsKey(property)) {
                throw new Refusal("'" + property + "' cannot be left empty");
            }
            return old.isEmpty() ? List.of() : List.of(remove(text, requireNonNull(properties.get(property)).whole));
        }
        if (old.isPresent()) {
            return List.of(new TextChange(old.get(), value.strip()));
        }
        String assignment = property + " = " + value.strip();
        if (close < 0) {
            return List.of(TextChange.insert(Span.of(element).end(), " { " + assignment + " }"));
        }
        return List.of(
                startsLine(text, close)
                        ? append(assignment)
                        : TextChange.insert(
                                endOfContent(),
                                (properties.isEmpty() ? " " : "  ")
                                        + assignment
                                        + (endOfContent() == close ? " " : "")));
    }

    private int endOfContent() {
        int end = close;
        while (isBlank(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** Adds lines at the end of the block. */
    public TextChange append(String lines) {
        String outer = indentAt(text, Span.of(element).start());
        if (startsLine(text, close)) {
            return TextChange.insert(lineStart(text, close), indented(text, lines, outer + INDENT));
        }
        return new TextChange(
                new Span(endOfContent(), close), newline(text) + indented(text, lines, outer + INDENT) + outer);
    }

    /** Adds lines before this statement, and before the comment lines that introduce it. */
    public TextChange prepend(String lines) {
        int start = Span.of(element).start();
        if (!startsLine(text, start)) {
            return TextChange.insert(start, lines.replace('\n', ' ') + " ");
        }
        int line = lineStart(text, start);
        while (line > 0
                && lineStart(text, line - 1) > 0
                && text.substring(lineStart(text, line - 1), line)
                        .stripLeading()
                        .startsWith("//")) {
            line = lineStart(text, line - 1);
        }
        return TextChange.insert(line, indented(text, lines, indentAt(text, start)));
    }

    /** Adds lines at the end of a file, after an empty one. */
    public static TextChange appendTo(String text, String lines) {
        String gap = text.isBlank() ? "" : newline(text).repeat(text.endsWith("\n") ? 1 : 2);
        return TextChange.insert(text.length(), gap + indented(text, lines, ""));
    }

    /** Removes this statement. A comment beside it stays. */
    public TextChange delete() {
        return remove(text, Span.of(element));
    }

    private static TextChange remove(String text, Span span) {
        int end = span.end();
        if (end < text.length() && ",;".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        int after = end;
        while (after < text.length() && isBlank(text.charAt(after))) {
            after++;
        }
        if (!startsLine(text, span.start())) {
            int start = span.start();
            while (isBlank(text.charAt(start - 1))) {
                start--;
            }
            boolean first = text.charAt(start - 1) == '{'
                    && !text.startsWith("}", after)
                    && !text.startsWith("\n", after)
                    && !text.startsWith("\r", after);
            return new TextChange(first ? new Span(span.start(), after) : new Span(start, end), "");
        }
        int breaks = text.startsWith("\r\n", after) ? 2 : text.startsWith("\n", after) ? 1 : 0;
        return new TextChange(
                breaks > 0 || after == text.length()
                        ? new Span(lineStart(text, span.start()), after + breaks)
                        : new Span(span.start(), after),
                "");
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t';
    }

    private static int lineStart(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    private static boolean startsLine(String text, int offset) {
        return text.substring(lineStart(text, offset), offset).isBlank();
    }

    /** The white space that the line of an offset starts with. */
    public static String indentAt(String text, int offset) {
        String line = text.substring(lineStart(text, offset), offset);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    public static String newline(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }

    private static String indented(String text, String lines, String indent) {
        return Arrays.stream(lines.split("\n", -1))
                .map(line -> (line.isEmpty() ? "" : indent + line) + newline(text))
                .collect(Collectors.joining());
    }
}
