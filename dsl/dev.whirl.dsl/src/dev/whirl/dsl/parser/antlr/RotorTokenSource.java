package dev.whirl.dsl.parser.antlr;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.parser.antlr.internal.InternalRotorParser;
import dev.whirl.dsl.syntax.RotorScanner;
import dev.whirl.dsl.syntax.Token;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Lexer;
import org.antlr.runtime.TokenSource;

/** Feeds the parser from {@link RotorScanner}. Of the generated lexer it uses only the text. */
public class RotorTokenSource implements TokenSource {
    private static final Map<String, Integer> KEYWORDS = new HashMap<>();

    static {
        RotorLanguage.tokenNames().forEach((type, name) -> KEYWORDS.put(name, type));
    }

    private final CharStream text;
    private final Scan scan;
    private final Iterator<Token> tokens;

    /** The form that the generated parser calls. */
    public RotorTokenSource(TokenSource generated) {
        this(((Lexer) generated).getCharStream());
    }

    RotorTokenSource(CharStream text) {
        this.text = text;
        String whole = text.size() == 0 ? "" : text.substring(0, text.size() - 1);
        Set<Integer> named = text instanceof HintedParser.HintedText hinted ? hinted.named : Set.of();
        scan = new Scan(whole, named, RotorScanner.scan(whole, RotorLanguage.vocabulary(), named));
        tokens = scan.tokens.iterator();
    }

    record Scan(String text, Set<Integer> named, List<Token> tokens) {}

    Scan scan() {
        return scan;
    }

    @Override
    public org.antlr.runtime.Token nextToken() {
        if (!tokens.hasNext()) {
            return org.antlr.runtime.Token.EOF_TOKEN;
        }
        Token token = tokens.next();
        CommonToken result = new CommonToken(
                text,
                typeOf(token),
                CommonToken.DEFAULT_CHANNEL,
                token.offset(),
                token.offset() + token.text().length() - 1);
        result.setText(token.text());
        return result;
    }

    private static int typeOf(Token token) {
        if (token.role() != Token.Role.PARSED) {
            return InternalRotorParser.RULE_STRAY;
        }
        return switch (token.kind()) {
            case STATEMENT, PROPERTY, CHOICE, CONNECTIVE, SYMBOL ->
                KEYWORDS.getOrDefault("'" + token.word() + "'", InternalRotorParser.RULE_ANY_OTHER);
            case NAME -> InternalRotorParser.RULE_ID;
            case NUMBER -> InternalRotorParser.RULE_NUMBER;
            case UNIT -> InternalRotorParser.RULE_UNIT;
            case STRING -> InternalRotorParser.RULE_STRING;
            case SPACE -> InternalRotorParser.RULE_WS;
            case LINE_COMMENT -> InternalRotorParser.RULE_SL_COMMENT;
            case BLOCK_COMMENT -> InternalRotorParser.RULE_ML_COMMENT;
            case OTHER -> InternalRotorParser.RULE_ANY_OTHER;
        };
    }

    @Override
    public String getSourceName() {
        return "rotor";
    }
}
