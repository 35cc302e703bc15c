package dev.whirl.solvers.modes;

import dev.whirl.fe.Hysteresis;
import dev.whirl.numerics.Continuation;
import dev.whirl.numerics.Parallel;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.Whirl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * Solves for the speeds at which a mode's damped frequency equals a multiple of the speed, ω(Ω) = n·Ω. The modes at the ends of each step are paired by shape,
 * and the step is halved until all that cross the line in it do so in one sense, and none that comes or goes in it can be confused with them.
 * Each crossing is then that of the k-th lowest frequency, which is continuous through veerings, and is checked against the equation.
 */
public final class CriticalSpeeds extends ZeroSearch {
    private static final double ACCURACY = 1e-9;

    /** A frequency further than this share from the speed has jumped across it. */
    private static final double MISMATCH = 1e-5;

    /** Crossings closer than this share are read from one spectrum. */
    private static final double TWINS = 1e-6;

    /** A step of this relative width is not halved again. */
    private static final double NARROWEST = 2e-5;

    /** A log decrement below this is what the search's own accuracy leaves of none. */
    private static final double UNDAMPED = 1e-7;

    /** A mode slower than this share of the speed, such as a free rotor's precession, may come and go far below the line. */
    private static final double CRAWLING = 0.02;

    /** So many halvings are spent on one step of the range, before its list is called unsure. */
    private static final int MOST_HALVINGS = 200;

    /** The damped frequency, over |λ|, at which a root starts or ceases to be a mode. */
    private static final double EDGE = Math.sqrt(1 - Math.pow(ModeSolver.MAX_DAMPING_RATIO, 2));

    /** A mode with a damping ratio above 1/√2 gives the response no maximum. */
    private static final double NO_PEAK = Math.sqrt(0.5);

    private record Crossing(Spectrum spectrum, Root mode) {}

    private final ModeSolver solver;
    private final List<Crossing> crossings = new ArrayList<>();
    private @Nullable Spectrum last;
    private @Nullable Double unsure;
    private double floor;
    private int halvings;
    private final boolean complete;
    /** The multiple n. */
    private final double order;

    public CriticalSpeeds(ModeSolver solver) {
        this(solver, 1);
    }

    /** A search on the line of any multiple of the speed. Its steps must hold the modes up to that line. */
    public CriticalSpeeds(ModeSolver solver, double order) {
        this(solver, order, true);
    }

    private CriticalSpeeds(ModeSolver solver, double order, boolean complete) {
        this.order = order;
        this.solver = solver;
        this.complete = complete;
    }

    /** A search for the places of resonances. It may miss the crossing of a mode that is nearly overdamped, which makes no peak. */
    public static CriticalSpeeds resonant(ModeSolver solver) {
        return resonant(solver, 1);
    }

    /** Likewise on the line of any multiple of the speed. */
    public static CriticalSpeeds resonant(ModeSolver solver, double order) {
        return new CriticalSpeeds(solver, order, false);
    }

    /** The frequency of the line at the speed of a spectrum. */
    private double line(Spectrum spectrum) {
        return order * spectrum.speed();
    }

    /** Takes the next step of the range. Call {@link #finish} after the last. */
    public void search(Step step) {
        boolean lossy = solver.model().hasHysteresis();
        Spectrum from = last;
        if (from == null) {
            floor = 1e-2 * step.to().speed();
            from = lossy ? solve(step.from().speed(), step.to().speed()) : step.from();
            // A free rotor's nutation starts from zero with the spin, and may stay below it: that is no crossing.
            if (from.speed() == 0
                    && (solver.loop().rigidBodyModes(0) > 0 || solver.model().isJointed())) {
                double lowest = from.modes().isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : from.modes().get(0).frequency();
                from = solve(
                        Math.min(step.to().speed() / 64, lowest / (4 * order)),
                        step.to().speed());
            }
        }
        Spectrum to = lossy
                ? solve(step.to().speed(), 2 * step.to().speed() - step.from().speed())
                : step.to();
        last = to;
        halvings = 0;
        take(!lossy && from.equals(step.from()) ? step : Step.between(from, to));
    }

    /** The critical speeds so far, rising. Of twins, the backward one comes first. */
    public List<CampbellResult.CriticalSpeed> found() {
        return found(mode -> true);
    }

    /** Likewise, of some modes only. */
    public List<CampbellResult.CriticalSpeed> found(Predicate<Root> wanted) {
        return Parallel.map(
                        crossings.stream()
                                .filter(crossing -> wanted.test(crossing.mode))
                                .toList(),
                        crossing -> new CampbellResult.CriticalSpeed(
                                crossing.spectrum.speed(),
                                Math.abs(crossing.mode.logDecrement()) < UNDAMPED ? 0 : crossing.mode.logDecrement(),
                                crossing.mode.whirl(),
                                solver.sampler().shape(crossing.mode),
                                null,
                                StrainEnergy.of(solver, crossing.mode, crossing.spectrum.speed())))
                .stream()
                .sorted(Comparator.comparingDouble(CampbellResult.CriticalSpeed::speed)
                        .thenComparing(critical -> critical.whirl() != Whirl.BACKWARD))
                .toList();
    }

    /** A speed near which the modes could not be told apart, so that a critical speed may be missing. */
    public OptionalDouble unsure() {
        return unsure == null ? OptionalDouble.empty() : OptionalDouble.of(unsure);
    }

    @Override
    double quantity(Root mode, double speed) {
        return mode.frequency() - order * speed;
    }

    @Override
    void examine(Step step, boolean bends) {
        Spectrum from = step.from();
        Spectrum to = step.to();
        List<Root> falling = new ArrayList<>();
        List<Root> rising = new ArrayList<>();
        List<Root> unpaired = new ArrayList<>(to.modes());
        boolean shifts = false;
        for (int i = 0; i < from.modes().size(); i++) {
            Root before = from.modes().get(i);
            if (step.successors()[i] == Step.LOST) {
                unpaired.add(before);
                shifts |= before.frequency() <= line(from);
                continue;
            }
            Root after = to.modes().get(step.successors()[i]);
            unpaired.remove(after);
            if ((before.frequency() > line(from)) != (after.frequency() > line(to))) {
                (after.frequency() > line(to) ? rising : falling).add(after);
            }
        }
        shifts |= unpaired.stream()
                .anyMatch(mode -> mode.frequency() <= line(to) && to.modes().contains(mode));
        boolean crossed = !falling.isEmpty() || !rising.isEmpty();
        boolean plain = !bends
                && (falling.isEmpty() || rising.isEmpty())
                && !(shifts && crossed)
                && unpaired.stream().noneMatch(mode -> mayCross(mode, step));
        if (plain && (!crossed || locate(step))) {
            return;
        }
        boolean narrow = to.speed() - from.speed() < NARROWEST * Math.max(floor, to.speed());
        if (!narrow && halvings++ < MOST_HALVINGS) {
            boolean fading =
                    halvings == 1 && !bends && !crossed && unpaired.stream().noneMatch(Step::isLightlyDamped);
            split(
                    step,
                    (fading ? FollowedSpectra.inMiddleOf(step, solver) : Optional.<Spectrum>empty())
                            .orElseGet(() -> solve(step.middle(), to.speed())));
        } else if (narrow) {
            Stream.concat(falling.stream(), rising.stream()).forEach(mode -> {
                if (Math.abs(quantity(mode, to.speed())) < 100 * NARROWEST * line(to)) {
                    crossings.add(new Crossing(to, mode));
                }
            });
        } else {
            locate(step);
            unsure = unsure == null ? step.middle() : unsure;
        }
    }

    /** Whether a mode that is listed at only one end of a step may have met the line in it. */
    private boolean mayCross(Root mode, Step step) {
        double frequency = mode.frequency();
        if (Step.isLightlyDamped(mode)) {
            return frequency > CRAWLING * line(step.from()) && frequency <= line(step.to());
        }
        if (!complete && mode.dampingRatio() > NO_PEAK) {
            return false;
        }
        // It has come from the overdamped roots, or goes there. The further it is from them, the more its frequency may
        // have changed.
        double change = 1.1 * frequency / (EDGE * mode.pair().value().abs());
        if (frequency * change < line(step.from()) || frequency / (change * change) > line(step.to())) {
            return false;
        }
        boolean leaves = step.from().modes().contains(mode);
        double here = (leaves ? step.from() : step.to()).speed();
        double there = (leaves ? step.to() : step.from()).speed();
        return solver.model().hasHysteresis()
                || Continuation.from(here, mode.pair(), solver.basis())
                        .in(solver.projected(solver.equations(there), there), there)
                        .map(pair -> new Root(pair, mode.sampler()))
                        .filter(other -> mode.likeness(other) > Step.CERTAIN)
                        .map(other -> other.dampingRatio() < ModeSolver.MAX_DAMPING_RATIO
                                ? quantity(mode, here) <= 0 || quantity(other, there) <= 0
                                : crossesAsAMode(mode, quantity(mode, here), other, quantity(other, there)))
                        .orElse(true);
    }

    /** Whether a root, which is a mode at one end of a step and overdamped at the other, may meet the line while it is a mode. */
    private static boolean crossesAsAMode(Root mode, double lead, Root overdamped, double leadBeyond) {
        // By straight lines it ceases to be a mode at this share of the step. Half of the rest allows for their
        // bending.
        double edge = (ModeSolver.MAX_DAMPING_RATIO - mode.dampingRatio())
                / (overdamped.dampingRatio() - mode.dampingRatio());
        return (lead > 0) != (lead + (1 + edge) / 2 * (leadBeyond - lead) > 0);
    }

    private int slower(Spectrum spectrum) {
        return (int) spectrum.modes().stream()
                .filter(mode -> mode.frequency() <= line(spectrum))
                .count();
    }

    /** The spectrum at a speed, with the modes that the line reaches at another. */
    private Spectrum solve(double speed, double upTo) {
        return solver.solve(speed, new Demand(1, order * upTo), new Hysteresis(order));
    }

    private double lead(Spectrum spectrum, int rank) {
        return rank < spectrum.modes().size()
                ? spectrum.modes().get(rank).frequency() - line(spectrum)
                : Double.POSITIVE_INFINITY;
    }

    /** Adds the crossing of each rank that changes its side in a step. If one of them jumps across the line, none is added. */
    private boolean locate(Step step) {
        int known = crossings.size();
        int before = slower(step.from());
        int after = slower(step.to());
        boolean all = IntStream.range(Math.min(before, after), Math.max(before, after))
                .allMatch(rank -> locate(rank, step));
        if (!all) {
            crossings.subList(known, crossings.size()).clear();
        }
        return all;
    }

    private boolean locate(int rank, Step step) {
        Spectrum from = step.from();
        Spectrum to = step.to();
        InterpolatedSpectra between = new InterpolatedSpectra(solver, step, new Demand(rank + 1, line(to)));
        Map<Double, Spectrum> known = new HashMap<>(Map.of(from.speed(), from, to.speed(), to));
        DoubleFunction<Spectrum> at = speed ->
                known.computeIfAbsent(speed, unused -> between.at(speed).orElseGet(() -> solve(speed, to.speed())));
        UnivariateFunction lead = speed -> Math.min(lead(at.apply(speed), rank), line(to));
        double speed =
                new BrentSolver(ACCURACY, ACCURACY * 1e-3 * to.speed(), 0).solve(500, lead, from.speed(), to.speed());
        if (Math.abs(lead(at.apply(speed), rank)) > MISMATCH * order * speed) {
            return false;
        }
        // Twins of one frequency may differ in damping, and round-off decides their order. Only within one spectrum
        // do two ranks surely mean two modes.
        Spectrum spectrum = crossings.stream()
                .map(Crossing::spectrum)
                .filter(twin -> Math.abs(twin.speed() - speed) < TWINS * speed
                        && Math.abs(lead(twin, rank)) <= MISMATCH * order * speed)
                .findFirst()
                .orElseGet(() -> at.apply(speed));
        crossings.add(new Crossing(spectrum, spectrum.modes().get(rank)));
        return true;
    }
}
