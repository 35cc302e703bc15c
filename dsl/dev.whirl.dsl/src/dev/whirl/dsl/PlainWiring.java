package dev.whirl.dsl;

import com.google.inject.Provider;
import dev.whirl.dsl.parser.antlr.HintedParser;
import dev.whirl.dsl.parser.antlr.RotorAntlrTokenFileProvider;
import dev.whirl.dsl.scoping.RotorScopeProvider;
import dev.whirl.dsl.services.RotorGrammarAccess;
import dev.whirl.dsl.syntax.RotorValueConverters;
import dev.whirl.dsl.syntax.SyntaxMessages;
import dev.whirl.dsl.syntax.Vocabulary;
import dev.whirl.model.RotorPackage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.linking.impl.DefaultLinkingService;
import org.eclipse.xtext.linking.impl.ImportedNamesAdapter;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.impl.LinkingHelper;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.linking.lazy.LazyURIEncoder;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.antlr.AbstractAntlrParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.IReferableElementsUnloader;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.resource.DefaultFragmentProvider;
import org.eclipse.xtext.resource.ParseResultWrapper;
import org.eclipse.xtext.resource.SynchronizedXtextResourceSet;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.EcoreGenericsUtil;
import org.eclipse.xtext.util.OnChangeEvictingCache;

/**
 * The services that parse and link a file, joined as {@link RotorRuntimeModule} joins them. Guice would need a fifth of a short command's time for
 * that. Some of Xtext's fields have no setter, so this holds for the version of Xtext that Whirl is built with, and is not used in Eclipse.
 */
final class PlainWiring implements Wiring {
    private static final String LANGUAGE = "dev.whirl.dsl.Rotor";

    private final RotorGrammarAccess grammar;
    private final Vocabulary vocabulary;
    private final Map<Integer, String> tokenNames = readTokenNames();
    private final RotorValueConverters converters = new RotorValueConverters();
    private final OnChangeEvictingCache cache;

    PlainWiring() {
        EPackage.Registry.INSTANCE.putIfAbsent(RotorPackage.eNS_URI, RotorPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        Map<String, Object> factories = Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap();
        factories.putIfAbsent("xtextbin", new BinaryGrammarResourceFactoryImpl());
        factories.putIfAbsent("rotor", (Resource.Factory) this::resource);
        GrammarProvider provider = new GrammarProvider(LANGUAGE, GrammarFiles::new);
        provider.setClassLoader(PlainWiring.class.getClassLoader());
        grammar = new RotorGrammarAccess(provider);
        vocabulary = new Vocabulary(grammar);
        cache = new OnChangeEvictingCache();
    }

    /** Reads the grammar straight from the class path. By its URL Java would first load a table of all file types. */
    private static final class GrammarFiles extends SynchronizedXtextResourceSet {
        @Override
        protected void demandLoad(Resource resource) throws IOException {
            try (InputStream in =
                    PlainWiring.class.getResourceAsStream(resource.getURI().path())) {
                resource.load(in, getLoadOptions());
            }
        }
    }

    /** ANTLR's file has a line {@code name=type} for each token. The grammar has no keyword that needs an escape. */
    private static Map<Integer, String> readTokenNames() {
        Map<Integer, String> names = new HashMap<>();
        try (InputStream in = new RotorAntlrTokenFileProvider().getAntlrTokenFile()) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                int equals = line.lastIndexOf('=');
                if (line.startsWith("'") || line.startsWith("RULE_")) {
                    names.put(Integer.valueOf(line.substring(equals + 1).strip()), line.substring(0, equals));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names;
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public ITokenDefProvider tokens() {
        return () -> tokenNames;
    }

    @Override
    public RotorResource resource(URI uri) {
        LinkingHelper helper = new LinkingHelper();
        helper.setValueConverter(converters);
        LazyURIEncoder encoder = new LazyURIEncoder();
        set(encoder, LazyURIEncoder.class, "isUseIndexFragment", true);
        LinkingDiagnosticMessageProvider messages = new LinkingDiagnosticMessageProvider();
        RotorResource resource = new RotorResource();
        resource.setURI(uri);
        resource.setLanguageName(LANGUAGE);
        resource.setParser(parser());
        resource.setLinker(linker(encoder));
        resource.setLinkingService(linking(helper));
        resource.setLinkingHelper(helper);
        resource.setEncoder(encoder);
        resource.setDiagnosticMessageProvider(messages);
        resource.setFragmentProvider(new DefaultFragmentProvider());
        resource.setSerializer(new NoSerializer());
        resource.setUnloader(new IReferableElementsUnloader.GenericUnloader());
        resource.setCache(cache);
        set(resource, RotorResource.class, "vocabulary", vocabulary);
        set(resource, LazyLinkingResource.class, "linkingDiagnosticMessageProvider", messages);
        set(resource, XtextResource.class, "operationCanceledManager", new OperationCanceledManager());
        set(resource, XtextResource.class, "encodingProvider", new IEncodingProvider.Runtime());
        set(resource, XtextResource.class, "parseResultWrapper", new ParseResultWrapper());
        return resource;
    }

    private HintedParser parser() {
        DefaultEcoreElementFactory elements = new DefaultEcoreElementFactory();
        elements.setConverterService(converters);
        set(elements, DefaultEcoreElementFactory.class, "tokenConverter", new AntlrTokenToStringConverter());
        HintedParser parser = new HintedParser();
        parser.setGrammarAccess(grammar);
        parser.setElementFactory(elements);
        parser.setTokenDefProvider(tokens());
        parser.setSyntaxErrorProvider(new SyntaxMessages());
        parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
        set(parser, AbstractAntlrParser.class, "nodeModelBuilder", (Provider<NodeModelBuilder>) NodeModelBuilder::new);
        return parser;
    }

    private LazyLinker linker(LazyURIEncoder encoder) {
        LazyLinker linker = new LazyLinker();
        linker.setEncoder(encoder);
        linker.setRegistry(EPackage.Registry.INSTANCE);
        linker.setGrammarAccess(grammar);
        set(linker, LazyLinker.class, "ecoreGenericsUtil", new EcoreGenericsUtil());
        set(linker, LazyLinker.class, "cache", cache);
        return linker;
    }

    private static DefaultLinkingService linking(LinkingHelper helper) {
        DefaultLinkingService service = new DefaultLinkingService();
        service.setScopeProvider(new RotorScopeProvider());
        set(service, DefaultLinkingService.class, "linkingHelper", helper);
        set(service, DefaultLinkingService.class, "qualifiedNameConverter", new IQualifiedNameConverter.DefaultImpl());
        set(service, DefaultLinkingService.class, "importedNamesAdapterProvider", (Provider<ImportedNamesAdapter>)
                ImportedNamesAdapter::new);
        return service;
    }

    private static <T> void set(T target, Class<? super T> owner, String name, Object value) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            field.set(target, value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this is not the version of Xtext that Whirl was built with", e);
        }
    }
}
