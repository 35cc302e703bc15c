package dev.whirl.solvers.modes;

import dev.whirl.numerics.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves the speeds of a range ahead of their use, on all cores. All roots are found at every so many speeds and where a table turns sharply, and a {@link FollowedSpectra} fills in the rest. The work is cut up by the
 * speeds alone and the basis grows only in between, so the result does not depend on the number of threads.
 */
final class Sweep {
    /** So many speeds are solved at a time, which bounds the memory and the wait for a cancellation. */
    private static final int BATCH = 512;

    private static final int STRETCHES_PER_BATCH = 32;

    private final ModeSolver solver;
    private final double[] speeds;
    private final SpeedGrid grid;
    private final int stride;
    private final Map<Integer, Spectrum> known = new ConcurrentHashMap<>();
    private final Map<Integer, Step> steps = new ConcurrentHashMap<>();
    private final boolean generous;
    private int solvedUpTo;

    /** The speeds rise. With a stride of 1 no mode is merely followed. A generous sweep also follows those just above the demand. */
    Sweep(ModeSolver solver, SpeedGrid grid, int stride, boolean generous) {
        this.generous = generous;
        this.solver = solver;
        this.grid = grid;
        speeds = grid.speeds();
        this.stride = solver.model().hasHysteresis() ? 1 : Math.min(stride, BATCH / 8);
    }

    /** The step to an index from the spectrum before it. They are asked for in turn. */
    Step to(int index, Spectrum before, Demand demand) {
        if (index >= solvedUpTo) {
            solveFrom(index, before, demand);
        }
        Step step = steps.remove(index);
        Spectrum spectrum = known.remove(index);
        return step != null && step.from().equals(before)
                ? step
                : Step.between(before, spectrum != null ? spectrum : solve(index, demand));
    }

    private Spectrum solve(int index, Demand demand) {
        return solver.solveAsIs(speeds[index], demand).orElseGet(() -> solver.solve(speeds[index], demand));
    }

    /** Drops what has been solved ahead, because more modes are needed. */
    void forget() {
        known.clear();
        steps.clear();
        solvedUpTo = 0;
    }

    private void solveFrom(int first, Spectrum before, Demand demand) {
        solvedUpTo = Math.min(speeds.length, first + Math.min(BATCH, stride * STRETCHES_PER_BATCH));
        known.put(first - 1, before);
        // Twins at rest split in ways that cannot be followed.
        int[] anchors = IntStream.range(first - 1, solvedUpTo)
                .filter(i -> (i - first + 1) % stride == 0
                        || i == solvedUpTo - 1
                        || grid.isSharp(i)
                        || (i == 0 && before.speed() == 0))
                .toArray();
        // The highest speed needs the largest basis, so the others seldom add to it.
        solver.growFor(speeds[solvedUpTo - 1], demand);
        solver.prepare(speeds[solvedUpTo - 1]);
        fillAsIs(anchors, demand);
        solveAndFill(anchors, demand);
        // Where several speeds fail their checks, a basis that has grown for the middle one mostly serves all.
        solveAndFill(gapsWithMiddles(first - 1), demand);
        Parallel.forEach(solvedUpTo - first, i -> pair(first + i));
        known.remove(first - 1);
    }

    /** Solves those of some rising indices that are not known, which may grow the basis, and fills the stretches beside them. */
    private void solveAndFill(int[] indices, Demand demand) {
        int[] open = IntStream.range(1, indices.length)
                .filter(i -> !known.containsKey(indices[i - 1]) || !known.containsKey(indices[i]))
                .toArray();
        if (open.length > 0) {
            for (int index : indices) {
                known.computeIfAbsent(index, unused -> solve(index, demand));
            }
            solver.prepare(speeds[solvedUpTo - 1]);
            Parallel.forEach(open.length, i -> fill(indices[open[i] - 1], indices[open[i]], demand));
        }
    }

    /** The known indices from one on, and the middle of each gap between them of more than one speed. */
    private int[] gapsWithMiddles(int from) {
        int[] solved =
                IntStream.range(from, solvedUpTo).filter(known::containsKey).toArray();
        IntStream middles = IntStream.range(1, solved.length)
                .filter(i -> solved[i] - solved[i - 1] > 2)
                .map(i -> (solved[i - 1] + solved[i]) / 2);
        return IntStream.concat(Arrays.stream(solved), middles).sorted().toArray();
    }

    /** Solves the anchors for which the basis will do, and fills the stretches between them. */
    private void fillAsIs(int[] anchors, Demand demand) {
        List<CompletableFuture<Boolean>> solved = Stream.generate(CompletableFuture<Boolean>::new)
                .limit(anchors.length)
                .toList();
        Parallel.forEach(2 * anchors.length - 1, turn -> {
            int stretch = turn - anchors.length;
            if (stretch < 0) {
                try {
                    solveAsIs(anchors[turn], demand);
                } finally {
                    solved.get(turn).complete(known.containsKey(anchors[turn]));
                }
            } else if (solved.get(stretch).join() && solved.get(stretch + 1).join()) {
                fill(anchors[stretch], anchors[stretch + 1], demand);
            }
        });
    }

    private void pair(int index) {
        Spectrum from = known.get(index - 1);
        Spectrum to = known.get(index);
        if (from != null && to != null) {
            steps.put(index, Step.between(from, to));
        }
    }

    private void solveAsIs(int index, Demand demand) {
        if (!known.containsKey(index)) {
            solver.solveAsIs(speeds[index], demand).ifPresent(spectrum -> known.put(index, spectrum));
        }
    }

    /** Whether an overdamped root may become a mode and leave again between two speeds. Only a diagram lists so damped a mode. */
    private boolean mayHideAMode(Spectrum start, Spectrum end) {
        return generous && SpeedGrid.dampingChanges(solver.model().machine(), start.speed(), end.speed());
    }

    /** Follows the modes between two solved speeds. Where one is lost or may be hidden, all roots are found halfway. A speed that needs a larger basis is left for {@link #to}. */
    private void fill(int from, int to, Demand demand) {
        Spectrum start = known.get(from);
        Spectrum end = known.get(to);
        if (to - from < 2 || start == null || end == null) {
            return;
        }
        List<Optional<Spectrum>> spectra = mayHideAMode(start, end)
                ? List.of()
                : FollowedSpectra.between(
                        solver,
                        start,
                        Arrays.copyOfRange(speeds, from + 1, to),
                        end,
                        generous ? Spectrum::modes : spectrum -> spectrum.needed(demand));
        for (int i = 0; i < spectra.size(); i++) {
            int index = from + 1 + i;
            spectra.get(i).ifPresent(spectrum -> known.put(index, spectrum));
        }
        if (spectra.isEmpty()) {
            int middle = (from + to) / 2;
            solveAsIs(middle, demand);
            fill(from, middle, demand);
            fill(middle, to, demand);
        }
    }
}
