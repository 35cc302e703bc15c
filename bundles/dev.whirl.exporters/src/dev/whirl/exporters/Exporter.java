package dev.whirl.exporters;

import dev.whirl.input.Element;
import dev.whirl.input.Rotor;
import java.util.List;
import java.util.Set;

/** One format that a design can be written in. {@link Exports#write} runs it. */
public interface Exporter {
    /** A choice that means something to some formats only. */
    enum Option {
        ROTOR,
        HARDWARE,
        SPEED,
        MODES,
        REFINE
    }

    /** What users call the format. */
    String name();

    /** A format without {@link Option#ROTOR} holds the whole design. */
    Set<Option> options();

    /** Text is UTF-8. */
    default boolean isBinary() {
        return false;
    }

    /** What a user expects to find of a rotor in this format. Each element must be marked, or is warned of. */
    default List<? extends Element> scope(Rotor rotor) {
        return Coverage.elementsOf(rotor);
    }

    /**
     * The bytes of the file.
     *
     * @throws ExportException if the design does not suit the format
     */
    byte[] write(ExportRequest request, Coverage coverage);
}
