package dev.whirl.dsl.scoping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.TextLimits;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;

/** Loads the files that a design imports, each once. */
public final class Imports {
    private static final URI LIBRARY = URI.createURI("whirl:/library.rotor");

    private Imports() {}

    /** The file that an import has led to, or else the reason why there is none. */
    private record Target(@Nullable RotorResource file, String failure) {}

    /** Where the paths of one file's imports have led so far. */
    private record Targets(Map<String, Target> byPath) {}

    /**
     * The design that an import names.
     *
     * @throws IOException with the reason why the file cannot be read
     */
    public static Design load(Import statement) throws IOException {
        Resource importer = statement.eResource();
        String path = Objects.requireNonNullElse(statement.getPath(), "");
        Map<String, Target> known = importer instanceof RotorResource rotor
                ? rotor.kept(Targets.class, () -> new Targets(new ConcurrentHashMap<>())).byPath
                : new HashMap<>();
        Target target = known.get(path);
        if (target == null || (target.file != null && !target.file.isLoaded())) {
            try {
                target = new Target(find(importer, path), "");
            } catch (IOException e) {
                target = new Target(null, String.valueOf(e.getMessage()));
            }
            known.put(path, target);
        }
        if (target.file == null) {
            throw new IOException(target.failure);
        }
        return target.file.design();
    }

    private static RotorResource find(Resource importer, String path) throws IOException {
        Path file;
        try {
            file = fileOf(importer).resolveSibling(path.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new IOException("that is not a valid file name", e);
        }
        List<RotorResource> files =
                EcoreUtil2.typeSelect(importer.getResourceSet().getResources(), RotorResource.class).stream()
                        .filter(loaded -> loaded.isLoaded() && loaded.getURI().isFile())
                        .toList();
        for (RotorResource loaded : files) {
            if (isSame(fileOf(loaded), file)) {
                return loaded;
            }
        }
        if (files.size() > TextLimits.IMPORTS) {
            throw new IOException("the design imports more files than the limit of " + TextLimits.IMPORTS);
        }
        if (files.stream().mapToLong(RotorResource::size).sum() > TextLimits.TOKENS
                || files.stream().mapToLong(loaded -> loaded.text().length()).sum() > SourceText.MAX_BYTES) {
            throw new IOException("the design's files together are past the limits of one, "
                    + (SourceText.MAX_BYTES >> 20) + " MB and " + TextLimits.TOKENS + " words, numbers and symbols");
        }
        return RotorLanguage.parse(
                SourceText.read(file).text(), URI.createFileURI(file.toString()), importer.getResourceSet());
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
        Set<Design> seen = new HashSet<>(designs);
        for (int i = 0; i < designs.size(); i++) {
            for (Design imported : direct(designs.get(i))) {
                if (seen.add(imported)) {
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
