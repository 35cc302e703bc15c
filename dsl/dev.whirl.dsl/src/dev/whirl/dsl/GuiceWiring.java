package dev.whirl.dsl;

import com.google.inject.Injector;
import dev.whirl.dsl.syntax.Vocabulary;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.resource.IResourceFactory;

/** All services of the language, from Xtext's injector. It starts when this class is first used. */
final class GuiceWiring implements Wiring {
    private static final Injector INJECTOR;

    static {
        // Guice's generated classes slow the start, and make newer Javas print warnings.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        INJECTOR = new RotorStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    static <T> T service(Class<T> type) {
        return INJECTOR.getInstance(type);
    }

    @Override
    public Vocabulary vocabulary() {
        return service(Vocabulary.class);
    }

    @Override
    public ITokenDefProvider tokens() {
        return service(ITokenDefProvider.class);
    }

    @Override
    public RotorResource resource(URI uri) {
        return (RotorResource) service(IResourceFactory.class).createResource(uri);
    }
}
