package dev.whirl.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import dev.whirl.dsl.syntax.Vocabulary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.resource.SynchronizedXtextResourceSet;

/** The way into the language for a program. */
public final class RotorLanguage {
    private static final Wiring WIRING = EMFPlugin.IS_ECLIPSE_RUNNING ? new GuiceWiring() : new PlainWiring();

    private RotorLanguage() {}

    /** Parses a text that stands for a file. Imports are looked for beside that file. */
    public static RotorResource parse(String text, Path file) {
        return parse(
                text,
                URI.createFileURI(file.toAbsolutePath().normalize().toString()),
                new SynchronizedXtextResourceSet());
    }

    /** Parses a text into a set of files that may refer to each other, whatever the ending of its name. */
    public static RotorResource parse(String text, URI uri, ResourceSet files) {
        RotorResource resource = WIRING.resource(uri);
        files.getResources().add(resource);
        try {
            resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of());
        } catch (ParseException e) {
            if (Throwables.getRootCause(e) instanceof StackOverflowError overflow) {
                throw overflow;
            }
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    /** Any service of the language. The first call starts Guice. */
    public static <T> T service(Class<T> type) {
        return GuiceWiring.service(type);
    }

    /** The names of the parser's tokens, by their types. */
    public static Map<Integer, String> tokenNames() {
        return WIRING.tokens().getTokenDefMap();
    }

    public static Vocabulary vocabulary() {
        return WIRING.vocabulary();
    }
}
