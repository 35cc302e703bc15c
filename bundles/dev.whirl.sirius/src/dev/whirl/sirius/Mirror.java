package dev.whirl.sirius;

import dev.whirl.model.Design;
import dev.whirl.model.Named;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Keeps the identity of elements, which diagrams hold on to: by name in a file, and through each change of the text. */
final class Mirror {
    private final IdentityHashMap<EObject, EObject> kept = new IdentityHashMap<>();

    private Mirror() {}

    /** Such as {@code /declarations:tail/shaft/tubes:drive}. Only what has no name of its own is counted. */
    static String path(EObject element) {
        return element.eContainer() == null
                ? "/"
                : (element.eContainer().eContainer() == null ? "" : path(element.eContainer())) + "/" + step(element);
    }

    private static String step(EObject element) {
        EStructuralFeature feature = element.eContainingFeature();
        if (!feature.isMany()) {
            return feature.getName();
        }
        List<?> siblings = (List<?>) element.eContainer().eGet(feature);
        String name = nameOf(element);
        long before = siblings.stream()
                .takeWhile(other -> !other.equals(element))
                .filter(other -> nameOf(other).equals(name))
                .count();
        return feature.getName() + ":" + URI.encodeFragment(name, false) + (before == 0 ? "" : ":" + before);
    }

    private static String nameOf(Object element) {
        return element instanceof Named named && named.getName() != null ? named.getName() : "";
    }

    static @Nullable EObject find(EObject root, String path) {
        EObject found = root;
        for (String step : path.split("/", -1)) {
            if (found != null && !step.isEmpty()) {
                found = found.eContents().stream()
                        .filter(child -> step(child).equals(step))
                        .findFirst()
                        .orElse(null);
            }
        }
        return found;
    }

    /** Makes a model equal to another, of which it takes the new elements. Its text stays. */
    static void update(Design old, Design fresh) {
        fresh.setSource(old.getSource());
        Mirror mirror = new Mirror();
        List<EObject> all = EcoreUtil2.eAllOfType(fresh, EObject.class);
        mirror.match(old, fresh);
        // From the leaves, while each fresh element still has its children.
        Collections.reverse(all);
        all.forEach(mirror::transfer);
    }

    private static List<EObject> values(EObject element, EReference reference) {
        return (reference.isMany()
                        ? ((List<?>) element.eGet(reference)).stream()
                        : Stream.ofNullable(element.eGet(reference)))
                .map(EObject.class::cast)
                .toList();
    }

    /** By name first. What is left pairs up in order, which covers a new name. */
    private void match(EObject old, EObject fresh) {
        kept.put(fresh, old);
        for (EReference containment : fresh.eClass().getEAllContainments()) {
            List<EObject> open = new ArrayList<>(values(old, containment));
            for (boolean byName : List.of(true, false)) {
                for (EObject child : values(fresh, containment)) {
                    open.stream()
                            .filter(other -> !kept.containsKey(child)
                                    && other.eClass().equals(child.eClass())
                                    && (!byName || nameOf(other).equals(nameOf(child))))
                            .findFirst()
                            .ifPresent(other -> {
                                open.remove(other);
                                match(other, child);
                            });
                }
            }
        }
    }

    private void transfer(EObject fresh) {
        EObject target = kept.getOrDefault(fresh, fresh);
        for (EStructuralFeature feature : fresh.eClass().getEAllStructuralFeatures()) {
            if (feature instanceof EReference reference && reference.isMany()) {
                @SuppressWarnings("unchecked")
                EList<EObject> list = (EList<EObject>) target.eGet(reference);
                ECollections.setEList(
                        list,
                        values(fresh, reference).stream()
                                .map(value -> kept.getOrDefault(value, value))
                                .toList());
                continue;
            }
            Object value = fresh.eGet(feature) instanceof EObject object
                    ? kept.getOrDefault(object, object)
                    : fresh.eGet(feature);
            if (feature.isUnsettable() && !fresh.eIsSet(feature)) {
                target.eUnset(feature);
            } else if (!Objects.equals(value, target.eGet(feature))
                    || fresh.eIsSet(feature) != target.eIsSet(feature)) {
                target.eSet(feature, value);
            }
        }
    }
}
