package dev.whirl.exporters;

import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Element;
import dev.whirl.input.Origin;
import dev.whirl.input.Rotor;
import dev.whirl.input.json.Keys;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The account of one export. The exporter marks each element that it wrote, or that it warns of in its own words. This
 * class warns of all the rest, so a part that an exporter does not know cannot vanish in silence.
 */
public final class Coverage {
    /** An element stays the same through a copy, such as a bearing whose load has been filled in. */
    private record Key(String name, Origin origin) {
        Key(Element element) {
            this(element.name(), element.origin());
        }
    }

    private final Set<Key> marked = new HashSet<>();
    private final Consumer<Diagnostic> warnings;

    public Coverage(Consumer<Diagnostic> warnings) {
        this.warnings = warnings;
    }

    /** The parts and the controllers. */
    public static List<Element> elementsOf(Rotor rotor) {
        return Stream.<Element>concat(rotor.parts().stream(), rotor.controllers().stream())
                .toList();
    }

    public void wrote(Element element) {
        marked.add(new Key(element));
    }

    /** Marks an element that is left out, and of which the exporter gives a warning of its own. */
    public void explained(Element element) {
        marked.add(new Key(element));
    }

    public void warn(Diagnostic warning) {
        warnings.accept(warning);
    }

    /** A warning for each of the elements that has no mark. */
    public List<Diagnostic> rest(List<? extends Element> elements) {
        return elements.stream()
                .filter(element -> !marked.contains(new Key(element)))
                .map(element -> Diagnostic.warning(
                        Code.NOT_EXPORTED,
                        "this format has no "
                                + Keys.kind(element.getClass())
                                        .orElse("place for it")
                                        .replace('_', ' ') + ", so it leaves out '" + element.name() + "'",
                        element))
                .toList();
    }
}
