package dev.whirl.results;

import dev.whirl.input.Analysis;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rotor's modes at one speed, by rising frequency.
 *
 * @param instability null where the rotor is stable. The root that grows need not be among the listed ones.
 * @param rigidBodyModes how many modes of zero frequency there are; they are not listed
 */
@Kind("modal")
public record ModalResult(
        String subject,
        List<Diagnostic> warnings,
        @Nullable Instability instability,
        @Si("rad_s") double speed,
        Analysis.Frame frame,
        @Si("kg") double mass,
        int elements,
        int rigidBodyModes,
        LeftOut leftOut,
        List<Mode> modes)
        implements Result {

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.modal(this);
    }
}
