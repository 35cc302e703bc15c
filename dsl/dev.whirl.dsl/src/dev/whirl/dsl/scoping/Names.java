package dev.whirl.dsl.scoping;

import dev.whirl.model.Analysis;
import dev.whirl.model.Design;
import dev.whirl.model.Named;
import dev.whirl.model.Part;
import dev.whirl.model.Rotor;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** Finds what a name refers to. */
public final class Names {
    private Names() {}

    /**
     * What can be named at a place, in groups, of which an earlier one hides the later ones: the rotor's parts, the
     * file, its imports, and the library. A group is only loaded when it is asked for.
     */
    public static List<Supplier<List<Named>>> visible(EObject context, EClass type) {
        Design design = EcoreUtil2.getContainerOfType(context, Design.class);
        return List.of(
                () -> ofType(partsInReach(context).stream(), type),
                () -> ofType(design.getDeclarations().stream(), type),
                () -> ofType(
                        Imports.closure(design).stream()
                                .skip(1)
                                .flatMap(imported -> imported.getDeclarations().stream())
                                .filter(declaration -> !(declaration instanceof Analysis)),
                        type),
                () -> ofType(Imports.library(context.eResource().getResourceSet()).getDeclarations().stream(), type));
    }

    private static List<Named> ofType(Stream<? extends Named> candidates, EClass type) {
        return candidates
                .filter(candidate -> candidate.getName() != null && type.isInstance(candidate))
                .map(Named.class::cast)
                .toList();
    }

    /** A position may name the other parts of its rotor. */
    private static List<Part> partsInReach(EObject context) {
        Part part = EcoreUtil2.getContainerOfType(context, Part.class);
        if (part == null || part.getPosition() == null || !EcoreUtil.isAncestor(part.getPosition(), context)) {
            return List.of();
        }
        return ((Rotor) part.eContainer())
                .getParts().stream().filter(other -> !other.equals(part)).toList();
    }
}
