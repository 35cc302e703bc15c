package dev.whirl.solvers.modes;

import dev.whirl.fe.Interpolation;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.Shaft;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.Shape;
import dev.whirl.results.Whirl;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Reads a motion at stations along the shaft. */
public final class ShapeSampler {
    private static final int EVEN_STATIONS = 101;
    private static final int TILT_STATIONS = 14;
    /** Orbits flatter than about 1 in 2000 are lines. */
    private static final double PLANAR = 1e-3;
    /** A mode is mixed once a tenth of the area that its orbits sweep is swept the other way. */
    private static final double UNMIXED = 0.8;

    private final double[] stations;
    private final List<Interpolation> displacements;
    private final List<Interpolation> tilts;
    /** A tilt times this length counts as a displacement, for the rare mode that only tilts. */
    private final double lever;

    private final Subspace basis;
    private double[][][] samples = new double[2][0][];

    ShapeSampler(RotorModel model, Subspace basis) {
        this.basis = basis;
        Rotor rotor = model.rotor();
        Shaft shaft = model.shaft();
        stations = DoubleStream.concat(
                        Arrays.stream(Vectors.evenlySpaced(0, rotor.length(), EVEN_STATIONS)),
                        rotor.parts().stream().mapToDouble(shaft::stationOf))
                .sorted()
                .distinct()
                .toArray();
        displacements = Arrays.stream(stations).mapToObj(shaft::displacement).toList();
        tilts = Arrays.stream(Vectors.evenlySpaced(0, rotor.length(), TILT_STATIONS))
                .mapToObj(shaft::tilt)
                .toList();
        lever = 1e-3 * rotor.length();
    }

    /** For x and for y: what each vector of the basis has at each station, with the tilts after the displacements. */
    private synchronized double[][][] samples() {
        if (samples[0].length < basis.size()) {
            double[][][] known = samples;
            samples = new double[2][basis.size()][];
            for (int j = 0; j < basis.size(); j += 2) {
                for (int axis = 0; axis < 2; axis++) {
                    samples[axis][j] = j < known[axis].length ? known[axis][j] : sample(basis.vector(j), axis);
                }
                // Each vector is followed by its turned twin.
                samples[0][j + 1] = samples[1][j].clone();
                Vectors.scale(-1, samples[0][j + 1]);
                samples[1][j + 1] = samples[0][j];
            }
        }
        return samples;
    }

    private double[] sample(double[] motion, int axis) {
        double[] values = new double[stations.length + tilts.size()];
        for (int i = 0; i < stations.length; i++) {
            values[i] = displacements.get(i).read(motion, axis);
        }
        for (int i = 0; i < tilts.size(); i++) {
            values[stations.length + i] = lever * tilts.get(i).read(motion, axis);
        }
        return values;
    }

    /** The real and the imaginary part of x, then of y, at the samples. */
    private double[][] motion(Eigenpair pair) {
        double[][][] columns = samples();
        double[][] parts = new double[4][stations.length + tilts.size()];
        for (int k = 0; k < 4; k++) {
            Matrices.addColumns(
                    columns[k / 2],
                    k % 2 == 0 ? pair.coordinates().re() : pair.coordinates().im(),
                    parts[k]);
        }
        return parts;
    }

    Whirl whirl(Eigenpair pair) {
        double[][] parts = motion(pair);
        // The signed and the unsigned area of the orbits, and their mean square radius.
        double[] sums = {
            0,
            0,
            Arrays.stream(parts).mapToDouble(part -> Vectors.dot(part, part)).sum() / 2
        };
        for (int i = 0; i < parts[0].length; i++) {
            double area = parts[1][i] * parts[2][i] - parts[0][i] * parts[3][i];
            sums[0] += area;
            sums[1] += Math.abs(area);
        }
        if (sums[1] < PLANAR * sums[2]) {
            return Whirl.PLANAR;
        }
        if (Math.abs(sums[0]) < UNMIXED * sums[1]) {
            return Whirl.MIXED;
        }
        return sums[0] > 0 ? Whirl.FORWARD : Whirl.BACKWARD;
    }

    /** A mode's shape, scaled and timed so that at time zero its largest orbit is at a distance of 1. */
    public Shape shape(Root root) {
        double[][] parts = motion(root.pair());
        List<Orbit> all = IntStream.range(0, parts[0].length)
                .mapToObj(i -> new Orbit(new Complex(parts[0][i], parts[1][i]), new Complex(parts[2][i], parts[3][i])))
                .toList();
        List<Orbit> orbits = all.subList(0, stations.length);
        Orbit largest = Collections.max(orbits, Comparator.comparingDouble(Orbit::major));
        double tilt = all.stream()
                .skip(stations.length)
                .mapToDouble(Orbit::major)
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
        Complex factor = new Complex(Math.cos(phase), Math.sin(phase)).divide(Math.max(largest.major(), tilt));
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
