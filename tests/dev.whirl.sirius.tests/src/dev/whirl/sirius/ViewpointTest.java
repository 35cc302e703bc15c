package dev.whirl.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.Words;
import dev.whirl.model.RotorPackage;
import dev.whirl.testing.Project;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks, without Sirius, that all that the viewpoint names exists. */
class ViewpointTest {
    private static final Path BUNDLE = Project.root().resolve("bundles/dev.whirl.sirius");
    private static final String TEXT = Project.read(BUNDLE.resolve("description/whirl.odesign"));

    /** What AQL and Sirius's own model provide. */
    private static final Set<String> BUILT_IN = Set.of("oclIsKindOf", "eContainingFeature", "sourceNode", "targetNode");

    private static Set<String> found(String text, String pattern) {
        Set<String> words = Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertFalse(words.isEmpty(), pattern);
        return words;
    }

    private static String expressions() {
        return String.join("\n", found(TEXT, "\"aql:([^\"]*)\""));
    }

    @Test
    void eachClassIsInTheMetamodel() {
        found(TEXT, "\\b(\\w+::\\w+)")
                .forEach(type -> assertNotNull(
                        RotorPackage.eINSTANCE.getEClassifier(type.replaceFirst("^" + RotorPackage.eNAME + "::", "")),
                        type));
    }

    @Test
    void eachFeatureIsInTheMetamodel() {
        Set<String> named = found(
                expressions()
                        + TEXT.replaceAll("(?s).*?(feature:\\w+|$)", " $1").replace("feature:", "."),
                "\\.(\\w+)\\b(?!\\()");
        named.removeAll(BUILT_IN);
        EcoreUtil2.typeSelect(RotorPackage.eINSTANCE.getEClassifiers(), EClass.class)
                .forEach(type -> type.getEStructuralFeatures().forEach(feature -> named.remove(feature.getName())));
        assertEquals(Set.of(), named);
    }

    @Test
    void theServicesAreThoseThatAreCalled() {
        Set<String> called = found(expressions(), "\\.(\\w+)\\(");
        called.removeAll(BUILT_IN);
        assertEquals(
                Stream.of(Services.class.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .map(Method::getName)
                        .collect(Collectors.toCollection(TreeSet::new)),
                called);
        assertEquals(Set.of(Services.class.getName()), found(TEXT, "qualifiedClassName=\"(.*?)\""));
    }

    @Test
    void eachPartHasAToolAndASymbolAndEachImageIsThere() {
        found(TEXT, "\"/dev.whirl.sirius/(.*?)\"")
                .forEach(image -> assertTrue(Files.exists(BUNDLE.resolve(image)), image));
        EcoreUtil2.typeSelect(RotorPackage.eINSTANCE.getEClassifiers(), EClass.class).stream()
                .filter(type -> !type.isAbstract() && RotorPackage.Literals.PART.isSuperTypeOf(type))
                .map(Words::kind)
                .forEach(kind -> assertTrue(
                        TEXT.contains("addStatement('" + kind + "')")
                                && Files.exists(
                                        BUNDLE.resolve("icons/" + kind + (kind.equals("disk") ? ".png" : ".svg"))),
                        kind));
    }

    @Test
    void eachReferenceLeadsSomewhere() throws Exception {
        Element root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(BUNDLE.resolve("description/whirl.odesign").toFile())
                .getDocumentElement();
        for (String path : found(TEXT, "[\" ]//@([^\"\\s]+)")) {
            Element at = root;
            for (String step : path.split("/@")) {
                String[] words = step.split("\\.|\\[name='|']");
                NodeList all = at.getElementsByTagName(words[0]);
                at = IntStream.range(0, all.getLength())
                        .filter(i -> words.length == 1
                                || words[1].equals(String.valueOf(i))
                                || words[1].equals(((Element) all.item(i)).getAttribute("name")))
                        .mapToObj(i -> (Element) all.item(i))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(path));
            }
        }
    }
}
