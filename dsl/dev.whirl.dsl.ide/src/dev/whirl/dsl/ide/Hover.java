package dev.whirl.dsl.ide;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.StatementKind;
import dev.whirl.dsl.Words;
import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.units.Units;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.model.Expression;
import dev.whirl.model.Lamina;
import dev.whirl.model.Named;
import dev.whirl.model.Part;
import dev.whirl.model.Taper;
import dev.whirl.model.Value;
import dev.whirl.model.WallMaterial;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/** What the word under the pointer means, and what it comes to. */
public final class Hover {
    private Hover() {}

    /** Plain text, in paragraphs. */
    public static Optional<String> at(ParsedDesign design, int offset) {
        Optional<Named> named = Navigation.targetAt(design, offset);
        if (named.isPresent()) {
            return Optional.of(describe(design, named.get()));
        }
        ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(
                design.resource().getParseResult().getRootNode(), offset);
        if (leaf == null || leaf.isHidden()) {
            return Optional.empty();
        }
        EObject element = leaf.getSemanticElement();
        if (element instanceof Expression expression) {
            Expression whole = expression;
            while (whole.eContainer() instanceof Expression outer) {
                whole = outer;
            }
            return value(design, whole).map(value -> "= " + value);
        }
        if (element == null || !(leaf.getGrammarElement() instanceof Keyword)) {
            return Optional.empty();
        }
        if (RotorLanguage.vocabulary()
                        .keywordOf(element)
                        .filter(leaf.getText()::equals)
                        .isPresent()
                && leaf.getOffset() == Span.of(element).start()) {
            return Optional.of(EcoreUtil.getDocumentation(element.eClass()));
        }
        return Words.feature(element, leaf.getText())
                .map(feature -> StatementKind.of(element).documentationOf(feature)
                        + value(design, element.eGet(feature))
                                .map(value -> "\n\n= " + value)
                                .orElse(""));
    }

    private static Optional<String> value(ParsedDesign design, @Nullable Object value) {
        if (value instanceof Taper taper) {
            return value(design, taper.getStart())
                    .map(start -> start
                            + value(design, taper.getEnd())
                                    .map(end -> " to " + end)
                                    .orElse(""));
        }
        return value instanceof Expression expression
                ? design.evaluator()
                        .evaluate(expression)
                        .filter(known -> Double.isFinite(known.value()))
                        .map(Units::show)
                : Optional.empty();
    }

    /** What a name stands for: a parameter's value, a part's position, a material's text. */
    static String describe(ParsedDesign design, Named named) {
        String heading = Words.describe(named);
        if (named instanceof Value value) {
            return heading
                    + design.evaluator()
                            .valueOf(value)
                            .map(quantity -> (named instanceof Part ? " at " : " = ") + Units.show(quantity))
                            .orElse("");
        }
        boolean material = named instanceof WallMaterial || named instanceof Lamina;
        return heading + "\n\n"
                + (material
                        ? NodeModelUtils.getTokenText(NodeModelUtils.getNode(named))
                        : EcoreUtil.getDocumentation(named.eClass()));
    }
}
