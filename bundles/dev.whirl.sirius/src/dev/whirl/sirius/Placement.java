package dev.whirl.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;

/** Puts the nodes of a file's diagrams where {@link Geometry} says. It knows Sirius's and GMF's models by their features' names. */
final class Placement {
    private final List<EObject> diagrams = new ArrayList<>();
    private final List<Runnable> steps = new ArrayList<>();

    Placement(DiagramResource resource) {
        for (Resource other : List.copyOf(resource.getResourceSet().getResources())) {
            for (EObject diagram : other.getContents()) {
                if (diagram.eClass().getName().equals("DSemanticDiagram")
                        && get(diagram, "target")
                                .filter(root -> resource.equals(root.eResource()))
                                .isPresent()) {
                    diagrams.add(diagram);
                    Geometry geometry = new Geometry(get(diagram, "target").orElseThrow());
                    list(diagram, "ownedAnnotationEntries").stream()
                            .flatMap(entry -> get(entry, "data").stream())
                            .filter(data -> data.eClass().getName().equals("Diagram"))
                            .forEach(notation -> {
                                plan(list(notation, "children"), geometry);
                                list(notation, "edges").forEach(this::straighten);
                            });
                }
            }
        }
    }

    List<EObject> diagrams() {
        return diagrams;
    }

    boolean isDone() {
        return steps.isEmpty();
    }

    void apply() {
        steps.forEach(Runnable::run);
    }

    private static Optional<EObject> get(EObject element, String name) {
        return Optional.ofNullable(element.eClass().getEStructuralFeature(name))
                .map(element::eGet)
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast);
    }

    @SuppressWarnings("unchecked")
    private static EList<EObject> list(EObject element, String name) {
        return (EList<EObject>) element.eGet(element.eClass().getEStructuralFeature(name));
    }

    private void plan(EList<EObject> nodes, Geometry geometry) {
        Map<EObject, Integer> depths = new HashMap<>();
        for (EObject node : nodes) {
            Optional<EObject> view = get(node, "element");
            view.flatMap(each -> get(each, "actualMapping"))
                    .filter(mapping -> !mapping.eIsProxy())
                    .flatMap(mapping -> get(view.get(), "target")
                            .flatMap(target -> geometry.of(
                                    (String) mapping.eGet(mapping.eClass().getEStructuralFeature("name")), target)))
                    .ifPresent(box -> {
                        depths.put(node, box.depth());
                        move(node, Map.of("x", box.x(), "y", box.y(), "width", box.width(), "height", box.height()));
                        // The first child is the label, where that stands outside.
                        if (box.labelled()) {
                            list(node, "children").stream()
                                    .limit(1)
                                    .forEach(label -> move(label, Map.of("x", box.width() + 1, "y", box.labelY())));
                        }
                    });
        }
        List<EObject> sorted = nodes.stream()
                .sorted(Comparator.comparing(node -> depths.getOrDefault(node, Integer.MAX_VALUE)))
                .toList();
        if (!sorted.equals(nodes)) {
            steps.add(() -> ECollections.setEList(nodes, sorted));
        }
    }

    /** An edge without anchors and bends runs from centre to centre. */
    private void straighten(EObject edge) {
        for (String anchor : List.of("sourceAnchor", "targetAnchor")) {
            if (get(edge, anchor).isPresent()) {
                steps.add(() -> edge.eUnset(edge.eClass().getEStructuralFeature(anchor)));
            }
        }
        get(edge, "bendpoints").ifPresent(bends -> {
            EStructuralFeature points = bends.eClass().getEStructuralFeature("points");
            if (!List.of().equals(bends.eGet(points))) {
                steps.add(() -> bends.eSet(points, List.of()));
            }
        });
    }

    private void move(EObject node, Map<String, Integer> wanted) {
        get(node, "layoutConstraint")
                .ifPresent(bounds -> wanted.forEach((name, value) -> {
                    EStructuralFeature feature = bounds.eClass().getEStructuralFeature(name);
                    if (feature != null && !value.equals(bounds.eGet(feature))) {
                        steps.add(() -> bounds.eSet(feature, value));
                    }
                }));
    }
}
