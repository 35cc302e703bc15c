package dev.whirl.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.scoping.SelfContained;
import dev.whirl.model.Design;
import dev.whirl.model.Named;
import dev.whirl.model.Rotor;
import dev.whirl.model.RotorFactory;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;

/** What a tool sees that knows only EMF. */
class DesignValidatorTest {
    private static final String TEXT = """
        rotor r {
          shaft { tube t { length = 1 m  outer_diameter = 50 kg  material = steel } }
          bearing left at 0 m { stiffness = 1e7 N/m }
          pin right at 3 m
        }
        """;

    private static ParsedDesign open(String text) {
        return Designs.open(text, Path.of("design.rotor"));
    }

    private static List<String> owners(Diagnostic all) {
        return all.getChildren().stream()
                .map(each -> ((Named) each.getData().get(0)).getName())
                .toList();
    }

    @Test
    void itGivesTheMessagesOfTheLanguageAndOfTheEngineeringChecksOnTheirStatements() {
        ParsedDesign parsed = open(TEXT);
        Diagnostic all = Diagnostician.INSTANCE.validate(parsed.resource().design());
        assertEquals(Diagnostic.ERROR, all.getSeverity());
        assertEquals(List.of("t", "right"), owners(all));
        assertEquals(
                parsed.diagnostics().stream()
                        .map(found -> found.message() + " [" + found.code() + "]")
                        .toList(),
                all.getChildren().stream().map(Diagnostic::getMessage).toList());
    }

    @Test
    void aSoundDesignPasses() {
        Design design = open(TEXT.replace("50 kg", "50 mm").replace("3 m", "1 m"))
                .resource()
                .design();
        assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(design).getSeverity());
    }

    @Test
    void aCopyIsCheckedByTheTextThatItCarriesAndOnePartAlone() {
        Design copy = SelfContained.of(open(TEXT).resource().design()).copy();
        copy.setSource(TEXT);
        Rotor rotor = (Rotor) copy.getDeclarations().get(0);
        assertEquals(List.of("t", "right"), owners(Diagnostician.INSTANCE.validate(copy)));
        assertEquals(
                List.of("right"),
                owners(Diagnostician.INSTANCE.validate(rotor.getParts().get(1))));
        assertEquals(
                List.of(),
                owners(Diagnostician.INSTANCE.validate(rotor.getParts().get(0))));
    }

    @Test
    void aModelWithoutATextDoesNotPassForChecked() {
        Design grown = open(TEXT).resource().design();
        ((Rotor) grown.getDeclarations().get(0)).getParts().add(RotorFactory.eINSTANCE.createPin());
        for (EObject model : List.of(
                grown, SelfContained.of(open(TEXT).resource().design()).copy(), RotorFactory.eINSTANCE.createDisk())) {
            Diagnostic all = Diagnostician.INSTANCE.validate(model);
            assertEquals(1, all.getChildren().size());
            assertTrue(all.getChildren().get(0).getMessage().startsWith("not checked"));
        }
    }

    @Test
    void aSyntaxErrorIsAnError() {
        Design design =
                open(TEXT.replace("pin right", "pin right {")).resource().design();
        assertEquals(Diagnostic.ERROR, Diagnostician.INSTANCE.validate(design).getSeverity());
    }
}
