package dev.whirl.dsl.ide;

import dev.whirl.dsl.edit.Refusal;
import dev.whirl.dsl.edit.TextChange;
import dev.whirl.dsl.syntax.RotorFormatter;
import dev.whirl.generator.ParsedDesign;
import java.util.List;

/** The formatter as an edit. */
public final class Formatting {
    private Formatting() {}

    /**
     * No change if the text is laid out already.
     *
     * @throws Refusal if it has syntax errors
     */
    public static List<TextChange> of(ParsedDesign design) {
        if (design.hasSyntaxErrors()) {
            throw new Refusal("Mend the syntax errors first.");
        }
        String formatted = RotorFormatter.format(design.text());
        return formatted.equals(design.text()) ? List.of() : List.of(TextChange.between(design.text(), formatted));
    }
}
