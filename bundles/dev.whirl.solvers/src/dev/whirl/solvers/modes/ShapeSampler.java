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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Reads the lateral motion of a mode at stations along each shaft. */
public final class ShapeSampler {
    private static final int EVEN_STATIONS = 101;
    private static final int TILT_STATIONS = 14;
    /** Orbits flatter than about 1 in 2000 are lines. */
    private static final double PLANAR = 1e-3;
    /** A mode is mixed once a tenth of the area that its orbits sweep is swept the other way. */
    private static final double UNMIXED = 0.8;
    /** A mode with a smaller share of its energy in bending only twists or stretches. The solver's error leaves about 1e-8. */
    private static final double LATERAL = 1e-6;

    /** A tilt times this share of its shaft's length counts as a displacement, for the rare mode that only tilts. */
    private static final double LEVER = 1e-3;

    /** For each shaft, the positions in m. */
    private final List<double[]> stations = new ArrayList<>();

    /** At all stations, shaft by shaft. */
    private final List<Interpolation> displacements = new ArrayList<>();

    private final List<Interpolation> tilts = new ArrayList<>();
    private final double[] levers;
    private final Subspace basis;
    private double[][][] samples = new double[2][0][];

    ShapeSampler(RotorModel model, Subspace basis) {
        this.basis = basis;
        levers = model.shafts().stream()
                .mapToDouble(shaft -> LEVER * shaft.rotor().length())
                .toArray();
        for (Shaft shaft : model.shafts()) {
            Rotor rotor = shaft.rotor();
            double[] positions = DoubleStream.concat(
                            Arrays.stream(Vectors.evenlySpaced(0, rotor.length(), EVEN_STATIONS)),
                            rotor.parts().stream().mapToDouble(shaft::stationOf))
                    .sorted()
                    .distinct()
                    .toArray();
            stations.add(positions);
            Arrays.stream(positions).mapToObj(shaft::displacement).forEach(displacements::add);
            Arrays.stream(Vectors.evenlySpaced(0, rotor.length(), TILT_STATIONS))
                    .mapToObj(shaft::tilt)
                    .forEach(tilts::add);
        }
    }

    /** For x and for y: what each vector of the basis has at each station, with the tilts after the displacements. */
    private synchronized double[][][] samples() {
        if (samples[0].length < basis.size()) {
            int known = samples[0].length;
            samples =
                    new double[][][] {Arrays.copyOf(samples[0], basis.size()), Arrays.copyOf(samples[1], basis.size())};
            for (int j = known; j < basis.size(); j++) {
                if (basis.pairing().partner(j) < j) {
                    // It is the turned twin of the vector before it.
                    samples[0][j] = samples[1][j - 1].clone();
                    Vectors.scale(-1, samples[0][j]);
                    samples[1][j] = samples[0][j - 1];
                } else {
                    samples[0][j] = sample(basis.vector(j), 0);
                    samples[1][j] = sample(basis.vector(j), 1);
                }
            }
        }
        return samples;
    }

    private double[] sample(double[] motion, int axis) {
        double[] values = new double[displacements.size() + tilts.size()];
        for (int i = 0; i < displacements.size(); i++) {
            values[i] = displacements.get(i).read(motion, axis);
        }
        for (int i = 0; i < tilts.size(); i++) {
            values[displacements.size() + i] =
                    levers[i / TILT_STATIONS] * tilts.get(i).read(motion, axis);
        }
        return values;
    }

    private static boolean bends(Eigenpair pair) {
        return pair.scalarShare() <= 1 - LATERAL;
    }

    /** The real and the imaginary part of x, then of y, at the samples. */
    private double[][] motion(Eigenpair pair) {
        double[][][] columns = samples();
        double[][] parts = new double[4][displacements.size() + tilts.size()];
        for (int k = 0; k < 4; k++) {
            Matrices.addColumns(
                    columns[k / 2],
                    k % 2 == 0 ? pair.coordinates().re() : pair.coordinates().im(),
                    parts[k]);
        }
        return parts;
    }

    /** The sense in which the orbits of all shafts sweep their area. Forward is that of the first shaft's spin. A mode without orbits is planar. */
    Whirl whirl(Eigenpair pair) {
        if (!bends(pair)) {
            return Whirl.PLANAR;
        }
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

    /** A mode's shape along the first shaft. */
    public Shape shape(Root root) {
        return shape(root, 0);
    }

    /** A mode's shape along the shaft with an index. It is scaled and timed so that at time zero the largest orbit of all shafts is at a distance of 1. */
    public Shape shape(Root root, int shaft) {
        double[] positions = stations.get(shaft);
        if (!bends(root.pair())) {
            double[] still = new double[positions.length];
            return new Shape(positions, still, still, still, still);
        }
        double[][] parts = motion(root.pair());
        List<Orbit> all = IntStream.range(0, parts[0].length)
                .mapToObj(i -> new Orbit(new Complex(parts[0][i], parts[1][i]), new Complex(parts[2][i], parts[3][i])))
                .toList();
        List<Orbit> orbits = all.subList(0, displacements.size());
        Orbit largest = Collections.max(orbits, Comparator.comparingDouble(Orbit::major));
        double tilt = all.stream()
                .skip(displacements.size())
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
        List<Orbit> scaled = orbits.stream()
                .skip(stations.stream()
                        .limit(shaft)
                        .mapToInt(before -> before.length)
                        .sum())
                .limit(positions.length)
                .map(orbit -> orbit.times(scale))
                .toList();
        Function<ToDoubleFunction<Orbit>, double[]> column = part -> scaled.stream()
                .mapToDouble(part)
                .map(value -> Math.rint(value * 1e6) / 1e6)
                .toArray();
        return new Shape(
                positions,
                column.apply(orbit -> orbit.x().getReal()),
                column.apply(orbit -> orbit.x().getImaginary()),
                column.apply(orbit -> orbit.y().getReal()),
                column.apply(orbit -> orbit.y().getImaginary()));
    }
}
