package dev.whirl.dsl.scoping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.model.Design;
import dev.whirl.model.Import;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/** Loads the files that a design imports, each once. */
public final class Imports {
    private static final URI LIBRARY = URI.createURI("whirl:/library.rotor");

    private Imports() {}

    /**
     * The design that an import names.
     *
     * @throws IOException with the reason why the file cannot be read
     */
    public static Design load(Import statement) throws IOException {
        Resource importer = statement.eResource();
        Path file;
        try {
            file = fileOf(importer)
                    .resolveSibling(
                            Objects.requireNonNullElse(statement.getPath(), "").replace('\\', '/'))
                    .normalize();
        } catch (InvalidPathException e) {
            throw new IOException("that is not a valid file name", e);
        }
        for (Resource loaded : importer.getResourceSet().getResources()) {
            if (loaded instanceof RotorResource rotor && loaded.getURI().isFile() && isSame(fileOf(loaded), file)) {
                return rotor.design();
            }
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        return RotorLanguage.parse(
                        SourceText.read(file).text(), URI.createFileURI(file.toString()), importer.getResourceSet())
                .design();
    }

    private static boolean isSame(Path a, Path b) throws IOException {
        return a.equals(b) || (Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b));
    }

    private static Path fileOf(Resource resource) throws IOException {
        URI uri = CommonPlugin.resolve(resource.getURI());
        if (!uri.isFile()) {
            throw new IOException("this design is not in a folder");
        }
        return Path.of(uri.toFileString());
    }

    /** The designs that one imports itself, as far as they can be read. */
    public static List<Design> direct(Design design) {
        List<Design> designs = new ArrayList<>();
        for (Import statement : design.getImports()) {
            try {
                designs.add(load(statement));
            } catch (IOException ignored) {
                // The import check reports it.
            }
        }
        return designs;
    }

    /** A design and all that it imports, directly or not, the nearest first. */
    public static List<Design> closure(Design design) {
        List<Design> designs = new ArrayList<>(List.of(design));
        for (int i = 0; i < designs.size(); i++) {
            for (Design imported : direct(designs.get(i))) {
                if (!designs.contains(imported)) {
                    designs.add(imported);
                }
            }
        }
        return designs;
    }

    /** The built-in materials and constants. */
    public static Design library(ResourceSet files) {
        if (files.getResource(LIBRARY, false) instanceof RotorResource loaded) {
            return loaded.design();
        }
        try (InputStream in = requireNonNull(Imports.class.getResourceAsStream("library.rotor"))) {
            return RotorLanguage.parse(new String(in.readAllBytes(), UTF_8), LIBRARY, files)
                    .design();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
