package dev.whirl.analysis.result;

import dev.whirl.fe.Orbit;
import dev.whirl.input.json.Si;
import org.apache.commons.math3.complex.Complex;

/**
 * A motion of the shaft's centre line: at z, x(t) = xRe·cos ωt - xIm·sin ωt, and likewise y. A mode's largest orbit has
 * a semi-major axis of 1.
 */
public record Shape(@Si("m") double[] z, double[] xRe, double[] xIm, double[] yRe, double[] yIm) {
    /** The semi-major axis of the orbit at a station. */
    public double major(int station) {
        return new Orbit(new Complex(xRe[station], xIm[station]), new Complex(yRe[station], yIm[station])).major();
    }
}
