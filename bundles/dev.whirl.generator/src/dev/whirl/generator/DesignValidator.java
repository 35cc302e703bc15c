package dev.whirl.generator;

import dev.whirl.dsl.RotorResource;
import dev.whirl.input.Diagnostic;
import dev.whirl.model.Design;
import dev.whirl.model.RotorPackage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives EMF's {@code Diagnostician} the messages of {@code whirl check}, each on the statement that it is about. A
 * message's data are that statement and Whirl's own diagnostic. The checks place their messages in a text, so a model
 * that has none gets a warning that it is not checked.
 */
public final class DesignValidator implements EValidator {
    private static final String SOURCE = "dev.whirl";

    private DesignValidator() {}

    /** {@link Designs} does this whenever it reads a text, so that a run of a solver input never starts EMF. */
    public static synchronized void register() {
        EValidator.Registry.INSTANCE.putIfAbsent(RotorPackage.eINSTANCE, new DesignValidator());
    }

    @Override
    public boolean validate(EObject element, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        return validate(element.eClass(), element, chain, context);
    }

    @Override
    public boolean validate(
            EClass type, EObject element, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        Findings findings = findingsFor(element, context == null ? new HashMap<>() : context);
        List<BasicDiagnostic> own = findings.byElement.getOrDefault(element, List.of());
        if (chain != null) {
            own.forEach(chain::add);
        }
        return own.stream().noneMatch(each -> each.getSeverity() == BasicDiagnostic.ERROR);
    }

    /** The metamodel's data types are enums, which have no constraints. */
    @Override
    public boolean validate(
            EDataType type,
            @Nullable Object value,
            @Nullable DiagnosticChain chain,
            @Nullable Map<Object, Object> context) {
        return true;
    }

    /** The checks run once for a design, however many of its elements one validation visits. */
    private record Findings(EObject root, Map<EObject, List<BasicDiagnostic>> byElement) {}

    private static Findings findingsFor(EObject element, Map<Object, Object> context) {
        EObject root = EcoreUtil.getRootContainer(element);
        if (context.get(Findings.class) instanceof Findings known && known.root.equals(root)) {
            return known;
        }
        Findings findings = new Findings(
                root,
                parse(root)
                        .map(parsed -> place(parsed, root))
                        .orElseGet(() -> Map.of(
                                element,
                                List.of(new BasicDiagnostic(
                                        BasicDiagnostic.WARNING,
                                        SOURCE,
                                        0,
                                        "not checked: this model has no .rotor text",
                                        new Object[] {element})))));
        context.put(Findings.class, findings);
        return findings;
    }

    /** A parsed model is checked as it is now, and a diagram's mirror by the text that it carries. */
    private static Optional<ParsedDesign> parse(EObject root) {
        if (!(root instanceof Design design)) {
            return Optional.empty();
        }
        URI uri = design.eResource() == null ? null : design.eResource().getURI();
        URI resolved = uri == null ? null : CommonPlugin.resolve(uri);
        Path file = Path.of(resolved != null && resolved.isFile() ? resolved.toFileString() : "design.rotor");
        if (design.eResource() instanceof RotorResource resource && resource.getParseResult() != null) {
            boolean allWritten = EcoreUtil2.eAllContentsAsList(design).stream()
                    .allMatch(element -> NodeModelUtils.getNode(element) != null);
            return allWritten ? Optional.of(Designs.generate(resource, file, Map.of(), Map.of())) : Optional.empty();
        }
        return Optional.ofNullable(design.getSource()).map(text -> Designs.open(text, file));
    }

    /** What no statement owns goes to the root, as does everything while the text does not parse. */
    private static Map<EObject, List<BasicDiagnostic>> place(ParsedDesign parsed, EObject root) {
        Map<EObject, List<BasicDiagnostic>> byElement = new HashMap<>();
        for (Diagnostic found : parsed.diagnostics()) {
            EObject owner = parsed.statementAt(parsed.spanOf(found).start())
                    .filter(statement -> !parsed.hasSyntaxErrors())
                    .map(statement -> EcoreUtil.getEObject(
                            root,
                            EcoreUtil.getRelativeURIFragmentPath(
                                    parsed.resource().design(), statement)))
                    .orElse(root);
            byElement
                    .computeIfAbsent(owner, unused -> new ArrayList<>())
                    .add(new BasicDiagnostic(
                            found.isError() ? BasicDiagnostic.ERROR : BasicDiagnostic.WARNING,
                            SOURCE,
                            0,
                            found.message() + " [" + found.code() + "]",
                            new Object[] {owner, found}));
        }
        return byElement;
    }
}
