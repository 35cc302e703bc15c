package dev.whirl.dsl.edit;

import dev.whirl.dsl.SourceLocation;
import dev.whirl.dsl.syntax.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A stretch of text, from one offset up to another. */
public record Span(int start, int end) {
    public static Span of(EObject element) {
        return of(NodeModelUtils.findActualNodeFor(element));
    }

    public static Span of(INode node) {
        return new Span(node.getOffset(), node.getEndOffset());
    }

    public static Span of(Token token) {
        return new Span(token.offset(), token.offset() + token.text().length());
    }

    public static Span of(SourceLocation place) {
        return new Span(place.offset(), place.offset() + place.length());
    }

    public int length() {
        return end - start;
    }

    public String in(String text) {
        return text.substring(start, end);
    }

    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
