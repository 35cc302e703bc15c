package dev.whirl.analysis.modes;

import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.RotorModel;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.ProjectedPencil;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Subspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds the lowest modes of a rotor model, with its loops closed, at any speed. It keeps one reduced basis for all speeds, and grows it until
 * two things hold: no motion outside it is slow enough to be a wanted mode, and each mode returned satisfies the full
 * equations.
 */
public final class ModeSolver {
    /** A root with more damping is not a mode that anyone could observe. The log decrement here is 19. */
    public static final double MAX_DAMPING_RATIO = 0.95;

    /** What lies outside the basis has at least twice the frequency of anything wanted. */
    private static final double COVER = 0.25;
    /** Estimates this much above the last wanted frequency are converged too, in case they belong below it. */
    private static final double GUARD = 1.15;
    /** A free rotor's zero roots are defective, so round-off moves them by about 1e-8 of the shift. */
    private static final double RIGID = 1e-5;

    private static final int MAX_ROUNDS = 200;

    /** The mesh is refined at the ends of a range, whose spectra the analysis then asks for again. */
    private static final int REMEMBERED = 8;

    /** A basis that grew by less than this share in one round has mostly settled. */
    private static final double SETTLED = 1.07;

    private record Request(double speed, Demand demand) {}

    /** The basis only grows, so its size names it. */
    private record Problem(double speed, Hysteresis hysteresis, int basisSize) {}

    private record Solution(ProjectedPencil projected, List<Eigenpair> pairs) {}

    private final RotorModel model;
    private final ClosedLoop loop;
    private final double shift;
    private final Subspace basis;
    private final int startingSize;
    private final ShapeSampler sampler;
    private final double zero;
    private final Map<Request, Spectrum> recent = new HashMap<>();
    private final Map<Problem, Solution> solutions = new ConcurrentHashMap<>();
    private double coveredFrequency;
    private double coveredSpeed;

    public ModeSolver(RotorModel model) {
        this.model = model;
        shift = model.frequencyScale();
        loop = new ClosedLoop(model);
        basis = loop.startingBasis(shift);
        startingSize = basis.size();
        sampler = new ShapeSampler(model, basis);
        zero = loop.rigidBodyModes() > 0 || model.isJointed() ? RIGID * shift : 0;
    }

    public RotorModel model() {
        return model;
    }

    public ClosedLoop loop() {
        return loop;
    }

    /** The basis, which by now holds every mode that has been solved for. */
    public Subspace basis() {
        return basis;
    }

    public ShapeSampler sampler() {
        return sampler;
    }

    /** The frequency of the lowest mode at rest that is not heavily damped: that of the rotor's main motion. */
    public double firstFrequency() {
        return solve(model.rotor().lowestKnownSpeed(), new Demand(4, 0)).modes().stream()
                .filter(mode -> mode.dampingRatio() < 0.5)
                .mapToDouble(Root::frequency)
                .findFirst()
                .orElse(shift);
    }

    /** The modes at a speed. There may be a few more than demanded, or fewer if the rotor has no more. */
    public Spectrum solve(double speed, Demand demand) {
        if (recent.size() > REMEMBERED) {
            recent.clear();
        }
        return recent.computeIfAbsent(
                new Request(speed, demand),
                unused -> both(speed, hysteresis -> Optional.of(solve(speed, demand, hysteresis)))
                        .orElseThrow());
    }

    /** Likewise, unless the basis would have to grow. Any number of threads may call this while nothing else is called. */
    Optional<Spectrum> solveAsIs(double speed, Demand demand) {
        return Optional.ofNullable(recent.get(new Request(speed, demand)))
                .or(() -> demand.frequency() > coveredFrequency || speed > coveredSpeed
                        ? Optional.empty()
                        : both(speed, hysteresis -> asIs(draft(speed, hysteresis, demand), demand)));
    }

    /** Grows the basis for a speed. It leaves out the last round, so that {@link #solveAsIs} can make that beside other speeds. */
    void growFor(double speed, Demand demand) {
        if (model.hasHysteresis()) {
            solve(speed, demand);
        } else if (solveAsIs(speed, demand).isEmpty()) {
            extendTo(startingSize + demand.count() + 2);
            cover(demand.frequency(), speed);
            int size;
            do {
                size = basis.size();
                grow(draft(speed, Hysteresis.NONE, demand), demand);
            } while (basis.size() > SETTLED * size);
        }
    }

    /** See {@link Subspace#prepareResiduals}. */
    void prepare(double speed) {
        basis.prepareResiduals(loop.pencil(speed, Hysteresis.FAST_WHIRL));
    }

    private Optional<Spectrum> both(double speed, Function<Hysteresis, Optional<Spectrum>> solver) {
        Optional<Spectrum> whirling = solver.apply(Hysteresis.FAST_WHIRL);
        if (!model.hasHysteresis() || speed == 0) {
            return whirling;
        }
        // Each mode obeys one of two linear problems. Counting, not comparing twice, takes each exactly once.
        return whirling.flatMap(fast -> solver.apply(Hysteresis.SLOW_WHIRL).map(slow -> {
            int slower = (int) slow.modes().stream()
                    .filter(mode -> mode.frequency() < speed)
                    .count();
            List<Root> modes = new ArrayList<>(slow.lowest(slower));
            modes.addAll(fast.modes()
                    .subList(Math.min(slower, fast.modes().size()), fast.modes().size()));
            modes.sort(Comparator.comparingDouble(Root::frequency));
            return new Spectrum(speed, modes, slow.divergent());
        }));
    }

    /** The modes with the hysteretic loss in one form for all of them. */
    public Spectrum solve(double speed, Demand demand, Hysteresis hysteresis) {
        extendTo(startingSize + demand.count() + 2);
        cover(demand.frequency(), speed);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Draft draft = draft(speed, hysteresis, demand);
            if (!grow(draft, demand)) {
                return spectrumOf(draft);
            }
        }
        throw new SolverException("the modes of '" + model.rotor().name() + "' did not converge");
    }

    /** The spectra at several speeds. Their dense problems are solved side by side, and each round grows the basis for all of them. */
    List<Spectrum> solve(double[] speeds, Demand demand) {
        extendTo(startingSize + demand.count() + 2);
        Arrays.stream(speeds).forEach(speed -> cover(demand.frequency(), speed));
        for (int round = 0; round < MAX_ROUNDS && speeds.length > 1 && !model.hasHysteresis(); round++) {
            int size = basis.size();
            List<Draft> drafts = Arrays.stream(speeds)
                    .parallel()
                    .mapToObj(speed -> draft(speed, Hysteresis.NONE, demand))
                    .toList();
            drafts.forEach(draft -> grow(draft, demand));
            if (basis.size() == size) {
                drafts.forEach(draft -> recent.put(new Request(draft.speed, demand), spectrumOf(draft)));
                break;
            }
        }
        return Arrays.stream(speeds).mapToObj(speed -> solve(speed, demand)).toList();
    }

    /** One dense solution, before its checks. */
    private record Draft(
            double speed, ProjectedPencil projected, List<Eigenpair> modes, List<Eigenpair> divergent, double reach) {
        List<Eigenpair> all() {
            return Stream.concat(modes.stream(), divergent.stream()).toList();
        }
    }

    /** A problem's dense solution. Another demand often asks for the same one. */
    private Solution solutionOf(Problem problem) {
        Solution solution = solutions.get(problem);
        if (solution == null) {
            ProjectedPencil projected =
                    new ProjectedPencil(loop.pencil(problem.speed, problem.hysteresis), basis, shift);
            solution = new Solution(
                    projected,
                    projected.eigenpairs().stream()
                            .filter(pair -> pair.value().abs() > zero)
                            .toList());
            solutions.keySet().removeIf(old -> old.basisSize < problem.basisSize || solutions.size() >= REMEMBERED / 2);
            solutions.put(problem, solution);
        }
        return solution;
    }

    private Draft draft(double speed, Hysteresis hysteresis, Demand demand) {
        Solution solution =
                solutionOf(new Problem(speed, model.hasHysteresis() ? hysteresis : Hysteresis.NONE, basis.size()));
        List<Eigenpair> pairs = solution.pairs;
        List<Eigenpair> modes = wanted(pairs, demand);
        modes.forEach(Eigenpair::coordinates);
        double reach = Math.min(
                modes.stream().mapToDouble(pair -> pair.value().abs()).max().orElse(shift),
                1.5
                        * modes.stream()
                                .mapToDouble(pair -> pair.value().getImaginary())
                                .max()
                                .orElse(shift));
        return new Draft(
                speed,
                solution.projected,
                modes,
                pairs.stream()
                        .filter(pair -> pair.value().getReal() > 0 && !vibrates(pair))
                        .toList(),
                reach);
    }

    /** Internal damping leaves only a few modes that vibrate, so the search for more must end. */
    private boolean lacksModes(Draft draft, Demand demand) {
        return draft.modes.size() < demand.count() && basis.size() < startingSize + 2 * demand.count() + 16;
    }

    /** Adds to the basis what a draft shows to be missing, and tells whether anything was. */
    private boolean grow(Draft draft, Demand demand) {
        return (lacksModes(draft, demand) && extendTo(basis.size() + 4))
                || cover(draft.reach, draft.speed)
                || draft.projected.refine(draft.all());
    }

    private Optional<Spectrum> asIs(Draft draft, Demand demand) {
        boolean sound =
                !lacksModes(draft, demand) && draft.reach <= coveredFrequency && draft.projected.holds(draft.all());
        return sound ? Optional.of(spectrumOf(draft)) : Optional.empty();
    }

    private Spectrum spectrumOf(Draft draft) {
        return new Spectrum(draft.speed, roots(draft.modes), roots(draft.divergent));
    }

    /** The equations at a speed in the present basis, without hysteresis. */
    ProjectedPencil projected(double speed) {
        return new ProjectedPencil(loop.pencil(speed, Hysteresis.NONE), basis, shift);
    }

    boolean isMode(Eigenpair pair) {
        return vibrates(pair) && !creeps(pair) && pair.value().getImaginary() > zero;
    }

    /** Modes that were found by following as a spectrum, if they satisfy the full equations. */
    Optional<Spectrum> checked(double speed, ProjectedPencil projected, List<Eigenpair> pairs) {
        return projected.holds(pairs)
                ? Optional.of(new Spectrum(
                        speed,
                        roots(pairs.stream()
                                .sorted(Comparator.comparingDouble(
                                        pair -> pair.value().getImaginary()))
                                .toList()),
                        List.of()))
                : Optional.empty();
    }

    private List<Eigenpair> wanted(List<Eigenpair> pairs, Demand demand) {
        List<Eigenpair> modes = new ArrayList<>();
        double ceiling = demand.frequency();
        for (Eigenpair pair : pairs) {
            double frequency = pair.value().getImaginary();
            if (modes.size() >= demand.count() && frequency > GUARD * ceiling) {
                break;
            }
            if (vibrates(pair) && !creeps(pair)) {
                modes.add(pair);
                if (modes.size() <= demand.count()) {
                    ceiling = Math.max(ceiling, frequency);
                }
            }
        }
        return modes;
    }

    /** The frequency of the lowest estimate that grows, among those above a frequency. It has not been checked. */
    public OptionalDouble suspectAbove(double frequency, double speed) {
        return new ProjectedPencil(loop.pencil(speed, Hysteresis.FAST_WHIRL), basis, shift)
                .eigenpairs().stream()
                        .map(Eigenpair::value)
                        .filter(value -> value.getReal() > 0 && value.getImaginary() > frequency)
                        .mapToDouble(Complex::getImaginary)
                        .min();
    }

    private static boolean vibrates(Eigenpair pair) {
        Complex value = pair.value();
        // A growing root counts as a vibration however fast it grows; a complex pencil tilts a real root slightly.
        return value.getReal() > 0
                ? value.getImaginary() > 1e-6 * value.abs()
                : -value.getReal() < MAX_DAMPING_RATIO * value.abs();
    }

    /**
     * Whether a root is the creep of a Kelvin-Voigt material, which decays at the rate 1/β. There is one for each
     * unknown; they only seem to vibrate because the shaft carries them round.
     */
    private boolean creeps(Eigenpair pair) {
        return !model.viscous().isEmpty()
                && -pair.value().getReal() * energy(model.viscous(), pair) > 0.95 * energy(model.elastic(), pair)
                && energy(model.elastic(), pair) > 1e-6;
    }

    private double energy(BlockMatrix matrix, Eigenpair pair) {
        ComplexVector y = pair.coordinates();
        return y.dot(y.through(basis.project(matrix))).getReal();
    }

    private boolean extendTo(int size) {
        int before = basis.size();
        boolean more = true;
        while (more && basis.size() < size) {
            more = basis.addSlowest(model.inertia(shift, 0), 0);
        }
        return basis.size() > before;
    }

    /** Makes sure that the basis holds all motions up to a frequency, with headroom so that this is rarely repeated. */
    private boolean cover(double frequency, double speed) {
        if (frequency <= coveredFrequency && speed <= coveredSpeed) {
            return false;
        }
        if (frequency > coveredFrequency) {
            coveredFrequency = 1.1 * frequency;
        }
        coveredSpeed = Math.max(coveredSpeed, speed);
        Pencil inertia = model.inertia(Math.hypot(coveredFrequency, shift), coveredSpeed);
        int before = basis.size();
        boolean more = true;
        while (more) {
            more = basis.addSlowest(inertia, COVER);
        }
        return basis.size() > before;
    }

    private List<Root> roots(List<Eigenpair> pairs) {
        return pairs.stream().map(pair -> new Root(pair, sampler.whirl(pair))).toList();
    }
}
