package dev.whirl.analysis.result;

import dev.whirl.input.Analysis;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;

/**
 * A rotor's modes at one speed, by rising frequency.
 *
 * @param rigidBodyModes how many modes of zero frequency there are; they are not listed
 */
@Kind("modal")
public record ModalResult(
        String subject,
        List<Diagnostic> warnings,
        @Si("rad_s") double speed,
        Analysis.Frame frame,
        @Si("kg") double mass,
        int elements,
        int rigidBodyModes,
        List<Mode> modes)
        implements Result {}
