package dev.whirl.results;

import dev.whirl.input.Blade;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import java.util.List;

/** A blade's frequencies against speed, and the speeds at which they meet an engine order. */
@Kind("campbell")
public record FanPlotResult(
        String subject,
        List<Diagnostic> warnings,
        @Si("kg") double mass,
        int terms,
        int orders,
        List<Crossing> criticalSpeeds,
        @Si("rad_s") double[] speeds,
        List<BladeBranch> branches)
        implements Result {
    /** A mode, numbered from 1 within its plane of bending. */
    public record BladeBranch(
            Blade.Bending bending, int mode, @Si("rad_s") double[] frequency) {}

    /** A speed at which a mode's frequency is the order times the speed. */
    public record Crossing(@Si("rad_s") double speed, double logDec, int order, Blade.Bending bending, int mode) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.fanPlot(this);
    }
}
