package dev.whirl.results;

import dev.whirl.input.Blade;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;

/** A blade's modes at one speed, by rising frequency. */
@Kind("modal")
public record BladeModalResult(
        String subject,
        List<Diagnostic> warnings,
        @Si("rad_s") double speed,
        @Si("kg") double mass,
        int terms,
        @Si("m") double[] stations,
        List<BladeMode> modes)
        implements Result {
    /**
     * One mode.
     *
     * @param shape the deflection at the stations, with 1 at the tip
     */
    public record BladeMode(@Si("rad_s") double frequency, double logDec, Blade.Bending bending, double[] shape) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.bladeModal(this);
    }
}
