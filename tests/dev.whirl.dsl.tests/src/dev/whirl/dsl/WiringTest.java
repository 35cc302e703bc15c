package dev.whirl.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Provider;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;

/** The services that are joined by hand, against those that Guice joins. */
class WiringTest {
    private static final URI FILE = URI.createURI("a.rotor");

    /** Reading a whole file needs none of these. Its encoding is found from its bytes. */
    private static final Set<String> UNUSED = Set.of(
            "resourceServiceProvider",
            "validator",
            "partialParser",
            "lexerProvider",
            "encodingProvider",
            "tokenDefProvider");

    /** What each injected field holds, by its path. */
    private static void collect(Object service, String path, Map<String, String> found) throws IllegalAccessException {
        for (Class<?> type = service.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (Arrays.toString(field.getAnnotations()).contains("Inject") && !UNUSED.contains(field.getName())) {
                    field.setAccessible(true);
                    Object value =
                            field.get(service) instanceof Provider<?> provider ? provider.get() : field.get(service);
                    String place = path + "." + field.getName();
                    boolean plain = value == null || value.getClass().getName().startsWith("java.");
                    found.put(
                            place,
                            plain ? String.valueOf(value) : value.getClass().getName());
                    if (!plain) {
                        collect(value, place, found);
                    }
                }
            }
        }
    }

    private static Map<String, String> services(Wiring wiring) throws IllegalAccessException {
        XtextResource resource = wiring.resource(FILE);
        Map<String, String> found = new TreeMap<>();
        collect(resource, resource.getClass().getName(), found);
        collect(resource.getParser(), resource.getParser().getClass().getName(), found);
        return found;
    }

    @Test
    void aResourceHasTheSameServices() throws IllegalAccessException {
        assertEquals(services(new GuiceWiring()), services(new PlainWiring()));
    }

    @Test
    void theTokensHaveTheSameNames() {
        assertEquals(
                new GuiceWiring().tokens().getTokenDefMap(),
                new PlainWiring().tokens().getTokenDefMap());
    }
}
