package dev.whirl.layout.edit;

import dev.whirl.dsl.edit.TextChange;
import java.util.List;

/**
 * One step that can be undone.
 *
 * @param focus an offset in the changed text, inside the statement to select; negative to leave the selection
 */
public record Edit(List<TextChange> changes, int focus) {
    static Edit of(List<TextChange> changes) {
        return new Edit(changes, -1);
    }

    /** An insertion, which puts the focus on the statement that it inserts. */
    static Edit adding(TextChange change) {
        return new Edit(
                List.of(change),
                change.span().start()
                        + change.text().length()
                        - change.text().stripLeading().length()
                        + 1);
    }
}
