package dev.whirl.analysis.modes;

import dev.whirl.analysis.result.Shape;
import dev.whirl.analysis.result.Whirl;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.Probe;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.Shaft;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/** Reads a motion at stations along the shaft. */
public final class ShapeSampler {
    private static final int EVEN_STATIONS = 101;
    /** Orbits flatter than about 1 in 2000 are lines. */
    private static final double PLANAR = 1e-3;
    /** A mode is mixed once a tenth of the area that its orbits sweep is swept the other way. */
    private static final double UNMIXED = 0.8;

    private final double[] stations;
    private final List<Probe> displacements;
    private final List<Probe> tilts;
    /** A tilt times this length counts as a displacement, for the rare mode that only tilts. */
    private final double lever;

    ShapeSampler(RotorModel model) {
        Rotor rotor = model.rotor();
        Shaft shaft = model.shaft();
        stations = DoubleStream.concat(
                        Arrays.stream(Vectors.evenlySpaced(0, rotor.length(), EVEN_STATIONS)),
                        rotor.parts().stream().mapToDouble(shaft::stationOf))
                .sorted()
                .distinct()
                .toArray();
        displacements = Arrays.stream(stations).mapToObj(shaft::displacement).toList();
        tilts = Arrays.stream(stations).mapToObj(shaft::tilt).toList();
        lever = 1e-3 * rotor.length();
    }

    Whirl whirl(ComplexVector motion) {
        // The signed and the unsigned area of the orbits, and their mean square radius.
        double[] sums = new double[3];
        for (int i = 0; i < stations.length; i++) {
            accumulate(displacements.get(i), motion, 1, sums);
            accumulate(tilts.get(i), motion, lever * lever, sums);
        }
        if (sums[1] < PLANAR * sums[2]) {
            return Whirl.PLANAR;
        }
        if (Math.abs(sums[0]) < UNMIXED * sums[1]) {
            return Whirl.MIXED;
        }
        return sums[0] > 0 ? Whirl.FORWARD : Whirl.BACKWARD;
    }

    private static void accumulate(Probe probe, ComplexVector motion, double weight, double[] sums) {
        double xr = probe.read(motion.re(), 0);
        double xi = probe.read(motion.im(), 0);
        double yr = probe.read(motion.re(), 1);
        double yi = probe.read(motion.im(), 1);
        double area = weight * (xi * yr - xr * yi);
        sums[0] += area;
        sums[1] += Math.abs(area);
        sums[2] += weight * (xr * xr + xi * xi + yr * yr + yi * yi) / 2;
    }

    /** A mode's shape, scaled and timed so that at time zero its largest orbit is at a distance of 1. */
    public Shape shape(Root root) {
        ComplexVector motion = root.pair().vector();
        List<Orbit> orbits =
                displacements.stream().map(probe -> probe.read(motion)).toList();
        Orbit largest = Collections.max(orbits, Comparator.comparingDouble(Orbit::major));
        double tilt = tilts.stream()
                .mapToDouble(probe -> probe.read(motion).major())
                .max()
                .orElse(0);
        double phase = -largest.x()
                        .multiply(largest.x())
                        .add(largest.y().multiply(largest.y()))
                        .getArgument()
                / 2;
        if (largest.forward() < 1e-6 * largest.backward() || largest.backward() < 1e-6 * largest.forward()) {
            phase = -largest.y().getArgument();
        }
        Complex factor = new Complex(Math.cos(phase), Math.sin(phase)).divide(Math.max(largest.major(), lever * tilt));
        Orbit timed = largest.times(factor);
        Complex scale = timed.x().getReal() + timed.y().getReal() < 0 ? factor.negate() : factor;
        List<Orbit> scaled = orbits.stream().map(orbit -> orbit.times(scale)).toList();
        Function<ToDoubleFunction<Orbit>, double[]> column = part -> scaled.stream()
                .mapToDouble(part)
                .map(value -> Math.rint(value * 1e6) / 1e6)
                .toArray();
        return new Shape(
                stations,
                column.apply(orbit -> orbit.x().getReal()),
                column.apply(orbit -> orbit.x().getImaginary()),
                column.apply(orbit -> orbit.y().getReal()),
                column.apply(orbit -> orbit.y().getImaginary()));
    }
}
