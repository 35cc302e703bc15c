package dev.whirl.dsl;

import dev.whirl.model.Named;
import dev.whirl.model.RotorPackage;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LineAndColumn;
import org.jspecify.annotations.Nullable;

/** A stretch of a file's text. Lines and columns count from 1. */
public record SourceLocation(URI file, int offset, int length, int line, int column) {
    public static SourceLocation of(Resource resource, int offset, int length) {
        ICompositeNode root = ((XtextResource) resource).getParseResult().getRootNode();
        int start = Math.max(0, Math.min(offset, root.getTotalLength()));
        LineAndColumn at = NodeModelUtils.getLineAndColumn(root, start);
        return new SourceLocation(resource.getURI(), start, length, at.getLine(), at.getColumn());
    }

    /** The place of an element's name, or of the whole element if it has none. */
    public static SourceLocation of(EObject element) {
        return of(element, element instanceof Named ? RotorPackage.Literals.NAMED__NAME : null);
    }

    /** The place of a property's value, or that of the element if the property is not written. */
    public static SourceLocation of(EObject element, @Nullable EStructuralFeature feature) {
        List<INode> nodes = feature == null ? List.of() : NodeModelUtils.findNodesForFeature(element, feature);
        if (nodes.isEmpty() && element instanceof Named && !RotorPackage.Literals.NAMED__NAME.equals(feature)) {
            return of(element);
        }
        INode node = nodes.isEmpty() ? NodeModelUtils.getNode(element) : nodes.get(nodes.size() - 1);
        return node == null
                ? of(element.eResource(), 0, 0)
                : of(element.eResource(), node.getOffset(), node.getLength());
    }
}
