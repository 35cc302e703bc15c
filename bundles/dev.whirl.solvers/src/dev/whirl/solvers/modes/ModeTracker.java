package dev.whirl.solvers.modes;

import dev.whirl.input.Analysis;
import dev.whirl.numerics.Parallel;
import dev.whirl.results.Branch;
import dev.whirl.results.LeftOut;
import dev.whirl.results.Whirl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a rotor's modes up through a range of speeds, for a Campbell diagram. A branch joins the modes of neighbouring speeds whose shapes are
 * most alike by the modal assurance criterion. The steps are halved wherever the shapes change fast. Speeds are in rad/s.
 */
public final class ModeTracker {

    /** All roots are solved for at the ends of so many stretches of the range. Within one, the modes are followed. */
    private static final int STRETCHES = 4;

    private static final int MAX_HALVINGS = 4;

    /** The modes of at most so many speeds are kept, which bounds the memory. */
    private static final int MOST_WAITING = 256;
    /** How far a followed mode may rise in one step and still be found again. */
    private static final double RISE = 1.1;

    /** The record of one mode at the reported speeds. */
    private static final class Track {
        private final double[] frequency;
        private final double[] logDec;
        private final double[] growthRate;
        private final List<@Nullable Whirl> whirl;

        /** By point, the modes whose whirl is still to be judged. That is dear, and most tracks of unwanted modes end before it is due. */
        private final Map<Integer, Root> unjudged = new HashMap<>();

        private boolean wanted;

        Track(int points) {
            frequency = new double[points];
            Arrays.fill(frequency, Double.NaN);
            logDec = frequency.clone();
            growthRate = frequency.clone();
            whirl = new ArrayList<>(Collections.nCopies(points, null));
        }

        void judgeWhirl() {
            unjudged.forEach((point, mode) -> whirl.set(point, mode.whirl()));
            unjudged.clear();
        }

        Branch branch() {
            return new Branch(frequency, logDec, growthRate, Collections.unmodifiableList(whirl));
        }
    }

    private final ModeSolver solver;
    private final Demand demand;
    private final double[] speeds;
    private final Analysis.Frame frame;
    private final List<Track> tracks = new ArrayList<>();
    private final Spectrum first;
    private final SpeedGrid grid;
    private final int halvedAtRest;
    private final double watched;
    private LeftOut leftOut;
    private Spectrum current;
    private List<Track> following;

    /** Solves at the first speed. */
    public ModeTracker(ModeSolver solver, Demand demand, double[] speeds, Analysis.Frame frame) {
        this(solver, demand, 0, speeds, frame);
    }

    /** Solves at the first speed. The steps also hold the modes up to a watched frequency, which get no branch. */
    public ModeTracker(ModeSolver solver, Demand demand, double watched, double[] speeds, Analysis.Frame frame) {
        this.watched = watched;

        this.solver = solver;
        this.demand = demand;
        this.speeds = speeds;
        this.frame = frame;
        first = solver.solve(speeds[0], demand.upTo(watched));
        SpeedGrid even = new SpeedGrid(solver.model().machine(), speeds);
        halvedAtRest =
                speeds[0] == 0 && even.speeds().length > 0 && hasNearTwins(first, even.speeds()[0]) ? MAX_HALVINGS : 0;
        grid = halvedAtRest > 0 ? even.halvedAtRest(halvedAtRest) : even;
        leftOut = first.leftOut();
        current = first;
        following = Stream.generate(() -> new Track(speeds.length))
                .limit(first.modes().size())
                .toList();
        tracks.addAll(following);
    }

    /** Whether two modes at rest are so near that the spin of one step may turn them from lines into circles. That step would have to be halved. */
    private static boolean hasNearTwins(Spectrum rest, double step) {
        List<Root> modes = rest.modes();
        return IntStream.range(1, modes.size())
                .anyMatch(i -> modes.get(i).frequency() - modes.get(i - 1).frequency() < step / 2
                        && Step.isLightlyDamped(modes.get(i))
                        && Math.abs(modes.get(i).pair().forwardExcess()) < Step.CERTAIN);
    }

    public Spectrum first() {
        return first;
    }

    /** The most roots of each kind that were left out at one speed so far. */
    public LeftOut leftOut() {
        return leftOut;
    }

    /** Walks to the last speed, and hands over each step in turn. */
    public List<Branch> run(Consumer<Step> steps, DoubleConsumer progress) {
        return run(steps, progress, (grid.speeds().length + STRETCHES - 1) / STRETCHES, true, () -> false);
    }

    /** Walks to the last speed, with all roots solved for afresh at every step. */
    public List<Branch> runInFull(Consumer<Step> steps, DoubleConsumer progress) {
        return run(steps, progress, 1, true, () -> false);
    }

    /** Hands over the steps to the last speed, and keeps no branches. A mode that rises above the demand is let go. */
    public void walk(Consumer<Step> steps) {
        walk(steps, false, () -> false);
    }

    /** Hands over the steps until the caller is done. In full, all roots are solved for at every step. */
    public void walk(Consumer<Step> steps, boolean inFull, BooleanSupplier done) {
        run(steps, share -> {}, inFull ? 1 : (grid.speeds().length + 1) / 2, false, done);
    }

    private List<Branch> run(
            Consumer<Step> steps, DoubleConsumer progress, int stride, boolean listing, BooleanSupplier done) {
        record(0);
        double[] stops = grid.speeds();
        Sweep sweep = new Sweep(solver, grid, stride, listing);
        Demand ahead = demand.upTo(Math.max(watched, listing ? reach() : 0));
        int listed = 1;
        List<Runnable> waiting = new ArrayList<>();
        // Each speed is counted once when it is reached, and once when its steps have been handed over.
        AtomicInteger counted = new AtomicInteger();
        Runnable count = () -> progress.accept(counted.incrementAndGet() / (2.0 * stops.length));
        for (int i = 0; i < stops.length && !done.getAsBoolean(); i++) {
            Step step = sweep.to(i, current, ahead);
            Spectrum next = step.to();
            if (listing && losesAMode(step)) {
                // A followed mode has risen above those that were asked for.
                ahead = rising();
                step = Step.between(current, solve(stops[i]));
                if (step.to().modes().size() > next.modes().size()) {
                    sweep.forget();
                }
            }
            double clearUpTo = listing ? reach() : demand.frequency();
            List<Step> taken = new ArrayList<>();
            advance(step, i == 0 ? halvedAtRest : 0, clearUpTo, listing ? taken::add : steps);
            count.run();
            waiting.add(() -> {
                taken.forEach(steps);
                count.run();
            });
            if (stops[i] == speeds[listed]) {
                record(listed++);
            }
            if (listing && waiting.size() >= MOST_WAITING) {
                handOver(waiting, tracks);
            }
        }
        if (!listing) {
            return List.of();
        }
        List<Track> wanted = tracks.stream().filter(track -> track.wanted).toList();
        handOver(waiting, wanted);
        return wanted.stream().map(Track::branch).toList();
    }

    /** The searches that take the steps use mostly one thread, so the others judge the whirl meanwhile. */
    private void handOver(List<Runnable> waiting, List<Track> due) {
        solver.sampler().prepareWhirl();
        Parallel.forEach(1 + due.size(), turn -> {
            if (turn == 0) {
                waiting.forEach(Runnable::run);
            } else {
                due.get(turn - 1).judgeWhirl();
            }
        });
        waiting.clear();
    }

    private boolean losesAMode(Step step) {
        return IntStream.range(0, following.size())
                .anyMatch(i -> following.get(i).wanted && step.successors()[i] == Step.LOST);
    }

    private Spectrum solve(double speed) {
        return solver.solve(speed, rising());
    }

    /** The demand that finds each followed mode again after a step. */
    private Demand rising() {
        return demand.upTo(Math.max(watched, RISE * reach()));
    }

    /** The highest frequency of a mode that is being followed. */
    private double reach() {
        return IntStream.range(0, following.size())
                .filter(i -> following.get(i).wanted)
                .mapToDouble(i -> current.modes().get(i).frequency())
                .max()
                .orElse(0);
    }

    private void advance(Step step, int halvings, double clearUpTo, Consumer<Step> steps) {
        Spectrum next = step.to();
        if (halvings < MAX_HALVINGS && !step.isClearUpTo(clearUpTo)) {
            advance(Step.between(current, solve(step.middle())), halvings + 1, clearUpTo, steps);
            Step rest = Step.between(current, next);
            advance(
                    losesAMode(rest) ? Step.between(current, solve(next.speed())) : rest,
                    halvings + 1,
                    clearUpTo,
                    steps);
            return;
        }
        @Nullable Track[] continued = new Track[next.modes().size()];
        for (int i = 0; i < following.size(); i++) {
            if (step.successors()[i] != Step.LOST) {
                continued[step.successors()[i]] = following.get(i);
            } else if (!following.get(i).wanted) {
                tracks.remove(following.get(i));
            }
        }
        List<Track> successors = new ArrayList<>();
        for (Track known : continued) {
            Track track = known != null ? known : new Track(speeds.length);
            if (known == null) {
                tracks.add(track);
            }
            successors.add(track);
        }
        following = successors;
        current = next;
        leftOut = leftOut.max(next.leftOut());

        steps.accept(step);
    }

    private void record(int point) {
        int wanted = demand.among(current.modes());
        for (int i = 0; i < following.size(); i++) {
            Root mode = current.modes().get(i);
            Track track = following.get(i);
            track.frequency[point] = mode.frequencyIn(frame, current.speed());
            track.logDec[point] = mode.logDecrement();
            track.growthRate[point] = mode.growthRate();
            track.unjudged.put(point, mode);
            track.wanted |= i < wanted;
        }
    }
}
