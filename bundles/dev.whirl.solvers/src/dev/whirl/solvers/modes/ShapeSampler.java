package dev.whirl.solvers.modes;

import dev.whirl.fe.Interpolation;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.Shaft;
import dev.whirl.input.Rotor;
import dev.whirl.input.Train;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Parallel;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.Shape;
import dev.whirl.results.Whirl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Reads the lateral motion of a mode at stations along each shaft. */
public final class ShapeSampler {
    private static final int EVEN_STATIONS = 101;
    private static final int TILT_STATIONS = 14;

    /** The whirl of a train is judged at so many even stations on each shaft. It is asked of every mode at every speed. */
    private static final int WHIRL_STATIONS = 21;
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
    private final RotorModel model;
    private double[][][] samples = new double[2][0][];

    /** The matrix N for which yᴴ·N·y is the sum of the squared samples of the motion with the coordinates y. */
    private double[][] squares = new double[0][];

    /** For a train, the sampler with fewer stations that judges the whirl. */
    private final @Nullable ShapeSampler rough;

    ShapeSampler(RotorModel model, Subspace basis) {
        this(
                model,
                basis,
                EVEN_STATIONS,
                model.isSingleRotor() ? null : new ShapeSampler(model, basis, WHIRL_STATIONS, null));
    }

    private ShapeSampler(RotorModel model, Subspace basis, int even, @Nullable ShapeSampler rough) {
        this.rough = rough;
        this.basis = basis;
        this.model = model;
        levers = model.shafts().stream()
                .mapToDouble(shaft -> LEVER * shaft.rotor().length())
                .toArray();
        for (Shaft shaft : model.shafts()) {
            Rotor rotor = shaft.rotor();
            double[] positions = DoubleStream.concat(
                            Arrays.stream(Vectors.evenlySpaced(0, rotor.length(), even)),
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

    /** After this the whirl of the modes so far is judged faster, and may be judged while the basis grows. */
    void prepareWhirl() {
        if (rough != null) {
            rough.prepareWhirl();
        } else if (squares.length < basis.size()) {
            double[][][] columns = samples(basis.size());
            List<double[]> both = IntStream.range(0, basis.size())
                    .mapToObj(j -> Vectors.joined(columns[0][j], columns[1][j]))
                    .toList();
            double[][] sums = new double[both.size()][];
            Parallel.forEach(sums.length, j -> {
                int partner = basis.pairing().partner(j);
                if (partner >= j) {
                    double[] column = Vectors.dots(both, sums.length, both.get(j));
                    sums[partner] = basis.pairing().turned(column);
                    sums[j] = column;
                }
            });
            squares = sums;
        }
    }

    /** For x and for y: what at least so many vectors of the basis have at each station, with the tilts after the displacements. */
    private synchronized double[][][] samples(int count) {
        if (samples[0].length < count) {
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
        double[][][] columns = samples(pair.coordinates().size());
        double[][] parts = Matrices.zeros(4, displacements.size() + tilts.size());
        for (int axis = 0; axis < 2; axis++) {
            Matrices.addColumns(
                    columns[axis], pair.coordinates(), new ComplexVector(parts[2 * axis], parts[2 * axis + 1]));
        }
        return parts;
    }

    /** The sense in which the orbits of all shafts sweep their area. Forward is that of the first shaft's spin. A mode without orbits is planar. */
    Whirl whirl(Eigenpair pair) {
        if (rough != null) {
            return rough.whirl(pair);
        }
        if (!bends(pair)) {
            return Whirl.PLANAR;
        }
        // An orbit's area is at most half its squared samples, so orbits that are mostly round in one sense are
        // unmixed.
        double excess = pair.coordinates().size() <= squares.length ? pair.forwardExcess(squares) : 0;
        if (Math.abs(excess) > UNMIXED) {
            return excess > 0 ? Whirl.FORWARD : Whirl.BACKWARD;
        }
        double[][] parts = motion(pair);
        // The signed and the unsigned area of the orbits, and their mean square radius.
        double signed = 0;
        double unsigned = 0;
        double square = 0;
        double[] xRe = parts[0];
        double[] xIm = parts[1];
        double[] yRe = parts[2];
        double[] yIm = parts[3];
        for (int i = 0; i < xRe.length; i++) {
            double area = xIm[i] * yRe[i] - xRe[i] * yIm[i];
            signed += area;
            unsigned += Math.abs(area);
            square += (xRe[i] * xRe[i] + xIm[i] * xIm[i]) + (yRe[i] * yRe[i] + yIm[i] * yIm[i]);
        }
        if (unsigned < PLANAR * square / 2) {
            return Whirl.PLANAR;
        }
        if (Math.abs(signed) < UNMIXED * unsigned) {
            return Whirl.MIXED;
        }
        return signed > 0 ? Whirl.FORWARD : Whirl.BACKWARD;
    }

    /** A mode's shape along the first shaft, and in a train along each member. */
    public Shape shape(Root root) {
        if (!(model.machine() instanceof Train)) {
            return shape(root, 0);
        }
        Scaled scaled = scaled(root.pair());
        ComplexVector motion = basis.expand(root.pair().coordinates().resized(basis.size()));
        ComplexVector scalars = motion.times(
                bends(root.pair()) ? scaled.factor : largestScalar(motion).reciprocal());
        List<Shape.Member> members = new ArrayList<>();
        for (Shaft shaft : model.shafts()) {
            Shape line = shape(scaled, members.size());
            BiFunction<Boolean, double[], double[]> column = (twist, part) -> Arrays.stream(line.z())
                    .map(z -> rounded(shaft.scalarAt(z, twist, part)))
                    .toArray();
            members.add(new Shape.Member(
                    shaft.name(),
                    line.z(),
                    line.xRe(),
                    line.xIm(),
                    line.yRe(),
                    line.yIm(),
                    column.apply(true, scalars.re()),
                    column.apply(true, scalars.im()),
                    column.apply(false, scalars.re()),
                    column.apply(false, scalars.im())));
        }
        Shape.Member first = members.get(0);
        return new Shape(
                first.z(),
                first.xRe(),
                first.xIm(),
                first.yRe(),
                first.yIm(),
                members,
                model.pairing().scalars() == 0
                        ? null
                        : Double.valueOf(rounded(root.pair().scalarShare())));
    }

    private Complex largestScalar(ComplexVector motion) {
        return IntStream.range(0, model.size())
                .filter(i -> model.pairing().partner(i) == i)
                .mapToObj(motion::get)
                .max(Comparator.comparingDouble(Complex::abs))
                .orElseThrow();
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    /** The orbits of a mode at all stations, and the factor that scales and times them. */
    private record Scaled(List<Orbit> orbits, Complex factor) {}

    /** A mode's shape along the shaft with an index. It is scaled and timed so that at time zero the largest orbit of all shafts is at a distance of 1. */
    public Shape shape(Root root, int shaft) {
        return shape(scaled(root.pair()), shaft);
    }

    private Scaled scaled(Eigenpair pair) {
        if (!bends(pair)) {
            return new Scaled(Collections.nCopies(displacements.size(), Orbit.ZERO), Complex.ZERO);
        }
        double[][] parts = motion(pair);
        List<Orbit> all = IntStream.range(0, parts[0].length)
                .mapToObj(i -> new Orbit(new Complex(parts[0][i], parts[1][i]), new Complex(parts[2][i], parts[3][i])))
                .toList();
        List<Orbit> orbits = all.subList(0, displacements.size());
        double[] majors = orbits.stream().mapToDouble(Orbit::major).toArray();
        Orbit largest =
                orbits.get(IntStream.range(0, majors.length).reduce(0, (a, b) -> majors[b] > majors[a] ? b : a));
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
        return new Scaled(orbits, timed.x().getReal() + timed.y().getReal() < 0 ? factor.negate() : factor);
    }

    private Shape shape(Scaled mode, int shaft) {
        double[] positions = stations.get(shaft);
        List<Orbit> scaled = mode.orbits.stream()
                .skip(stations.stream()
                        .limit(shaft)
                        .mapToInt(before -> before.length)
                        .sum())
                .limit(positions.length)
                .map(orbit -> orbit.times(mode.factor))
                .toList();
        Function<ToDoubleFunction<Orbit>, double[]> column = part ->
                scaled.stream().mapToDouble(part).map(ShapeSampler::rounded).toArray();
        return new Shape(
                positions,
                column.apply(orbit -> orbit.x().getReal()),
                column.apply(orbit -> orbit.x().getImaginary()),
                column.apply(orbit -> orbit.y().getReal()),
                column.apply(orbit -> orbit.y().getImaginary()));
    }
}
