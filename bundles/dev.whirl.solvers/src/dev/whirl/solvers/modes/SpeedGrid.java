package dev.whirl.solvers.modes;

import static java.util.Objects.requireNonNull;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Part;
import dev.whirl.input.PidFamily;
import dev.whirl.input.Shafting;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The speeds at which a range is searched: an even grid that holds the listed speeds, every row of the bearings' tables, and a speed between
 * each two rows. So no feature of a table lies between two of them.
 */
public final class SpeedGrid {
    /** However few speeds are listed, the range is searched in at least so many steps. */
    private static final int LEAST_STEPS = 24;

    /** A response curve, which is cheaper to solve than the modes, is searched in at least so many. */
    private static final int CURVE_STEPS = 48;

    /** A row this near another speed of the grid, as a share of the step and of the distance between rows, is as good as on it. */
    private static final double NEAR = 0.02;

    /** Of a table with more rows in the range, those that lie on a straight line between others are passed over. */
    private static final int MANY_ROWS = 100;

    /** Such a row is off that line by less than this share in every coefficient. */
    private static final double STRAIGHT = 1e-3;

    /** Where a bearing's stiffness or damping is off a straight line by this share, a mode may come and go again. */
    private static final double SHARP = 0.25;

    private final double[] speeds;
    private final BitSet sharp = new BitSet();

    /** The listed speeds rise evenly. */
    SpeedGrid(Shafting rotor, double[] listed) {
        this(rotor, listed, LEAST_STEPS);
    }

    private SpeedGrid(double[] speeds) {
        this.speeds = speeds;
    }

    /** This grid, which starts from rest, with its first step halved so many times. All roots are found at the least of the new speeds and after them. */
    SpeedGrid halvedAtRest(int times) {
        SpeedGrid finer = new SpeedGrid(DoubleStream.concat(
                        IntStream.range(0, times).mapToDouble(i -> Math.scalb(speeds[0], i - times)),
                        Arrays.stream(speeds))
                .toArray());
        finer.sharp.set(times);
        sharp.stream().forEach(index -> finer.sharp.set(index + times));
        return finer;
    }

    private SpeedGrid(Shafting rotor, double[] listed, int leastSteps) {
        double from = listed[0];
        double to = listed[listed.length - 1];
        int parts = (int) Math.ceil(leastSteps / Math.max(1.0, listed.length - 1));
        NavigableSet<Double> all = new TreeSet<>(Set.of(from));
        for (int i = 1; i < listed.length; i++) {
            Arrays.stream(Vectors.evenlySpaced(listed[i - 1], listed[i], parts + 1), 1, parts)
                    .forEach(all::add);
            all.add(listed[i]);
        }
        double step = (to - from) / Math.max(1, all.size() - 1);
        List<Double> corners =
                new ArrayList<>(PidFamily.corners(rotor, from, to).boxed().toList());
        all.addAll(corners);
        for (Part.Flexible mount : rotor.mounts()) {
            double ratio = BearingCoefficients.of(mount).knots().length == 0 ? 0 : Math.abs(rotor.ratioOf(mount));
            if (ratio == 0 || from == to) {
                continue;
            }
            double[] rows = rowsOf(mount, ratio * from, ratio * to);
            UnaryOperator<double[]> ofMachine = own -> Arrays.stream(own)
                    .map(speed -> Math.max(from, Math.min(to, speed / ratio)))
                    .toArray();
            Arrays.stream(ofMachine.apply(corners(rows, mount, SpeedGrid::principalValues, SHARP)))
                    .forEach(corners::add);
            add(
                    ofMachine.apply(
                            rows.length > MANY_ROWS ? corners(rows, mount, SpeedGrid::coefficients, STRAIGHT) : rows),
                    step,
                    all);
        }
        speeds = all.stream().skip(1).mapToDouble(Double::doubleValue).toArray();
        corners.stream().filter(speed -> speed > from && speed < to).forEach(speed -> {
            int nearest = all.headSet(nearest(all, speed)).size() - 1;
            if (nearest >= 0) {
                sharp.set(nearest);
            }
        });
    }

    /** All the speeds that a curve over some listed speeds is searched at, rising. */
    public static double[] around(Shafting rotor, double[] listed) {
        return DoubleStream.concat(
                        DoubleStream.of(listed[0]), Arrays.stream(new SpeedGrid(rotor, listed, CURVE_STEPS).speeds))
                .toArray();
    }

    /** The ends of a range, and the speeds of a bearing's rows between them. */
    static double[] rowsOf(Part.Flexible mount, double from, double to) {
        return DoubleStream.concat(
                        DoubleStream.of(from, to),
                        Arrays.stream(BearingCoefficients.of(mount).knots())
                                .filter(speed -> speed > from && speed < to))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Whether a bearing's damping differs much between two speeds of a machine. A weak damper is judged against a tenth of the strongest. */
    static boolean dampingChanges(Shafting rotor, double from, double to) {
        List<double[]> pairs = rotor.mounts().stream()
                .map(mount -> DoubleStream.of(from, to)
                        .map(speed -> BearingCoefficients.of(mount)
                                .at(Math.abs(rotor.ratioOf(mount)) * speed)
                                .damping()
                                .strongest())
                        .sorted()
                        .toArray())
                .toList();
        double floor = 0.1 * pairs.stream().mapToDouble(pair -> pair[1]).max().orElse(0);
        return pairs.stream().anyMatch(pair -> pair[1] - pair[0] > SHARP * Math.max(pair[1], floor));
    }

    /** The speeds after the first, rising. */
    double[] speeds() {
        return speeds;
    }

    /** Whether a table turns so sharply at one of the speeds that all roots must be found there. */
    boolean isSharp(int index) {
        return sharp.get(index);
    }

    private static void add(double[] rows, double step, NavigableSet<Double> all) {
        for (int i = 1; i < rows.length - 1; i++) {
            double room = Math.min(step, Math.min(rows[i] - rows[i - 1], rows[i + 1] - rows[i]));
            if (Math.abs(nearest(all, rows[i]) - rows[i]) > NEAR * room) {
                all.add(rows[i]);
            }
        }
        for (int i = 1; i < rows.length; i++) {
            double middle = (rows[i - 1] + rows[i]) / 2;
            if (Math.abs(nearest(all, middle) - middle) > (rows[i] - rows[i - 1]) / 3) {
                all.add(middle);
            }
        }
    }

    private static double nearest(NavigableSet<Double> all, double speed) {
        double below = requireNonNull(all.floor(speed));
        double above = requireNonNull(all.ceiling(speed));
        return speed - below <= above - speed ? below : above;
    }

    private static double[] principalValues(BearingRow row) {
        // A value far below the largest of its matrix is judged against a tenth of that.
        return Stream.of(row.stiffness(), row.damping())
                .flatMapToDouble(matrix ->
                        DoubleStream.of(matrix.strongest(), matrix.weakest() + 0.1 * Math.abs(matrix.strongest())))
                .toArray();
    }

    private static double[] coefficients(BearingRow row) {
        return Stream.of(row.stiffness(), row.damping(), row.mass())
                .flatMapToDouble(matrix -> DoubleStream.of(matrix.xx(), matrix.xy(), matrix.yx(), matrix.yy()))
                .toArray();
    }

    /** The rows that straight lines must join to give some curves within a relative tolerance (Douglas and Peucker 1973). */
    private static double[] corners(
            double[] rows, Part.Flexible mount, Function<BearingRow, double[]> curves, double tolerance) {
        double[][] values = Arrays.stream(rows)
                .mapToObj(BearingCoefficients.of(mount)::at)
                .map(curves)
                .toArray(double[][]::new);
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(rows.length - 1);
        int left = 0;
        while (left < rows.length - 1) {
            int right = kept.nextSetBit(left + 1);
            int worst = left;
            double largest = tolerance;
            for (int i = left + 1; i < right; i++) {
                double share = (rows[i] - rows[left]) / (rows[right] - rows[left]);
                for (int k = 0; k < values[i].length; k++) {
                    double line = (1 - share) * values[left][k] + share * values[right][k];
                    double off = Math.abs(values[i][k] - line) / Math.max(Math.abs(values[i][k]), Math.abs(line));
                    if (off > largest) {
                        largest = off;
                        worst = i;
                    }
                }
            }
            kept.set(worst);
            left = worst == left ? right : left;
        }
        return kept.stream().mapToDouble(i -> rows[i]).toArray();
    }
}
