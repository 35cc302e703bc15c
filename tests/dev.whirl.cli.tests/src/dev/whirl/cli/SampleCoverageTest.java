package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.input.SolverInput;
import dev.whirl.input.json.Keys;
import dev.whirl.model.RotorPackage;
import dev.whirl.results.Result;
import dev.whirl.testing.Project;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

/** Every kind of thing in the language, the solver input and the results has a sample for {@link CompatibilityTest}. */
class SampleCoverageTest {
    private static final Pattern KIND = Pattern.compile("\"kind\":\"(\\w+)\"");

    @Test
    void everyClassAndChoiceOfTheLanguageIsInASample() {
        Set<String> missing = new TreeSet<>();
        for (EClassifier classifier : RotorPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type && !type.isAbstract()) {
                missing.add(type.getName());
            } else if (classifier instanceof EEnum choices) {
                choices.getELiterals().forEach(choice -> missing.add(choices.getName() + "." + choice.getName()));
            }
        }
        assertTrue(missing.contains("JournalBearing"));
        for (Path sample : CompatibilityTest.samples()) {
            RotorLanguage.parse(Project.read(sample), sample)
                    .getAllContents()
                    .forEachRemaining(object -> strikeOff(object, missing));
        }
        assertEquals(Set.of(), missing, "these need a new sample");
    }

    private static void strikeOff(EObject object, Set<String> missing) {
        missing.remove(object.eClass().getName());
        object.eClass().getEAllAttributes().forEach(attribute -> {
            if (object.eGet(attribute) instanceof Enumerator choice) {
                missing.remove(attribute.getEType().getName() + "." + choice.getName());
            }
        });
    }

    @Test
    void everyKindOfTheSolverInputIsInASample() {
        assertSampled(SolverInput.class, ".input.json");
    }

    @Test
    void everyKindOfResultIsInASample() {
        assertSampled(Result.class, ".whole.json");
    }

    private static void assertSampled(Class<?> format, String ending) {
        Set<Class<?>> types = new HashSet<>();
        collect(format, types);
        Set<String> missing = new TreeSet<>();
        types.forEach(type -> Keys.kind(type).ifPresent(missing::add));
        assertTrue(missing.contains("transient"));
        for (Path sample : CompatibilityTest.samples()) {
            KIND.matcher(Project.read(CompatibilityTest.beside(sample, ending)))
                    .results()
                    .forEach(match -> missing.remove(match.group(1)));
        }
        assertEquals(Set.of(), missing, "these need a new sample");
    }

    /** Adds a type, its subtypes, and the types of their components. */
    private static void collect(Type type, Set<Class<?>> found) {
        if (type instanceof ParameterizedType container) {
            Arrays.stream(container.getActualTypeArguments()).forEach(item -> collect(item, found));
        } else if (type instanceof Class<?> plain && found.add(plain)) {
            if (plain.isSealed()) {
                Arrays.stream(plain.getPermittedSubclasses()).forEach(subtype -> collect(subtype, found));
            } else if (plain.isRecord()) {
                Arrays.stream(plain.getRecordComponents())
                        .map(RecordComponent::getGenericType)
                        .forEach(component -> collect(component, found));
            }
        }
    }
}
