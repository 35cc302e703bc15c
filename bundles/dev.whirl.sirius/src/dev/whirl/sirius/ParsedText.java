package dev.whirl.sirius;

import dev.whirl.dsl.scoping.SelfContained;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.generator.disk.WatchedDesign;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.model.Design;
import dev.whirl.model.RotorPackage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** One state of the text, parsed. Its own model has the places in the text, which a mirror of it lacks. */
record ParsedText(WatchedDesign watched, SelfContained whole) {
    static ParsedText of(String text, Path file, @Nullable ParsedText earlier) {
        WatchedDesign watched = WatchedDesign.open(text, file, earlier == null ? null : earlier.watched);
        return new ParsedText(
                watched, SelfContained.of(watched.parsed().resource().design()));
    }

    ParsedDesign parsed() {
        return watched.parsed();
    }

    Design copy() {
        return EcoreUtil.copy(whole.copy());
    }

    /** The parsed element that an element of the mirror stands for. */
    EObject twin(EObject element) {
        EObject container = element.eContainer();
        if (container == null) {
            return parsed().resource().design();
        }
        EStructuralFeature feature = element.eContainingFeature();
        if (!feature.isMany()) {
            return (EObject) twin(container).eGet(feature);
        }
        int index = ((List<?>) container.eGet(feature)).indexOf(element);
        return feature.equals(RotorPackage.Literals.DESIGN__BORROWED)
                ? whole.lenders().get(index)
                : (EObject) ((List<?>) twin(container).eGet(feature)).get(index);
    }

    /** The values of a parsed rotor, which are NaN where the text is wrong. */
    Optional<dev.whirl.input.Rotor> draft(dev.whirl.model.Rotor rotor) {
        return parsed().draft()
                .machine(String.valueOf(rotor.getName()))
                .filter(dev.whirl.input.Rotor.class::isInstance)
                .map(dev.whirl.input.Rotor.class::cast);
    }

    /** What is said of a parsed statement or of one inside it. */
    List<Diagnostic> problems(EObject statement) {
        return parsed().diagnostics().stream()
                .filter(problem -> parsed().statementAt(parsed().spanOf(problem).start())
                        .filter(found -> EcoreUtil.isAncestor(statement, found))
                        .isPresent())
                .toList();
    }

    String syntaxError() {
        return parsed().diagnostics().stream()
                .filter(problem -> Set.of(Code.SYNTAX, Code.TOO_DEEP).contains(problem.code()))
                .findFirst()
                .map(problem -> "line " + problem.origin().line() + ": " + problem.message())
                .orElse("");
    }
}
