package dev.whirl.dsl.scoping;

import dev.whirl.model.Declaration;
import dev.whirl.model.Design;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.EcoreUtil2;

/**
 * A copy of a design that refers to nothing outside itself. A name that is unknown is left unset.
 *
 * @param lenders the originals of the copy's borrowed declarations
 */
public record SelfContained(Design copy, List<Declaration> lenders) {
    public static SelfContained of(Design design) {
        List<Declaration> lenders = new ArrayList<>();
        for (int i = -1; i < lenders.size(); i++) {
            for (EObject user : EcoreUtil2.eAllOfType(i < 0 ? design : lenders.get(i), EObject.class)) {
                user.eCrossReferences().stream()
                        .filter(target -> !target.eIsProxy() && !EcoreUtil.isAncestor(design, target))
                        .map(target -> EcoreUtil2.getContainerOfType(target, Declaration.class))
                        .filter(lender -> !lenders.contains(lender))
                        .forEachOrdered(lenders::add);
            }
        }
        EcoreUtil.Copier copier = new EcoreUtil.Copier(true, false);
        Design copy = (Design) copier.copy(design);
        copy.getBorrowed().addAll(copier.copyAll(lenders));
        copier.copyReferences();
        return new SelfContained(copy, lenders);
    }

    public String toXmi() {
        XMLResource resource = new XMIResourceImpl(URI.createURI("design.xmi"));
        resource.setEncoding("UTF-8");
        resource.getContents().add(EcoreUtil.copy(copy));
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
