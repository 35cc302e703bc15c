package dev.whirl.dsl;

import dev.whirl.dsl.units.Units;
import dev.whirl.model.RotorPackage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/**
 * What the metamodel's annotations say of one kind of statement. Both editors, the language server and the generator
 * take templates, palettes and defaults from here.
 */
public record StatementKind(EClass type) {
    /** The groups of tools, in their order. A class takes the {@code palette} of its supertype. */
    public enum Palette {
        SHAFT,
        WALL,
        PARTS,
        CONTROL,
        ANALYSES
    }

    /** What a part is to the shaft. It decides where editors put the part, and which figures may name it. */
    public enum Role {
        /** A mass on the shaft. */
        BODY,
        /** It carries the rotor. */
        BEARING,
        /** It takes a force, but no weight. */
        SEAL,
        /** It stands on the ground, and is neither a bearing nor a seal. */
        GROUNDED,
        /** An unbalance, a sensor or an actuator. */
        ATTACHMENT
    }

    private static final String ANNOTATION = "whirl";
    private static final String DEFAULTS = "whirl/defaults";

    private static final List<StatementKind> ALL =
            EcoreUtil2.typeSelect(RotorPackage.eINSTANCE.getEClassifiers(), EClass.class).stream()
                    .filter(type -> EcoreUtil.getAnnotation(type, ANNOTATION, "template") != null)
                    .map(StatementKind::new)
                    .toList();

    /** Each class that has a template, in the metamodel's order. */
    public static List<StatementKind> all() {
        return ALL;
    }

    /** Those that the editors have a tool for, group by group. */
    public static List<StatementKind> in(Palette... groups) {
        return Arrays.stream(groups)
                .flatMap(group -> ALL.stream().filter(kind -> kind.isIn(group)))
                .toList();
    }

    public static StatementKind of(String keyword) {
        return ALL.stream()
                .filter(kind -> kind.keyword().equals(keyword))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Rotor.ecore has no template for " + keyword));
    }

    public static StatementKind of(EObject element) {
        return new StatementKind(element.eClass());
    }

    /** A working example. A word after $ is a slot. */
    public String template() {
        return Objects.requireNonNull(EcoreUtil.getAnnotation(type, ANNOTATION, "template"), type.getName());
    }

    public String keyword() {
        return template().split(" ", 2)[0];
    }

    /** The name of its tool. */
    public String label() {
        String keyword = keyword();
        return Objects.requireNonNullElse(
                EcoreUtil.getAnnotation(type, ANNOTATION, "label"),
                Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1).replace('_', ' '));
    }

    /** The name of its image files in the diagrams, without the ending. A kind may borrow another's. */
    public String icon() {
        return inherited(ANNOTATION, "icon").orElseGet(() -> Words.kind(type));
    }

    public boolean isIn(Palette group) {
        return inherited(ANNOTATION, "palette")
                .filter(group.name()::equalsIgnoreCase)
                .isPresent();
    }

    /** Only a part has one. */
    public Optional<Role> role() {
        return inherited(ANNOTATION, "role").map(name -> Role.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    public boolean plays(Role role) {
        return role().equals(Optional.of(role));
    }

    /** What a property is if it is left out, as a file would write it. Nothing if that depends on other values. */
    public Optional<String> defaultOf(EStructuralFeature property) {
        return inherited(DEFAULTS, Words.property(property));
    }

    /** That default in SI, or NaN. */
    public double siDefaultOf(EStructuralFeature property) {
        return defaultOf(property)
                .map(text -> text.split(" ", 2))
                .map(words -> Double.parseDouble(words[0])
                        * (words.length == 1 ? 1 : Units.parse(words[1]).value()))
                .orElse(Double.NaN);
    }

    /** A property's meaning and its default. */
    public String documentationOf(EStructuralFeature property) {
        return EcoreUtil.getDocumentation(property)
                + defaultOf(property)
                        .filter(unused -> !EcoreUtil.getDocumentation(property).contains("default"))
                        .map(text -> " The default is " + text + ".")
                        .orElse("");
    }

    /** The class's own entry, or else that of its nearest supertype. */
    private Optional<String> inherited(String source, String key) {
        String found = EcoreUtil.getAnnotation(type, source, key);
        List<EClass> supertypes = type.getEAllSuperTypes();
        for (int i = supertypes.size() - 1; found == null && i >= 0; i--) {
            found = EcoreUtil.getAnnotation(supertypes.get(i), source, key);
        }
        return Optional.ofNullable(found);
    }
}
