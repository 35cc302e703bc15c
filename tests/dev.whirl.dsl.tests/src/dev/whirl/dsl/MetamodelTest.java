package dev.whirl.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.scoping.Imports;
import dev.whirl.dsl.units.Evaluator;
import dev.whirl.dsl.units.QuantityKind;
import dev.whirl.dsl.validation.DesignChecks;
import dev.whirl.model.Design;
import dev.whirl.model.RotorPackage;
import dev.whirl.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;

/** The metamodel, the grammar and the manual must tell one story. */
class MetamodelTest {
    @Test
    void everyElementIsDocumentedAndEveryQuantityIsKnown() {
        for (ENamedElement element : EcoreUtil2.getAllContentsOfType(RotorPackage.eINSTANCE, ENamedElement.class)) {
            assertNotNull(EcoreUtil.getDocumentation(element), element.getName());
            if (element instanceof EReference feature && feature.getEType().equals(RotorPackage.Literals.EXPRESSION)) {
                assertEquals(
                        !RotorPackage.Literals.EXPRESSION.isSuperTypeOf(feature.getEContainingClass()),
                        QuantityKind.of(feature).isPresent(),
                        feature.getName());
            }
        }
    }

    @Test
    void theManualNamesEveryKeywordOfTheGrammar() {
        String manual = Project.files("docs", ".md").stream().map(Project::read).collect(Collectors.joining());
        for (String keyword : GrammarUtil.getAllKeywords(
                RotorLanguage.service(IGrammarAccess.class).getGrammar())) {
            assertTrue(
                    !keyword.matches("[a-z]\\w+")
                            || Pattern.compile("`[^`\n]*\\b" + keyword + "\\b")
                                    .matcher(manual)
                                    .find(),
                    keyword);
        }
    }

    @Test
    void theLibraryHasNoMistakes() {
        Design library =
                Imports.library(RotorLanguage.parse("", Path.of("empty.rotor")).getResourceSet());
        assertTrue(library.getDeclarations().size() > 10);
        assertEquals(List.of(), new DesignChecks(library).run(new Evaluator(Map.of())));
    }
}
