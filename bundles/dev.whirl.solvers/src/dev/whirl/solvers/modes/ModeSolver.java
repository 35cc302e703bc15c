package dev.whirl.solvers.modes;

import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.RotorModel;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Parallel;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.ProjectedPencil;
import dev.whirl.numerics.Refinement;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Subspace;
import dev.whirl.results.LeftOut;
import dev.whirl.solvers.modes.DenseRoots.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds the lowest roots λ = σ + iω of [λ²M + λ(C + ΩG) + K + ΩN]·x = 0, with the rotor's control loops closed, at any speed Ω. Speeds and
 * frequencies are in rad/s.
 *
 * <p>The equations are projected on one reduced basis for all speeds, as in the nonlinear Arnoldi method (Voss 2004). The basis grows until no
 * motion outside it is slow enough to be a wanted mode, and each mode returned satisfies the full equations.
 */
public final class ModeSolver {
    /** A root with more damping is not a mode that anyone could observe. The log decrement here is 19. */
    public static final double MAX_DAMPING_RATIO = 0.95;

    /** The largest (ω/ω₀)² of a wanted frequency ω and the frequency ω₀ of any motion outside the basis. */
    private static final double COVER = 0.25;
    /** Estimates this much above the last wanted frequency are converged too, in case they belong below it. */
    static final double GUARD = 1.15;

    /** In a cluster of modes no more than so many of those estimates are taken. */
    private static final int MOST_GUARDS = 8;

    /** In a basis larger than this only one such estimate is taken, since each costs a tenth of the whole solution. */
    private static final int LARGE = 400;

    /** A divergent root beyond this multiple of the frequencies that the basis holds is refined in a way of its own. */
    private static final double REMOTE = 2;

    /** Estimates are still worth correcting after the basis has been widened by so many vectors. */
    private static final int SLIGHT_WIDENING = 4;

    private static final int MAX_ROUNDS = 200;

    /** So many spectra are kept. The mesh is refined at the ends of a range, and the analysis then asks for those spectra again. */
    private static final int REMEMBERED = 8;

    private record Request(double speed, Demand demand) {}

    private final RotorModel model;
    private final ClosedLoop loop;
    private final double shift;
    private final Subspace basis;
    private final int startingSize;
    private final ShapeSampler sampler;
    private final DenseRoots dense;
    private final LossForms forms;
    private final Map<Request, Spectrum> recent = new HashMap<>();

    private double coveredFrequency;
    private double coveredSpeed;

    public ModeSolver(RotorModel model) {
        this(new ClosedLoop(model));
    }

    public ModeSolver(ClosedLoop loop) {
        this.loop = loop;
        model = loop.model();
        shift = model.frequencyScale();
        basis = loop.startingBasis(shift);
        startingSize = basis.size();
        sampler = new ShapeSampler(model, basis);
        dense = new DenseRoots(loop, basis, shift);
        forms = new LossForms(model, dense);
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
        return solve(model.lowestKnownSpeed(), new Demand(4, 0)).modes().stream()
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
                unused -> forms.joined(
                                speed, demand, (wanted, hysteresis) -> Optional.of(solve(speed, wanted, hysteresis)))
                        .orElseThrow());
    }

    /** The modes at a speed, unless the basis would have to grow for them. Any number of threads may call this while nothing else is called. */
    Optional<Spectrum> solveAsIs(double speed, Demand demand) {
        return Optional.ofNullable(recent.get(new Request(speed, demand)))
                .or(() -> demand.frequency() > coveredFrequency || speed > coveredSpeed
                        ? Optional.empty()
                        : forms.joined(
                                speed, demand, (wanted, hysteresis) -> asIs(draft(speed, hysteresis, wanted), wanted)));
    }

    /** Keeps these in place of all earlier ones. */
    private void remember(List<Spectrum> spectra, Demand demand) {
        recent.clear();
        spectra.forEach(spectrum -> recent.put(new Request(spectrum.speed(), demand), spectrum));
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
                grow(List.of(draft(speed, Hysteresis.NONE, demand)), demand);
            } while (basis.size() > Refinement.SETTLED * size);
        }
    }

    /** See {@link Subspace#prepareResiduals}. */
    void prepare(double speed) {
        basis.prepareResiduals(loop.pencil(speed, Hysteresis.FAST_WHIRL));
    }

    /** The modes with the hysteretic loss in one form for all of them. */
    public Spectrum solve(double speed, Demand demand, Hysteresis hysteresis) {
        extendTo(startingSize + demand.count() + 2);
        cover(demand.frequency(), speed);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Draft draft = draft(speed, hysteresis, demand);
            if (!grow(List.of(draft), demand)) {
                return spectrumOf(draft);
            }
        }
        throw new SolverException("the modes of '" + model.machine().name() + "' did not converge");
    }

    /** The spectra at several speeds. Their dense problems are solved side by side, and each round grows the basis for all of them. */
    List<Spectrum> solve(double[] speeds, Demand demand) {
        extendTo(startingSize + demand.count() + 2);
        Arrays.stream(speeds).forEach(speed -> cover(demand.frequency(), speed));
        for (int round = 0; round < MAX_ROUNDS && speeds.length > 1 && !model.hasHysteresis(); round++) {
            int size = basis.size();
            basis.prepareProjections(equations(speeds[0]));
            List<Draft> drafts = Parallel.map(speeds.length, i -> draft(speeds[i], Hysteresis.NONE, demand));
            List<Draft> wider = upToHighest(drafts, demand);
            boolean large = Refinement.paysFor(basis, pairsOf(wider));
            if (large && round > 0) {
                // The basis has mostly settled, and a sweep of the range will need this table too.
                prepare(speeds[0]);
            }
            grow(large ? wider : drafts, demand);
            if (basis.size() == size) {
                remember(drafts.stream().map(this::spectrumOf).toList(), demand);
                break;
            }
        }
        return Arrays.stream(speeds).mapToObj(speed -> solve(speed, demand)).toList();
    }

    /** The drafts with all modes up to the highest that one of them is asked for. A sweep of their range needs those at every speed. */
    private List<Draft> upToHighest(List<Draft> drafts, Demand demand) {
        Demand wider = demand.upTo(drafts.stream()
                .flatMap(draft -> draft.modes.stream().limit(demand.count()))
                .mapToDouble(pair -> pair.value().getImaginary())
                .max()
                .orElse(0));
        return Parallel.map(drafts, draft -> draft(draft.speed, Hysteresis.NONE, wider));
    }

    private List<Refinement.Pairs> pairsOf(List<Draft> drafts) {
        return drafts.stream()
                .map(draft -> new Refinement.Pairs(draft.solution.projected(), nearRoots(draft)))
                .toList();
    }

    /** One dense solution, before its checks. */
    private record Draft(double speed, Solution solution, List<Eigenpair> modes, LeftOut leftOut, double reach) {}

    private Draft draft(double speed, Hysteresis hysteresis, Demand demand) {
        Solution solution = dense.at(speed, hysteresis, demand);
        List<Eigenpair> modes = wanted(solution, demand);
        Parallel.forEach(modes.size(), i -> modes.get(i).coordinates());
        double reach = Math.min(
                modes.stream().mapToDouble(pair -> pair.value().abs()).max().orElse(shift),
                1.5
                        * modes.stream()
                                .mapToDouble(pair -> pair.value().getImaginary())
                                .max()
                                .orElse(shift));
        return new Draft(speed, solution, modes, leftOut(solution, modes, demand), reach);
    }

    private LeftOut leftOut(Solution solution, List<Eigenpair> modes, Demand demand) {
        double limit = modes.size() < demand.count()
                ? Double.POSITIVE_INFINITY
                : modes.stream()
                        .limit(demand.count())
                        .mapToDouble(pair -> pair.value().abs())
                        .reduce(demand.frequency(), Math::max);
        List<RootKind> kinds = solution.pairs().stream()
                .filter(pair -> pair.value().abs() <= limit)
                .map(pair -> dense.kindOf(pair, solution))
                .toList();
        return new LeftOut(
                Collections.frequency(kinds, RootKind.OVERDAMPED),
                Collections.frequency(kinds, RootKind.CREEP),
                solution.nearZero());
    }

    /** The modes, and the divergent roots within the range of the basis. */
    private List<Eigenpair> nearRoots(Draft draft) {
        return Stream.concat(
                        draft.modes.stream(),
                        draft.solution.divergent().stream().filter(pair -> !isRemote(pair)))
                .toList();
    }

    /** The slowest of the divergent roots that lie beyond that range, as those of negative damping do. One proves the instability. */
    private Optional<Eigenpair> remoteRoot(Draft draft) {
        return draft.solution.divergent().stream()
                .filter(pair -> isRemote(pair) && pair.value().abs() < ProjectedPencil.INFINITE * shift)
                .min(Comparator.comparingDouble(pair -> pair.value().abs()));
    }

    private boolean isRemote(Eigenpair pair) {
        return pair.value().abs() > REMOTE * Math.max(coveredFrequency, shift);
    }

    /** Whether a larger basis may give the modes that are missing. It is bounded, since internal damping may leave only a few that vibrate. */
    private boolean lacksModes(Draft draft, Demand demand) {
        return draft.modes.size() < demand.count() && basis.size() < startingSize + 2 * demand.count() + 16;
    }

    /** Adds to the basis what some drafts show to be missing, and tells whether anything was. */
    private boolean grow(List<Draft> drafts, Demand demand) {
        int before = basis.size();
        List<Refinement.Pairs> pairs = pairsOf(drafts);
        if (Refinement.paysFor(basis, pairs)) {
            drafts.forEach(draft -> widen(draft, demand));
            return basis.size() > before + SLIGHT_WIDENING
                    || Refinement.grow(basis, pairs)
                    || basis.size() > before
                    || drafts.stream().anyMatch(this::refineRemote);
        }
        for (Draft draft : drafts) {
            if (!widen(draft, demand) && !draft.solution.projected().refine(nearRoots(draft))) {
                refineRemote(draft);
            }
        }
        return basis.size() > before;
    }

    private boolean widen(Draft draft, Demand demand) {
        return (lacksModes(draft, demand) && extendTo(basis.size() + 4)) || cover(draft.reach, draft.speed);
    }

    private boolean refineRemote(Draft draft) {
        return isInDoubt(draft)
                && draft.solution.projected().refineRemote(remoteRoot(draft).orElseThrow());
    }

    /** Whether a remote root alone makes the rotor unstable. It may then be an artefact of the basis. */
    private boolean isInDoubt(Draft draft) {
        return remoteRoot(draft).isPresent()
                && nearRoots(draft).stream().noneMatch(pair -> pair.value().getReal() > 0);
    }

    private Optional<Spectrum> asIs(Draft draft, Demand demand) {
        boolean sound = !lacksModes(draft, demand)
                && draft.reach <= coveredFrequency
                && !isInDoubt(draft)
                && draft.solution.projected().holds(nearRoots(draft));
        return sound ? Optional.of(spectrumOf(draft)) : Optional.empty();
    }

    private Spectrum spectrumOf(Draft draft) {
        List<Eigenpair> divergent = draft.solution.divergent();
        boolean modeGrows =
                nearRoots(draft).stream().anyMatch(pair -> pair.value().getReal() > 0);
        return new Spectrum(
                draft.speed,
                roots(draft.modes),
                roots(divergent.stream()
                        .filter(pair ->
                                !modeGrows || !isRemote(pair) || pair.value().abs() >= ProjectedPencil.INFINITE * shift)
                        .toList()),
                draft.leftOut);
    }

    /** The equations at a speed, without hysteresis. */
    Pencil equations(double speed) {
        return loop.pencil(speed, Hysteresis.NONE);
    }

    /** Those equations in the present basis. */
    ProjectedPencil projected(Pencil equations, double speed) {
        return dense.projected(equations, speed);
    }

    /** Whether a root of the equations at a speed is a mode. */
    boolean isMode(Eigenpair pair, double speed) {
        return dense.isMode(pair, speed);
    }

    /** Modes that were found by following as a spectrum, if they satisfy the full equations. */
    Optional<Spectrum> checked(double speed, Pencil equations, List<Eigenpair> pairs) {
        return ProjectedPencil.holds(equations, basis, pairs)
                ? Optional.of(new Spectrum(
                        speed,
                        roots(pairs.stream()
                                .sorted(Comparator.comparingDouble(
                                        pair -> pair.value().getImaginary()))
                                .toList()),
                        List.of(),
                        LeftOut.NONE))
                : Optional.empty();
    }

    private List<Eigenpair> wanted(Solution solution, Demand demand) {
        List<Eigenpair> modes = new ArrayList<>();
        double ceiling = demand.frequency();
        int guards = 0;
        for (Eigenpair pair : solution.pairs()) {
            double frequency = pair.value().getImaginary();
            if (modes.size() >= demand.count()
                    && (frequency > GUARD * ceiling || guards == (basis.size() > LARGE ? 1 : MOST_GUARDS))) {
                break;
            }
            if (dense.kindOf(pair, solution) == RootKind.MODE) {
                guards += modes.size() >= demand.count() && frequency > ceiling ? 1 : 0;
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
        return dense.projected(speed, Hysteresis.FAST_WHIRL).frozenAt(frequency).eigenpairs().stream()
                .map(Eigenpair::value)
                .filter(value -> value.getReal() > 0 && value.getImaginary() > frequency)
                .mapToDouble(Complex::getImaginary)
                .min();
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
        return pairs.stream().map(pair -> new Root(pair, sampler)).toList();
    }
}
