package dev.whirl.dsl.syntax;

/**
 * A piece of a file's text.
 *
 * @param word the text, or for a keyword its spelling in the grammar: "-" for a typeset minus
 * @param block the keyword of the block that the token stands in
 * @param inPlies whether it is part of a ply notation
 */
public record Token(Kind kind, int offset, String text, String word, String block, boolean inPlies, Role role) {
    /** What a token is. */
    public enum Kind {
        STATEMENT,
        PROPERTY,
        CHOICE,
        CONNECTIVE,
        SYMBOL,
        NAME,
        NUMBER,
        UNIT,
        STRING,
        SPACE,
        LINE_COMMENT,
        BLOCK_COMMENT,
        OTHER
    }

    /** What the parser makes of a token. It skips what is stray, so that the rest of the file can still be checked. */
    public enum Role {
        PARSED,
        STRAY_PROPERTY,
        STRAY_STATEMENT,
        STRAY_REST,
        /** The rest of a text, from where it passes the limit on tokens. Nothing of such a text is parsed. */
        TOO_LARGE,
        /** The same, from where it passes a limit on nesting. */
        TOO_DEEP
    }

    public boolean is(String symbol) {
        return kind == Kind.SYMBOL && word.equals(symbol);
    }

    public boolean isPastLimit() {
        return role == Role.TOO_LARGE || role == Role.TOO_DEEP;
    }

    public boolean isComment() {
        return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
    }

    public boolean isTrivia() {
        return kind == Kind.SPACE || isComment();
    }

    /** Whether a value or a statement may end with this token. */
    boolean endsValue() {
        return switch (kind) {
            case NAME, NUMBER, UNIT, STRING, CHOICE, OTHER -> true;
            case SYMBOL -> ")]{};s".contains(word);
            default -> false;
        };
    }
}
