package dev.whirl.sirius;

import dev.whirl.dsl.Words;
import dev.whirl.dsl.edit.Refusal;
import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.edit.Statement;
import dev.whirl.dsl.edit.Templates;
import dev.whirl.dsl.edit.TextChange;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.layout.edit.Additions;
import dev.whirl.layout.edit.Edits;
import dev.whirl.model.Layer;
import dev.whirl.model.Part;
import dev.whirl.model.PlyItem;
import dev.whirl.model.Rotor;
import dev.whirl.model.Stack;
import dev.whirl.model.Tube;
import dev.whirl.model.WallMaterial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** The tools' changes to the text. Each takes elements of the mirror, and throws {@link Refusal} if it cannot be done. */
final class Gestures {
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\w+)\\s*=(.*)", Pattern.DOTALL);

    private Gestures() {}

    /** A change to a parsed element. */
    @FunctionalInterface
    interface Change {
        List<TextChange> of(ParsedDesign design, EObject twin);
    }

    static void change(EObject element, Change change) {
        DiagramResource resource =
                DiagramResource.of(element).orElseThrow(() -> new Refusal("That is no longer in the file."));
        if (resource.current().parsed().hasSyntaxErrors()) {
            throw new Refusal("Mend the syntax errors in the text first.");
        }
        ParsedDesign design = resource.current().parsed();
        EObject twin = resource.current().twin(element);
        if (!design.resource().equals(twin.eResource())) {
            throw new Refusal(Words.describe(twin) + " is declared in another file or in the library.");
        }
        resource.edit(change.of(design, twin));
    }

    static List<Tube> tubes(Rotor rotor) {
        return rotor.getShaft() == null ? List.of() : rotor.getShaft().getTubes();
    }

    /** A tube's layers from the inside, or the tube itself if it has none. */
    static List<EObject> walls(Tube tube) {
        return tube.getLayers().isEmpty() ? List.of(tube) : List.copyOf(tube.getLayers());
    }

    static @Nullable WallMaterial materialOf(EObject wall) {
        return wall instanceof Layer layer
                ? layer.getMaterial()
                : wall instanceof Tube tube ? tube.getMaterial() : null;
    }

    static List<PlyItem> plies(@Nullable EObject material) {
        return material instanceof Stack stack && stack.getPlies() != null
                ? stack.getPlies().getItems()
                : List.of();
    }

    static void set(EObject element, String property, String value) {
        if (Words.feature(element, property).isEmpty()) {
            throw new Refusal(Words.describe(element) + " has no property '" + property + "'.");
        }
        change(
                element,
                (design, twin) -> property.equals("name")
                                && new Statement(twin).value("name").isEmpty()
                        ? List.of(TextChange.insert(
                                Span.of(twin).start()
                                        + Words.kind(twin.eClass()).length(),
                                " " + value.strip()))
                        : Edits.set(design, twin, property, value).changes());
    }

    /** Reads a label back, or {@code property = value}. If one part of it is refused, nothing changes. */
    static void retype(EObject element, String typed) {
        Matcher assignment = ASSIGNMENT.matcher(typed.strip());
        if (element instanceof PlyItem) {
            change(element, (design, twin) -> List.of(new TextChange(Span.of(twin), typed.strip())));
            return;
        }
        if (assignment.matches()) {
            set(element, assignment.group(1), assignment.group(2));
            return;
        }
        List<String> properties = element instanceof Tube
                ? List.of("name", "length", "outer_diameter")
                : element instanceof Layer
                        ? List.of("name", "outer_diameter")
                        : element instanceof Part ? List.of("name", "at") : List.of("name");
        String[] values = typed.split(element instanceof Part ? "\\sat\\s" : ":|×|\\sx\\s", properties.size());
        DiagramResource resource = DiagramResource.of(element).orElseThrow();
        String before = resource.design().getSource();
        try {
            for (int i = 0; i < values.length; i++) {
                String value = values[i].strip();
                if (!value.equals(i == 0 ? Labels.name(element) : Labels.value(element, properties.get(i)))) {
                    set(element, properties.get(i), value);
                }
            }
        } catch (Refusal refusal) {
            resource.design().setSource(before);
            resource.restore();
            throw refusal;
        }
    }

    /** Adds a statement at a part, in the middle of a tube or, for a tube, after one. */
    static void add(EObject place, String kind) {
        change(place, (design, twin) -> {
            if (kind.equals("hardware")) {
                return List.of(Statement.appendTo(design.text(), Templates.of(kind, design.text(), Map.of())));
            }
            if (kind.equals("stack") || kind.equals("grading")) {
                List<EObject> walls = twin instanceof Tube tube ? walls(tube) : List.of(twin);
                return Additions.material(design, walls.get(walls.size() - 1), kind)
                        .changes();
            }
            Rotor rotor = EcoreUtil2.getContainerOfType(twin, Rotor.class);
            Extents sizes = new Extents(DiagramResource.of(place).orElseThrow().current(), rotor);
            boolean lengthens = kind.equals("tube") || kind.equals("coupling");
            Tube tube = EcoreUtil2.getContainerOfType(twin, Tube.class);
            int index = tube == null ? tubes(rotor).size() - 1 : tubes(rotor).indexOf(tube);
            double position = twin instanceof Part part
                    ? sizes.position(rotor.getParts().indexOf(part))
                    : index < 0 ? 0 : sizes.start(index) + (lengthens ? 0.75 : 0.5) * sizes.length(index);
            return Additions.add(design, rotor, kind, position).changes();
        });
    }

    /** Lays a ply outside another, or outside a stack's last. */
    static void addPly(EObject place) {
        change(
                place instanceof PlyItem ? place : plies(place).get(plies(place).size() - 1),
                (design, twin) -> List.of(TextChange.insert(Span.of(twin).end(), "/0")));
    }

    static Optional<EObject> neighbour(EObject element, int step) {
        if (!(element instanceof Tube || element instanceof Layer || element instanceof PlyItem)
                || element.eContainer() == null) {
            return Optional.empty();
        }
        List<?> siblings = (List<?>) element.eContainer().eGet(element.eContainingFeature());
        int index = siblings.indexOf(element) + step;
        return index < 0 || index >= siblings.size() ? Optional.empty() : Optional.of((EObject) siblings.get(index));
    }

    /** Swaps two neighbours. Layers with diameters keep those, which must rise, and swap their materials. */
    static void shift(EObject element, int step) {
        change(element, (design, twin) -> {
            EObject other = neighbour(twin, step).orElseThrow(() -> new Refusal("It is at the end already."));
            if (twin instanceof Layer
                    && Stream.of(twin, other)
                            .allMatch(layer ->
                                    new Statement(layer).value("outer_diameter").isPresent())) {
                return Stream.concat(
                                new Statement(twin)
                                                .set(
                                                        "material",
                                                        new Statement(other)
                                                                .value("material")
                                                                .orElse(""))
                                                .stream(),
                                new Statement(other)
                                                .set(
                                                        "material",
                                                        new Statement(twin)
                                                                .value("material")
                                                                .orElse(""))
                                                .stream())
                        .toList();
            }
            boolean lines = Stream.of(twin, other)
                    .allMatch(each -> !withComments(design.text(), each).equals(Span.of(each)));
            Span first = lines ? withComments(design.text(), twin) : Span.of(twin);
            Span second = lines ? withComments(design.text(), other) : Span.of(other);
            return List.of(
                    new TextChange(first, second.in(design.text())), new TextChange(second, first.in(design.text())));
        });
    }

    /** The lines of a statement that has them to itself, with the comments above and beside it. */
    private static Span withComments(String text, EObject statement) {
        Span span = Span.of(statement);
        int start = text.lastIndexOf('\n', span.start()) + 1;
        int end = text.indexOf('\n', span.end()) + 1;
        if (end == 0
                || !text.substring(start, span.start()).isBlank()
                || !text.substring(span.end(), end).strip().matches("(//.*)?")) {
            return span;
        }
        return new Span(new Statement(statement).prepend("").span().start(), end);
    }

    static void delete(EObject element) {
        change(element, (design, twin) -> {
            if (!(twin instanceof PlyItem)) {
                return Edits.delete(design, twin).changes();
            }
            Span own = Span.of(twin);
            return List.of(new TextChange(
                    neighbour(twin, 1)
                            .map(next -> new Span(own.start(), Span.of(next).start()))
                            .or(() -> neighbour(twin, -1)
                                    .map(last -> new Span(Span.of(last).end(), own.end())))
                            .orElseThrow(() -> new Refusal("A stack needs at least one ply.")),
                    ""));
        });
    }
}
