package dev.whirl.testing.reference;

import dev.whirl.testing.reference.Equations.Loss;
import dev.whirl.testing.reference.Root.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A rotor's modes and its stability, from all the roots of its equations. */
public final class Reference {
    /** Modes are listed up to a damping ratio of 0.95. Between these two either answer is right. */
    private static final double SURELY_VIBRATES = 0.94;

    private static final double SURELY_OVERDAMPED = 0.96;

    /** Spinning dampers that give a shape less than this damping ratio do not make it creep, and with more than the next they do. */
    private static final double LIGHT = 0.5;

    private static final double HEAVY = 2;

    /** A root in which inertia takes more than this share of the stiffness is near the resonance of its shape. */
    private static final double INERT = 0.25;

    /** The damping ratios, seen from the shaft, between which creep cannot be told from a vibration. */
    private static final double SWINGS_ON_SHAFT = 0.9;

    private static final double CREEPS_ON_SHAFT = 0.99;

    /** Below this, in 1/s, a free rotor's root cannot be told from that of a rigid motion, which rounding splits. */
    private static final double RIGID = 0.05;

    /** A root surely grows with a damping ratio below minus this, and surely does not above minus the next. */
    private static final double GROWS = 1e-5;

    private static final double NEUTRAL = 1e-10;

    private final Model model;
    private final double shift;
    private final double rigid;
    private final int steps;
    private final boolean lossy;
    private final boolean creeps;
    private final Map<Key, List<Phasor>> solved = new HashMap<>();

    private record Key(double speed, Loss loss) {}

    /** Whether any motion grows. */
    public enum Verdict {
        STABLE,
        /** Too near the edge to say. */
        DOUBTFUL,
        UNSTABLE
    }

    /**
     * How finely the reference works.
     *
     * @param terms the polynomials of each kind in a tube
     * @param reach how many times the highest frequency of interest a tube's clamped modes are kept up to
     * @param steps of a scan over a range of speeds
     */
    public record Effort(int terms, double reach, int steps) {
        public static final Effort QUICK = new Effort(7, 16, 12);
        public static final Effort THOROUGH = new Effort(14, 80, 36);

        /** It keeps every mode of the tubes, for an instability far above the frequencies of interest. */
        public static final Effort UNREDUCED = new Effort(20, 1e9, 12);
    }

    /** The frequency is the highest of interest. */
    public Reference(Design design, double frequency, Effort effort) {
        model = new Model(design, effort.terms(), effort.reach() * frequency);
        shift = Math.max(frequency / Math.PI, 30);
        rigid = design.bearings().isEmpty()
                        && design.holds().isEmpty()
                        && design.magnets().isEmpty()
                ? RIGID
                : 0;
        steps = effort.steps();
        lossy = design.lossFactor() > 0;
        creeps = Arrays.stream(model.spinningDamping)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> value != 0);
    }

    public Model model() {
        return model;
    }

    private List<Phasor> roots(double speed, Loss loss) {
        return solved.computeIfAbsent(
                new Key(speed, lossy ? loss : Loss.NONE), key -> model.at(speed).roots(key.loss(), shift));
    }

    /** The roots of positive frequency, lowest first. */
    public List<Root> modes(double speed) {
        Equations equations = model.at(speed);
        List<Root> modes = new ArrayList<>();
        for (Loss loss : lossy && speed > 0 ? List.of(Loss.SLOW, Loss.FAST) : List.of(Loss.FAST)) {
            for (Phasor value : roots(speed, loss)) {
                // The loss moves a root by up to η·|s|, so near the speed either of its signs may be taken.
                double edge = model.design().lossFactor() * value.abs();
                double inside = loss == Loss.SLOW ? speed - value.im() : value.im() - speed;
                if (value.im() > 0 && (!lossy || inside > -edge)) {
                    Listing listing = listing(equations, value, loss);
                    modes.add(new Root(
                            value, lossy && inside < edge && listing == Listing.REQUIRED ? Listing.OPTIONAL : listing));
                }
            }
        }
        modes.sort(Comparator.comparingDouble(Root::frequency));
        return modes;
    }

    /** The area that a mode's orbits at the stations sweep, from 1 for forward circles to −1 for backward ones. */
    public double whirl(double speed, Root mode) {
        Phasor[] shape = model.at(speed)
                .pair(mode.value(), mode.frequency() < speed ? Loss.SLOW : Loss.FAST)
                .shape();
        double area = 0;
        double size = Double.MIN_NORMAL;
        for (int station = 0; station < model.design().stations(); station++) {
            int x = model.x(station);
            if (x < shape.length) {
                area += 2 * shape[x].times(shape[x + 1].conjugate()).im();
                size += Math.pow(shape[x].abs(), 2) + Math.pow(shape[x + 1].abs(), 2);
            }
        }
        return area / size;
    }

    /** The roots whose frequencies are within a distance of the speed, with the loss of a synchronous motion. */
    public List<Root> synchronous(double speed, double distance) {
        Equations equations = model.at(speed);
        return roots(speed, Loss.SYNCHRONOUS).stream()
                .filter(value -> value.im() > 0 && Math.abs(value.im() - speed) <= distance)
                .map(value -> new Root(value, listing(equations, value, Loss.SYNCHRONOUS)))
                .toList();
    }

    /**
     * A root is a mode if it vibrates. Creep does not: it is a strain that the spinning dampers let go of, and that only
     * seems to vibrate because the shaft carries it round.
     */
    private Listing listing(Equations equations, Phasor value, Loss loss) {
        double ratio = -value.re() / value.abs();
        if (ratio > SURELY_OVERDAMPED) {
            return Listing.FORBIDDEN;
        }
        // A root that grows without turning is a divergence, which rounding or the loss may tilt off the axis.
        boolean sure = Math.abs(ratio) < SURELY_VIBRATES && value.abs() > rigid;
        double onShaft =
                -value.re() / value.minus(new Phasor(0, equations.speed())).abs();
        if (creeps && onShaft > SWINGS_ON_SHAFT) {
            Equations.Balance own = equations.balance(equations.pair(value, loss));
            if (own.dampingRatio() > HEAVY && own.inertia() < INERT && onShaft > CREEPS_ON_SHAFT) {
                return Listing.FORBIDDEN;
            }
            sure &= own.dampingRatio() < LIGHT;
        }
        return sure ? Listing.REQUIRED : Listing.OPTIONAL;
    }

    /** The root that grows fastest for its size, or 1 if a part without mass buckles, or −1 if nothing moves. */
    public Phasor leastDamped(double speed) {
        if (model.at(speed).bucklesWithoutMass()) {
            return new Phasor(1, 0);
        }
        List<Phasor> all = new ArrayList<>();
        if (lossy) {
            // A loss acts on vibrations alone: at rest a motion that does not vibrate has the roots without it.
            roots(speed, Loss.FAST).stream()
                    .filter(value -> value.im() > Math.max(speed, value.re()))
                    .forEach(all::add);
            roots(speed, speed > 0 ? Loss.SLOW : Loss.NONE).stream()
                    .filter(value -> Math.abs(value.im()) < Math.max(speed, value.re()))
                    .forEach(all::add);
        } else {
            all.addAll(roots(speed, Loss.NONE));
        }
        return all.stream()
                .filter(value -> value.abs() > rigid)
                .max(Comparator.comparingDouble(value -> value.re() / value.abs()))
                .orElse(new Phasor(-1, 0));
    }

    public Verdict verdict(double speed) {
        Phasor worst = leastDamped(speed);
        double growth = worst.re() / worst.abs();
        if (growth > GROWS) {
            return Verdict.UNSTABLE;
        }
        return growth > NEUTRAL ? Verdict.DOUBTFUL : Verdict.STABLE;
    }

    /** Even steps over a range, and every row of a table in it. */
    public double[] scan(double from, double to) {
        DoubleStream knots = model.design().bearings().stream()
                .flatMapToDouble(bearing -> Arrays.stream(bearing.law().knots()));
        DoubleStream even =
                DoubleStream.iterate(0, i -> i < steps, i -> i + 1).map(i -> from + (to - from) * i / steps);
        return DoubleStream.concat(DoubleStream.concat(even, DoubleStream.of(to)), knots)
                .filter(speed -> speed >= from && speed <= to)
                .sorted()
                .distinct()
                .toArray();
    }
}
