package dev.whirl.solvers.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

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

    /** The spectrum at an index. They are asked for in turn, each with the one before it. */
    Spectrum at(int index, Spectrum before, Demand demand) {
        if (index >= solvedUpTo) {
            solveFrom(index, before, demand);
        }
        Spectrum spectrum = known.remove(index);
        if (spectrum != null) {
            return spectrum;
        }
        return solver.solveAsIs(speeds[index], demand).orElseGet(() -> solver.solve(speeds[index], demand));
    }

    /** Drops what has been solved ahead, because more modes are needed. */
    void forget() {
        known.clear();
        solvedUpTo = 0;
    }

    private void solveFrom(int first, Spectrum before, Demand demand) {
        solvedUpTo = Math.min(speeds.length, first + Math.min(BATCH, stride * STRETCHES_PER_BATCH));
        known.put(first - 1, before);
        int[] anchors = IntStream.range(first - 1, solvedUpTo)
                .filter(i -> (i - first + 1) % stride == 0 || i == solvedUpTo - 1 || grid.isSharp(i))
                .toArray();
        // The highest speed needs the largest basis, so the others seldom add to it.
        solver.growFor(speeds[solvedUpTo - 1], demand);
        solver.prepare(speeds[solvedUpTo - 1]);
        Arrays.stream(anchors).parallel().forEach(solving(demand));
        for (int anchor : anchors) {
            if (!known.containsKey(anchor)) {
                known.put(
                        anchor,
                        solver.solveAsIs(speeds[anchor], demand).orElseGet(() -> solver.solve(speeds[anchor], demand)));
            }
        }
        solver.prepare(speeds[solvedUpTo - 1]);
        IntStream.range(1, anchors.length).parallel().forEach(i -> fill(anchors[i - 1], anchors[i], demand));
        known.remove(first - 1);
    }

    private IntConsumer solving(Demand demand) {
        return index -> {
            if (!known.containsKey(index)) {
                solver.solveAsIs(speeds[index], demand).ifPresent(spectrum -> known.put(index, spectrum));
            }
        };
    }

    /** Follows the modes between two solved speeds. Where one is lost, all roots are found halfway. A speed that needs a larger basis is left for {@link #at}. */
    private void fill(int from, int to, Demand demand) {
        Spectrum start = known.get(from);
        Spectrum end = known.get(to);
        if (to - from < 2 || start == null || end == null) {
            return;
        }
        // Twins at rest split in ways that cannot be followed.
        List<Optional<Spectrum>> spectra = start.speed() == 0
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
            int middle = start.speed() == 0 ? from + 1 : (from + to) / 2;
            solving(demand).accept(middle);
            fill(from, middle, demand);
            fill(middle, to, demand);
        }
    }
}
