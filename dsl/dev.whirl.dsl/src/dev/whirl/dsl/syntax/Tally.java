package dev.whirl.dsl.syntax;

import dev.whirl.dsl.TextLimits;
import dev.whirl.dsl.syntax.Token.Kind;
import dev.whirl.dsl.syntax.Token.Role;
import java.util.Optional;

/** Counts a text's tokens against the limits, before the parser spends its stack and its memory on them. */
final class Tally {
    private int tokens;
    private int depth;
    private int operators;

    /** Counts the next token, and tells which limit it passes. */
    Optional<Role> count(Token token) {
        if (token.kind() == Kind.STATEMENT || token.kind() == Kind.PROPERTY || token.is(",")) {
            operators = 0;
        } else if (token.kind() == Kind.SYMBOL) {
            switch (token.word()) {
                case "(", "[", "{" -> depth++;
                case ")", "]", "}" -> depth = Math.max(0, depth - 1);
                case "+", "-", "*", "/", "^" -> operators += token.inPlies() ? 0 : 1;
                default -> {}
            }
        }
        if (token.kind() != Kind.SPACE && ++tokens > TextLimits.TOKENS) {
            return Optional.of(Role.TOO_LARGE);
        }
        return depth > TextLimits.NESTING || operators > TextLimits.CHAIN
                ? Optional.of(Role.TOO_DEEP)
                : Optional.empty();
    }
}
