package dev.whirl.dsl.parser.antlr;

import dev.whirl.dsl.syntax.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/** The generated parser, which can also hand the scanner what a text alone does not show. */
public class HintedParser extends RotorParser {
    /** A text, and the offsets of its hyphenated units whose later words are all names. */
    static final class HintedText extends ANTLRStringStream {
        final Set<Integer> named;

        HintedText(String text, Set<Integer> named) {
            super(text);
            this.named = named;
        }
    }

    private volatile RotorTokenSource.@Nullable Scan last;

    /** Parses a text. For the offsets see {@link dev.whirl.dsl.syntax.RotorScanner}. */
    public IParseResult parse(String text, Set<Integer> named) {
        return parse(getDefaultRuleName(), new HintedText(text, named));
    }

    /** The generated lexer is never used, and is slow to start. */
    @Override
    protected TokenSource createLexer(CharStream stream) {
        RotorTokenSource source = new RotorTokenSource(stream);
        last = source.scan();
        return source;
    }

    /** The tokens of a text, if it is the one that was parsed last. */
    public Optional<List<Token>> tokensOf(String text, Set<Integer> named) {
        return Optional.ofNullable(last)
                .filter(scan -> scan.text().equals(text) && scan.named().equals(named))
                .map(RotorTokenSource.Scan::tokens);
    }
}
