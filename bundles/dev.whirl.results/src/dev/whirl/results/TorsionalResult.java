package dev.whirl.results;

import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;

/** A rotor's undamped modes of twisting and of stretching, each by rising frequency. Rigid motions are not listed. */
@Kind("torsional")
public record TorsionalResult(
        String subject,
        List<Diagnostic> warnings,
        int elements,
        @Si("m") double[] stations,
        List<RodMode> torsionalModes,
        List<RodMode> axialModes)
        implements Result {
    /**
     * One mode. It is torsional if most of its kinetic energy is.
     *
     * @param shape the twist or the axial displacement at the stations, with 1 as the largest
     */
    public record RodMode(@Si("rad_s") double frequency, double twistShare, double[] shape) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.torsional(this);
    }
}
