package dev.whirl.generator;

import dev.whirl.input.Material;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The built-in materials, for a reader of files that only name theirs. */
public final class LibraryMaterials {
    private LibraryMaterials() {}

    public static Optional<Material> named(String name) {
        if (!name.matches("[a-z_]+")) {
            return Optional.empty();
        }
        String text = """
            rotor r { shaft { tube t { length = 1 m  outer_diameter = 50 mm  material = %s } } }
            """.formatted(name);
        SolverInput input =
                Designs.parse(text, Path.of("library.rotor"), Map.of()).input();
        return input != null
                        && input.machines().get(0) instanceof Rotor rotor
                        && rotor.tubes().get(0).layers().get(0).material() instanceof Material found
                ? Optional.of(found)
                : Optional.empty();
    }
}
