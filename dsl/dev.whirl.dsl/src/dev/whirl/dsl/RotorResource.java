package dev.whirl.dsl;

import dev.whirl.dsl.scoping.Imports;
import dev.whirl.dsl.syntax.RotorScanner;
import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.dsl.syntax.Token;
import dev.whirl.model.Declaration;
import dev.whirl.model.Design;
import dev.whirl.model.RotorFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/** A .rotor file as an EMF resource. It reads whichever encoding the file was saved in. */
public class RotorResource extends LazyLinkingResource {
    /** What is worked out once for each parse. */
    private record Memo(
            IParseResult parse,
            List<Token> tokens,
            long size,
            Map<String, List<Declaration>> declarations,
            Map<String, Imports.Target> imports) {}

    private @Nullable Memo memo;

    @Override
    protected Reader createReader(InputStream bytes) throws IOException {
        return new StringReader(SourceText.decode(bytes.readAllBytes()).text());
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

    /** Where the paths of the imports have led so far. */
    public Map<String, Imports.Target> imports() {
        return memo().imports;
    }

    private Memo memo() {
        Memo known = memo;
        if (known == null || !known.parse.equals(getParseResult())) {
            List<Token> tokens = RotorScanner.scan(text(), RotorLanguage.vocabulary());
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
