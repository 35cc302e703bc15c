package dev.whirl.dsl;

import com.google.inject.Inject;
import dev.whirl.dsl.parser.antlr.HintedParser;
import dev.whirl.dsl.syntax.RotorScanner;
import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.dsl.syntax.Token;
import dev.whirl.dsl.syntax.Vocabulary;
import dev.whirl.model.Declaration;
import dev.whirl.model.Design;
import dev.whirl.model.Import;
import dev.whirl.model.RotorFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.jspecify.annotations.Nullable;

/** A .rotor file as an EMF resource. It reads whichever encoding the file was saved in. */
public class RotorResource extends LazyLinkingResource {
    /** What is worked out once for each parse. */
    private record Memo(
            IParseResult parse,
            List<Token> tokens,
            long size,
            Map<String, List<Declaration>> declarations,
            Map<Class<?>, Object> kept) {}

    @Inject
    @SuppressWarnings("NullAway.Init")
    private Vocabulary vocabulary;

    private Set<Integer> named = Set.of();

    private @Nullable Memo memo;

    @Override
    protected Reader createReader(InputStream bytes) throws IOException {
        return new StringReader(SourceText.decode(bytes.readAllBytes()).text());
    }

    /** Reading a file needs none, so outside Eclipse it is made when it is asked for. */
    @Override
    public IResourceServiceProvider getResourceServiceProvider() {
        IResourceServiceProvider given = super.getResourceServiceProvider();
        return given != null ? given : RotorLanguage.service(IResourceServiceProvider.class);
    }

    /** The model may be partial, and has no comments. Editors change the text. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        throw new IOException("a .rotor file cannot be written from its model");
    }

    /** The model, which is partial if the text has syntax errors. */
    public Design design() {
        if (getContents().isEmpty()) {
            getContents().add(RotorFactory.eINSTANCE.createDesign());
        }
        return (Design) getContents().get(0);
    }

    public String text() {
        return getParseResult().getRootNode().getText();
    }

    public List<Token> tokens() {
        return memo().tokens;
    }

    /** How many of the tokens are not white space. */
    public long size() {
        return memo().size;
    }

    /** The declarations of a name, in their order. */
    public List<Declaration> declared(String name) {
        return memo().declarations.getOrDefault(name, List.of());
    }

    /** The offsets that the last parse was given. */
    public Set<Integer> namedOffsets() {
        return named;
    }

    /** The one object of a class that others keep with this file. It is made anew after each parse. */
    public <T> T kept(Class<T> type, Supplier<T> first) {
        return type.cast(memo().kept.computeIfAbsent(type, unused -> first.get()));
    }

    /**
     * Parses the text again, which replaces the model. Imports that a program has added or redirected stay so.
     *
     * @param offsets those of the spellings such as {@code kg-m} in which every word after the hyphen is a name
     */
    public void reparseWithNamesAt(Set<Integer> offsets) {
        List<Import> before = List.copyOf(design().getImports());
        named = Set.copyOf(offsets);
        updateInternalState(getParseResult(), ((HintedParser) getParser()).parse(text(), named));
        List<Import> imports = design().getImports();
        for (int i = 0; i < before.size(); i++) {
            if (i == imports.size()) {
                imports.add(RotorFactory.eINSTANCE.createImport());
            }
            imports.get(i).setPath(before.get(i).getPath());
        }
    }

    private Memo memo() {
        Memo known = memo;
        if (known == null || !known.parse.equals(getParseResult())) {
            String text = text();
            List<Token> tokens = ((HintedParser) getParser())
                    .tokensOf(text, named)
                    .orElseGet(() -> RotorScanner.scan(text, vocabulary, named));
            known = new Memo(
                    getParseResult(),
                    tokens,
                    tokens.stream()
                            .filter(token -> token.kind() != Token.Kind.SPACE)
                            .count(),
                    design().getDeclarations().stream()
                            .filter(declaration -> declaration.getName() != null)
                            .collect(Collectors.groupingBy(Declaration::getName)),
                    new ConcurrentHashMap<>());
            memo = known;
        }
        return known;
    }
}
