package dev.whirl.results;

import dev.whirl.fe.Orbit;
import dev.whirl.input.json.Si;
import java.util.Comparator;
import java.util.stream.IntStream;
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

    /** The deflection in one plane at one instant: those in which the widest orbit is at its peak in x or y. */
    public double[] profile() {
        int peak = IntStream.range(0, z.length)
                .boxed()
                .max(Comparator.comparingDouble(this::major))
                .orElseThrow();
        boolean inX = Math.hypot(xRe[peak], xIm[peak]) >= Math.hypot(yRe[peak], yIm[peak]);
        double[] re = inX ? xRe : yRe;
        double[] im = inX ? xIm : yIm;
        double square = re[peak] * re[peak] + im[peak] * im[peak];
        return IntStream.range(0, z.length)
                .mapToDouble(i -> square > 0 ? (re[i] * re[peak] + im[i] * im[peak]) / square : 0)
                .toArray();
    }
}
