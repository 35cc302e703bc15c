package dev.whirl.dsl.validation;

import dev.whirl.dsl.Problem;
import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.SourceLocation;
import dev.whirl.dsl.TextLimits;
import dev.whirl.dsl.Words;
import dev.whirl.dsl.syntax.Token;
import dev.whirl.dsl.syntax.Vocabulary;
import dev.whirl.dsl.units.Units;
import dev.whirl.input.Code;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;

/** Says what the parser and the scanner could not make sense of. */
public final class SyntaxCheck {
    /** Such as 0,5, 0,002 and 1.200,5, but not 1,2,3 or 1,2.5. */
    private static final Pattern ONE_NUMBER =
            Pattern.compile("\\d++,0\\d++|(?<!\\d,)(?:\\d++|[1-9]\\d{0,2}\\.\\d{3}),\\d++(?![.,]\\d)");

    private final RotorResource resource;
    private final Vocabulary vocabulary = RotorLanguage.vocabulary();
    private final List<Token> tokens;
    private final List<Problem> problems = new ArrayList<>();
    private final BitSet brokenLines = new BitSet();

    public SyntaxCheck(RotorResource resource) {
        this.resource = resource;
        tokens = resource.tokens().stream().filter(token -> !token.isTrivia()).toList();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (problems.size() > TextLimits.ERRORS) {
                brokenLines.set(placeOf(token).line(), lastLine() + 1);
                return;
            } else if (token.isPastLimit()) {
                pastLimit(token);
            } else if (token.kind() == Token.Kind.NUMBER
                    && i > 1
                    && i + 3 < tokens.size()
                    && tokens.get(i + 1).is(",")) {
                doubtfulComma(i);
            } else if (token.role() == Token.Role.STRAY_PROPERTY) {
                strayProperty(token, tokens.get(Math.min(i + 2, tokens.size() - 1)));
            } else if (token.role() == Token.Role.STRAY_STATEMENT) {
                strayStatement(token, tokens.get(Math.min(i + 1, tokens.size() - 1)));
            }
        }
        // Once the parser has lost its way, what it says next is mostly an echo.
        StreamSupport.stream(resource.getParseResult().getSyntaxErrors().spliterator(), false)
                .map(INode::getSyntaxErrorMessage)
                .min(Comparator.comparingInt(SyntaxCheck::offsetOf))
                .ifPresent(this::parseError);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The lines of which the model may have only a part. */
    BitSet brokenLines() {
        return brokenLines;
    }

    private static int offsetOf(SyntaxErrorMessage error) {
        return error.getIssueData() == null ? 0 : Integer.parseInt(error.getIssueData()[0]);
    }

    private SourceLocation placeOf(Token token) {
        return SourceLocation.of(resource, token.offset(), token.text().length());
    }

    private int lastLine() {
        return SourceLocation.of(resource, Integer.MAX_VALUE, 0).line();
    }

    /** It is no error, because files have always been able to part values so. */
    private void doubtfulComma(int index) {
        Token first = tokens.get(index);
        boolean pair = Set.of("pow", "atan2").contains(tokens.get(index - 2).text())
                && tokens.get(index + 3).is(")");
        Matcher number = ONE_NUMBER
                .matcher(resource.text())
                .useTransparentBounds(true)
                .region(first.offset(), resource.text().length());
        if (!pair && problems.size() < TextLimits.ERRORS / 2 && number.lookingAt()) {
            problems.add(Problem.warning(
                    Code.DECIMAL_COMMA,
                    "'" + number.group()
                            + "' is read as two values; write one number with a decimal point and no thousands"
                            + " separator, or two with a space after the comma",
                    placeOf(first)));
        }
    }

    private void pastLimit(Token rest) {
        SourceLocation place = SourceLocation.of(resource, rest.offset(), 1);
        if (rest.role() == Token.Role.TOO_LARGE) {
            problems.add(Problem.error(
                    Code.TOO_LARGE,
                    "the file has more words, numbers and symbols than the limit of " + TextLimits.TOKENS,
                    place));
        } else {
            problems.add(Problem.error(
                    Code.TOO_DEEP,
                    "([{".indexOf(rest.text().charAt(0)) >= 0
                            ? "brackets are nested deeper than the limit of " + TextLimits.NESTING
                            : "this value has more operators than the limit of " + TextLimits.CHAIN,
                    place));
        }
        brokenLines.set(1, lastLine() + 1);
    }

    private void strayProperty(Token name, Token value) {
        Set<String> known = vocabulary.propertiesOf(name.block());
        if (known.contains(name.text())) {
            List<String> choices = vocabulary.choices(name.block(), name.text());
            problems.add(Problem.error(
                    Code.UNKNOWN_NAME,
                    name.text() + " must be one of " + String.join(", ", choices) + ", not '" + value.text() + "'"
                            + Words.didYouMean(value.text(), choices),
                    placeOf(value)));
            return;
        }
        String hint = Words.didYouMean(name.text(), known);
        problems.add(Problem.error(
                Code.UNKNOWN_PROPERTY,
                "'" + name.block() + "' has no property '" + name.text() + "'"
                        + (hint.isEmpty() && !known.isEmpty()
                                ? "; its properties are " + String.join(", ", known)
                                : hint),
                placeOf(name)));
    }

    private void strayStatement(Token word, Token next) {
        Set<String> known = vocabulary.statementsOf(word.block());
        String hint = next.is("=")
                ? "; a parameter is written 'param " + word.text() + " = ...'"
                : Words.didYouMean(word.text(), known);
        boolean property = vocabulary.propertiesOf(word.block()).contains(word.text());
        String message = property
                ? "expected '=' after '" + word.text() + "'"
                : "unknown keyword '" + word.text() + "'"
                        + (hint.isEmpty() && !known.isEmpty() ? "; expected one of " + String.join(", ", known) : hint);
        problems.add(Problem.error(Code.SYNTAX, message, placeOf(word)));
        breakDeclarationAt(word, placeOf(word).line());
    }

    private void parseError(SyntaxErrorMessage error) {
        int index = (int) tokens.stream()
                .filter(token -> token.offset() < offsetOf(error))
                .count();
        Token met = tokens.get(Math.min(index, tokens.size() - 1));
        String expected = error.getMessage().isEmpty() ? "" : "; expected " + error.getMessage();
        String message = index == tokens.size()
                ? "the file ends too early" + expected
                : explain(met, tokens.get(Math.max(0, index - 1)), expected);
        problems.add(Problem.error(Code.SYNTAX, message, placeOf(met)));
        breakDeclarationAt(met, lastLine());
    }

    private String explain(Token met, Token before, String expected) {
        String text = met.text();
        if (met.kind() == Token.Kind.OTHER) {
            if (text.startsWith("/*")) {
                return "this comment is never closed with */";
            }
            if (text.startsWith("\"")) {
                return "this string is never closed";
            }
            if (text.length() > 1 && text.contains(",")) {
                return "'" + text + "' has a comma; write numbers with a decimal point and no thousands separator"
                        + (met.inPlies() ? ", and / between plies" : "");
            }
            return "unexpected character '" + text + "' (U+" + String.format(Locale.ROOT, "%04X", text.codePointAt(0))
                    + ")" + hintFor(text);
        }
        if (before.kind() == Token.Kind.CONNECTIVE
                || (before.kind() == Token.Kind.SYMBOL && "=+-*/^(".contains(before.word()))) {
            if (expected.isEmpty()) {
                return "a value is missing after '" + before.text() + "'";
            }
        } else if (met.kind() == Token.Kind.STATEMENT
                && !vocabulary.statementsOf(met.block()).contains(text)) {
            String home = vocabulary.homeOf(text).orElse(Vocabulary.FILE);
            return "'" + text + "' belongs "
                    + (home.equals(Vocabulary.FILE) ? "outside any block" : "in a " + home + " block")
                    + (met.block().equals(Vocabulary.FILE) ? "" : "; is a '}' missing above?");
        } else if (met.kind() == Token.Kind.NUMBER && before.kind() == Token.Kind.NUMBER) {
            return "unexpected '" + text + "' after '" + before.text() + "'; write numbers with no thousands separator";
        } else if (met.kind() == Token.Kind.NAME && Units.isSymbol(text)) {
            return "the unit '" + text + "' must follow a number directly, and a unit has no space inside";
        } else if (met.kind() == Token.Kind.NAME
                && vocabulary.propertiesOf(met.block()).contains(text)) {
            return "expected '=' after '" + text + "'";
        }
        return "unexpected '" + text + "'" + (expected.contains("'}'") ? "" : expected);
    }

    private static String hintFor(String character) {
        if ("“”„‘’'".contains(character)) {
            return "; a file name stands in straight double quotes, and a number has no thousands separator";
        }
        if ("⁰¹²³⁴⁵⁶⁷⁸⁹⁻".contains(character)) {
            return "; write a power with ^, or a number as in 2e7";
        }
        if ("₀₁₂₃₄₅₆₇₈₉".contains(character)) {
            return "; write a count of plies after an underscore, as in 0_6";
        }
        return character.equals("#") ? "; a comment starts with //" : "";
    }

    /** Marks the lines from the start of the declaration that holds a token to its end, or to a later line. */
    private void breakDeclarationAt(Token token, int lastLine) {
        Predicate<Token> starts =
                each -> each.kind() == Token.Kind.STATEMENT && each.block().equals(Vocabulary.FILE);
        int limit = token.role() == Token.Role.PARSED ? token.offset() - 1 : token.offset();
        Token first = tokens.stream()
                .filter(starts.and(each -> each.offset() <= limit))
                .reduce((earlier, later) -> later)
                .orElse(token);
        Token last = tokens.stream()
                .dropWhile(each -> each.offset() <= token.offset())
                .takeWhile(starts.negate())
                .reduce((earlier, later) -> later)
                .orElse(token);
        brokenLines.set(placeOf(first).line(), Math.max(lastLine, placeOf(last).line()) + 1);
    }
}
