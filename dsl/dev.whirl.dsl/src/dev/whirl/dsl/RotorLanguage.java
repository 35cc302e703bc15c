package dev.whirl.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.inject.Injector;
import dev.whirl.dsl.syntax.Vocabulary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;

/** The way into the language for a program. */
public final class RotorLanguage {
    private static final Injector INJECTOR;

    static {
        // Guice's generated classes slow the start, and make newer Javas print warnings.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        INJECTOR = new RotorStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    private RotorLanguage() {}

    /** Parses a text that stands for a file. Imports are looked for beside that file. */
    public static RotorResource parse(String text, Path file) {
        return parse(
                text,
                URI.createFileURI(file.toAbsolutePath().normalize().toString()),
                INJECTOR.getInstance(XtextResourceSet.class));
    }

    /** Parses a text into a set of files that may refer to each other, whatever the ending of its name. */
    public static RotorResource parse(String text, URI uri, ResourceSet files) {
        RotorResource resource =
                (RotorResource) INJECTOR.getInstance(IResourceFactory.class).createResource(uri);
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

    public static <T> T service(Class<T> type) {
        return INJECTOR.getInstance(type);
    }

    public static Vocabulary vocabulary() {
        return service(Vocabulary.class);
    }
}
