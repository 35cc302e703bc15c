package dev.whirl.dsl.syntax;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.input.Code;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Replaces the parser's own messages with what it expected, in a user's words. The syntax check adds what it met. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException error = context.getRecognitionException();
        String expected = error instanceof MismatchedTokenException mismatch
                ? RotorLanguage.tokenNames().getOrDefault(mismatch.expecting, "")
                : "";
        int offset = error != null && error.token instanceof CommonToken token && token.getType() != Token.EOF
                ? token.getStartIndex()
                : Integer.MAX_VALUE;
        String wanted =
                switch (expected) {
                    case "RULE_ID" -> "a name";
                    case "RULE_STRING" -> "a file name in double quotes";
                    default -> expected;
                };
        return new SyntaxErrorMessage(wanted, Code.SYNTAX.toString(), new String[] {Integer.toString(offset)});
    }
}
