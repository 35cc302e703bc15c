package dev.whirl.dsl.ide;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.edit.Statement;
import dev.whirl.dsl.edit.Templates;
import dev.whirl.dsl.edit.TextChange;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.input.Diagnostic;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Mends for the common mistakes. What a message offers in words, a fix does. */
public final class QuickFixes {
    private static final Pattern NEAREST = Pattern.compile("'([^']*)'; did you mean '([^']*)'\\?");
    private static final Pattern NEEDED = Pattern.compile(" needs (\\w+)(?: or (\\w+))?$");
    private static final Pattern UNITS = Pattern.compile(" must be [^(]*\\((.*)\\), but");

    public record Fix(String label, List<TextChange> changes) {}

    private QuickFixes() {}

    public static List<Fix> of(ParsedDesign design, Diagnostic diagnostic) {
        if (!design.holds(diagnostic.origin())) {
            return List.of();
        }
        Span span = design.spanOf(diagnostic);
        String marked = span.in(design.text());
        Matcher nearest = NEAREST.matcher(diagnostic.message());
        if (nearest.find()) {
            return replacements(span, marked, nearest.group(1), List.of(nearest.group(2)));
        }
        Matcher units = UNITS.matcher(diagnostic.message());
        Matcher needed = NEEDED.matcher(diagnostic.message());
        return switch (diagnostic.code()) {
            case MISSING_UNIT ->
                !units.find()
                        ? List.of()
                        : Arrays.stream(units.group(1).split(", "))
                                .map(unit -> new Fix(
                                        "Add the unit " + unit,
                                        List.of(new TextChange(
                                                span,
                                                marked.matches("-?[\\d.eE+-]+") && !marked.matches(".*[\\d.][-+].*")
                                                        ? marked + " " + unit
                                                        : "(" + marked + ") * 1 " + unit))))
                                .toList();
            case AMBIGUOUS_UNIT ->
                marked.contains("mN")
                        ? replacements(span, marked, "mN", List.of("MN"))
                        : replacements(span, marked, marked.contains("lbs") ? "lbs" : "lb", List.of("lbm", "lbf"));
            case SYNTAX ->
                marked.matches("\\d+,\\d+")
                        ? List.of(new Fix(
                                "Write " + marked.replace(',', '.'),
                                List.of(new TextChange(span, marked.replace(',', '.')))))
                        : List.of();
            case MISSING_PROPERTY ->
                needed.find()
                        ? additions(
                                design,
                                span,
                                Stream.of(needed.group(1), needed.group(2))
                                        .filter(Objects::nonNull)
                                        .toList())
                        : List.of();
            default -> List.of();
        };
    }

    private static List<Fix> replacements(Span span, String marked, String wrong, List<String> choices) {
        Matcher word = Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(wrong) + "(?![\\p{L}_])")
                .matcher(marked);
        if (!word.find()) {
            return List.of();
        }
        return choices.stream()
                .map(right -> new Fix(
                        "Change to '" + right + "'",
                        List.of(new TextChange(
                                new Span(span.start() + word.start(), span.start() + word.end()), right))))
                .toList();
    }

    private static List<Fix> additions(ParsedDesign design, Span span, List<String> properties) {
        EObject element = design.statementAt(span.start()).orElse(null);
        if (element == null || design.hasSyntaxErrors()) {
            return List.of();
        }
        String keyword = RotorLanguage.vocabulary().keywordOf(element).orElseThrow();
        return properties.stream()
                .flatMap(property -> Templates.valueOf(keyword, property)
                        .map(value ->
                                new Fix("Add " + property + " = " + value, new Statement(element).set(property, value)))
                        .stream())
                .toList();
    }
}
