package dev.whirl.solvers.modes;

import dev.whirl.numerics.Continuation;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Parallel;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.ProjectedPencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The spectra at a run of speeds between two at which all roots are known, by continuation of each mode. Each needed mode of the first is followed
 * upward until it stops vibrating, and each mode of the last that none has arrived at is followed downward. So a mode may come or go, but none
 * that is known at either end can be missed.
 */
final class FollowedSpectra {
    /** Above this damping ratio a root at its own whirl frequency may meet another and end. If it goes on, it is followed from the other end. */
    private static final double MAY_END = 0.3;

    /** A mode on its way, with its root at the last speed. */
    private record Followed(Continuation continuation, Eigenpair last) {}

    private final ModeSolver solver;
    private final double[] speeds;
    private final Map<Integer, Pencil> equations = new ConcurrentHashMap<>();
    private final List<List<Eigenpair>> found;

    /** The speeds include both ends. */
    private FollowedSpectra(ModeSolver solver, double[] speeds) {
        this.solver = solver;
        this.speeds = speeds;

        found = Stream.<List<Eigenpair>>generate(ArrayList::new)
                .limit(speeds.length)
                .toList();
    }

    /** A spectrum for each speed between the ends, or none if a mode is lost. One whose modes fail their checks is empty. */
    static List<Optional<Spectrum>> between(
            ModeSolver solver, Spectrum from, double[] between, Spectrum to, Function<Spectrum, List<Root>> needed) {
        if (!from.divergent().isEmpty() || !to.divergent().isEmpty()) {
            return List.of();
        }
        FollowedSpectra followed = new FollowedSpectra(
                solver,
                DoubleStream.concat(
                                DoubleStream.of(from.speed()),
                                DoubleStream.concat(Arrays.stream(between), DoubleStream.of(to.speed())))
                        .toArray());
        int last = between.length + 1;
        boolean sound = followed.follow(needed.apply(from), 0, 1);
        List<Eigenpair> arrived = followed.found.get(last);
        sound = sound
                && followed.follow(
                        needed.apply(to).stream()
                                .filter(mode -> arrived.stream().noneMatch(mode.pair()::isSameAs))
                                .toList(),
                        last,
                        -1);
        return sound
                ? Parallel.map(
                        between.length,
                        i -> solver.checked(between[i], followed.equations(i + 1), followed.found.get(i + 1)))
                : List.of();
    }

    /** The spectrum in the middle of a step, unless a mode is lost or the coefficients depend on its frequency. */
    static Optional<Spectrum> inMiddleOf(Step step, ModeSolver solver) {
        return solver.model().hasHysteresis() || !solver.loop().whirling().isEmpty()
                ? Optional.empty()
                : between(solver, step.from(), new double[] {step.middle()}, step.to(), Spectrum::modes).stream()
                        .findFirst()
                        .flatMap(Function.identity());
    }

    private Pencil equations(int index) {
        return equations.computeIfAbsent(index, unused -> solver.equations(speeds[index]));
    }

    /** All modes take each step together, so that the dense matrices of only one speed are held, and stay in the processor's cache. */
    private boolean follow(List<Root> modes, int first, int way) {
        List<Followed> going = modes.stream()
                .map(mode -> new Followed(Continuation.from(speeds[first], mode.pair(), solver.basis()), mode.pair()))
                .toList();
        for (int i = first + way; i >= (way > 0 ? 0 : 1) && i < speeds.length && !going.isEmpty(); i += way) {
            ProjectedPencil problem = solver.projected(equations(i), speeds[i]);
            List<Followed> next = new ArrayList<>();
            double speed = speeds[i];
            Iterator<Optional<Eigenpair>> pairs = Parallel.map(going, mode -> mode.continuation.in(problem, speed))
                    .iterator();
            for (Followed mode : going) {
                Eigenpair pair = pairs.next().orElse(null);
                if (pair == null && mayEnd(mode.last)) {
                    continue;
                }
                if (pair == null || found.get(i).stream().anyMatch(pair::isSameAs)) {
                    return false;
                }
                if (solver.isMode(pair, speeds[i])) {
                    found.get(i).add(pair);
                    next.add(new Followed(mode.continuation, pair));
                } else if (!(pair.value().getReal() < 0)) {
                    return false;
                }
            }
            going = next;
        }
        return true;
    }

    private boolean mayEnd(Eigenpair pair) {
        return !solver.loop().whirling().isEmpty()
                && -pair.value().getReal() > MAY_END * pair.value().abs();
    }
}
