package dev.whirl.dsl.ide;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.syntax.RotorScanner;
import dev.whirl.dsl.syntax.Token;
import java.util.List;
import java.util.Optional;

/** Which colour each piece of a text gets. It needs only the scanner, so it works on any text. */
public final class Highlighting {
    /** The colours, named as the Language Server Protocol names its token types. */
    public enum Colour {
        KEYWORD,
        PROPERTY,
        ENUM_MEMBER,
        VARIABLE,
        NUMBER,
        TYPE,
        STRING,
        COMMENT
    }

    public record Piece(Span span, Colour colour) {}

    private Highlighting() {}

    public static List<Piece> of(String text) {
        return RotorScanner.scan(text, RotorLanguage.vocabulary()).stream()
                .flatMap(token -> colourOf(token).map(colour -> new Piece(Span.of(token), colour)).stream())
                .toList();
    }

    private static Optional<Colour> colourOf(Token token) {
        return Optional.ofNullable(
                switch (token.kind()) {
                    case STATEMENT, CONNECTIVE -> Colour.KEYWORD;
                    case PROPERTY -> Colour.PROPERTY;
                    case CHOICE -> Colour.ENUM_MEMBER;
                    case NAME -> Colour.VARIABLE;
                    case NUMBER -> Colour.NUMBER;
                    case UNIT -> Colour.TYPE;
                    case STRING -> Colour.STRING;
                    case LINE_COMMENT, BLOCK_COMMENT -> Colour.COMMENT;
                    case SYMBOL, SPACE, OTHER -> null;
                });
    }
}
