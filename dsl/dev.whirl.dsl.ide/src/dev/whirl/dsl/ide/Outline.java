package dev.whirl.dsl.ide;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.SourceLocation;
import dev.whirl.dsl.edit.Span;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.model.Import;
import dev.whirl.model.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;

/** A statement and those inside it. */
public record Outline(String keyword, String name, Span whole, Span nameSpan, List<Outline> children) {
    public static List<Outline> of(ParsedDesign design) {
        return inside(design.resource().design());
    }

    private static List<Outline> inside(EObject parent) {
        List<Outline> entries = new ArrayList<>();
        for (EObject element : parent.eContents()) {
            RotorLanguage.vocabulary().keywordOf(element).ifPresent(keyword -> {
                String name = element instanceof Named named
                        ? named.getName()
                        : element instanceof Import statement ? statement.getPath() : null;
                Span whole = Span.of(element);
                entries.add(new Outline(
                        keyword,
                        Objects.requireNonNullElse(name, ""),
                        whole,
                        name != null && element instanceof Named
                                ? Span.of(SourceLocation.of(element))
                                : new Span(whole.start(), Math.min(whole.end(), whole.start() + keyword.length())),
                        inside(element)));
            });
        }
        entries.sort(Comparator.comparingInt(entry -> entry.whole.start()));
        return entries;
    }

    public String label() {
        return (keyword + " " + name).strip();
    }
}
