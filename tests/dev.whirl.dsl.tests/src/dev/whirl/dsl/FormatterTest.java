package dev.whirl.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.syntax.RotorFormatter;
import dev.whirl.dsl.syntax.RotorScanner;
import dev.whirl.dsl.syntax.Token;
import dev.whirl.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatterTest {
    @Test
    void layoutChangesAndCommentsAndSpellingsStay() {
        String untidy = """


            // head
            param   a=-2.50e0mm*sqrt( 4 ) ^ 2   // why
            param b = 2 m ^ 2 param c=max(a,-a);



            stack s{plies=[ 0 / ±45 _2 ]_n s,lamina=l}
            rotor r
            {shaft{/* first */ tube t{length=a
            material=s}}

            \t\tpin p at 0 m
            // last
            }\
            """;
        assertEquals("""
            // head
            param a = -2.50e0 mm * sqrt(4)^2   // why
            param b = 2 m ^ 2
            param c = max(a, -a);

            stack s { plies = [0/±45_2]_n s, lamina = l }
            rotor r {
              shaft { /* first */
                tube t {
                  length = a
                  material = s
                }
              }

              pin p at 0 m
              // last
            }
            """, RotorFormatter.format(untidy));
    }

    static List<Path> examples() {
        return Project.files("examples", ".rotor");
    }

    private static List<String> words(String text) {
        return RotorScanner.scan(text, RotorLanguage.vocabulary()).stream()
                .filter(token -> token.kind() != Token.Kind.SPACE)
                .map(token -> token.kind() + token.text().strip())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theExamplesAreFormattedAndAnyRespacingFormatsToTheSameModel(Path example) {
        String text = Project.read(example);
        assertEquals(text, RotorFormatter.format(text));
        assertEquals(text.replace("\n", "\r\n"), RotorFormatter.format(text.replace("\n", "\r\n")));

        Random random = new Random(1);
        List<String> gaps = List.of("", "", " ", "\t", "\n", "\n\n\n", " /* c */ ", " // d\n");
        StringBuilder respaced = new StringBuilder();
        for (Token token : RotorScanner.scan(text, RotorLanguage.vocabulary())) {
            boolean free = token.kind() == Token.Kind.PROPERTY
                    || token.kind() == Token.Kind.STATEMENT
                    || token.is("}")
                    || token.is("=")
                    || token.is("{");
            respaced.append(free ? gaps.get(random.nextInt(gaps.size())) : "").append(token.text());
        }
        String formatted = RotorFormatter.format(respaced.toString());
        assertEquals(words(respaced.toString()), words(formatted));
        assertEquals(formatted, RotorFormatter.format(formatted));
        assertTrue(EcoreUtil.equals(resolved(text, example), resolved(formatted, example)));
    }

    /** The design, with the library inside it so that two parses can be compared. */
    private static List<EObject> resolved(String text, Path file) {
        ResourceSet files = RotorLanguage.parse(text, file).getResourceSet();
        EcoreUtil.resolveAll(files);
        return files.getResources().stream()
                .map(resource -> resource.getContents().get(0))
                .toList();
    }
}
