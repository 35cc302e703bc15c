package dev.whirl.generator;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.edit.Lines;
import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.units.Evaluator;
import dev.whirl.input.CheckedInput;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Origin;
import dev.whirl.input.SolverInput;
import dev.whirl.model.Expression;
import dev.whirl.model.Layup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A text as an editor needs it: with its model, its values and its faults. It is for one thread at a time.
 *
 * @param draft the solver input as far as it could be built; where there are errors it holds NaN
 * @param elements the model's elements by the places that the solver input remembers
 * @param settings the values for parameters that it was read with, in their order
 * @param tables those that have been read, by the URI of their bearing
 */
public record ParsedDesign(
        String text,
        Path file,
        RotorResource resource,
        Evaluator evaluator,
        SolverInput draft,
        List<Diagnostic> diagnostics,
        boolean hasSyntaxErrors,
        Map<Origin, EObject> elements,
        Map<String, String> settings,
        Map<String, TableFile> tables) {
    public CheckedInput checked() {
        return CheckedInput.of(draft, diagnostics);
    }

    /** Whether a place lies in this text, and not in a file that it imports. */
    public boolean holds(Origin origin) {
        return origin.file().equals(file.toString());
    }

    /** The innermost statement that an offset lies in or touches. */
    public Optional<EObject> statementAt(int offset) {
        EObject found = null;
        for (EObject element : EcoreUtil2.eAllContentsAsList(resource.design())) {
            INode node = NodeModelUtils.getNode(element);
            if (node != null
                    && node.getOffset() <= offset
                    && offset <= node.getEndOffset()
                    && RotorLanguage.vocabulary().keywordOf(element).isPresent()) {
                found = element;
            }
        }
        return Optional.ofNullable(found);
    }

    /** The text that a diagnostic is about: the whole value that starts at its place. One from an import marks the first import. */
    public Span spanOf(Diagnostic diagnostic) {
        if (!holds(diagnostic.origin())) {
            return resource.design().getImports().stream()
                    .findFirst()
                    .map(Span::of)
                    .orElse(new Span(0, 0));
        }
        int offset = Math.min(
                text.length(),
                new Lines(text)
                        .offset(
                                diagnostic.origin().line() - 1,
                                diagnostic.origin().column() - 1));
        ILeafNode leaf =
                NodeModelUtils.findLeafNodeAtOffset(resource.getParseResult().getRootNode(), offset);
        if (leaf == null) {
            return new Span(offset, offset);
        }
        Span span = new Span(offset, leaf.getEndOffset());
        for (EObject value = leaf.getSemanticElement();
                !leaf.isHidden()
                        && !hasSyntaxErrors
                        && (value instanceof Expression || value instanceof Layup)
                        && Span.of(value).start() == offset;
                value = value.eContainer()) {
            span = Span.of(value);
        }
        return span;
    }
}
