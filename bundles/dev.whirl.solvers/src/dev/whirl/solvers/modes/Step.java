package dev.whirl.solvers.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The spectra at two neighbouring speeds, with their modes paired by shape.
 *
 * @param successors for each mode at the lower speed its index at the higher one, or {@link #LOST}
 * @param likeness for each mode at the lower speed, how alike its successor is
 */
public record Step(Spectrum from, Spectrum to, int[] successors, double[] likeness) {
    public static final int LOST = -1;

    /** Less alike than this, two modes are not the same one. */
    private static final double UNRELATED = 0.3;
    /** More alike than this, no other mode can be a rival. */
    static final double CERTAIN = 0.9;

    private record Candidate(int from, int to, double likeness, double score) {}

    public static Step between(Spectrum from, Spectrum to) {
        List<Candidate> candidates = new ArrayList<>();
        // If each mode is much like the one of its own rank, only those with a near eigenvalue can be its rivals.
        double floor = from.modes().size() == to.modes().size() ? 1 : Double.NEGATIVE_INFINITY;
        for (int i = 0; i < Math.min(from.modes().size(), to.modes().size()); i++) {
            candidates.add(candidate(from, i, to, i));
            floor = Math.min(floor, candidates.get(i).score);
        }
        Step step = pair(from, to, candidates, floor > CERTAIN ? floor : Double.NEGATIVE_INFINITY);
        return floor > CERTAIN && IntStream.range(0, step.successors.length).anyMatch(i -> step.successors[i] != i)
                ? pair(from, to, candidates, Double.NEGATIVE_INFINITY)
                : step;
    }

    /** Damped modes need not be orthogonal, so the nearer eigenvalue decides between like shapes. */
    private static Candidate candidate(Spectrum from, int i, Spectrum to, int j) {
        Complex a = from.modes().get(i).pair().value();
        Complex b = to.modes().get(j).pair().value();
        double likeness = from.modes().get(i).likeness(to.modes().get(j));
        return new Candidate(i, j, likeness, likeness - a.subtract(b).abs() / (a.abs() + b.abs()) / 2);
    }

    private static double[] sizes(Spectrum spectrum) {
        double[] sizes = new double[spectrum.modes().size()];
        Arrays.setAll(sizes, i -> spectrum.modes().get(i).pair().value().abs());
        return sizes;
    }

    /** Pairs the best match first, among the modes of equal rank and those others whose score may reach a floor. */
    private static Step pair(Spectrum from, Spectrum to, List<Candidate> ofEqualRank, double floor) {
        double[] before = sizes(from);
        double[] after = sizes(to);
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < before.length; i++) {
            for (int j = 0; j < after.length; j++) {
                if (i == j) {
                    candidates.add(ofEqualRank.get(i));
                } else if (1 + 1e-9 - Math.abs(before[i] - after[j]) / (before[i] + after[j]) / 2 >= floor) {
                    candidates.add(candidate(from, i, to, j));
                }
            }
        }
        candidates.removeIf(candidate -> !(candidate.likeness > UNRELATED));
        candidates.sort(Comparator.comparingDouble(Candidate::score).reversed());
        int[] successors = new int[from.modes().size()];
        Arrays.fill(successors, LOST);
        double[] likeness = new double[successors.length];
        BitSet taken = new BitSet();
        for (Candidate candidate : candidates) {
            if (successors[candidate.from] == LOST && !taken.get(candidate.to)) {
                successors[candidate.from] = candidate.to;
                likeness[candidate.from] = candidate.likeness;
                taken.set(candidate.to);
            }
        }
        return new Step(from, to, successors, likeness);
    }

    /** Whether a mode has a damping ratio below 0.5. One with more may become overdamped within a step, but cannot become unstable within it. */
    static boolean isLightlyDamped(Root mode) {
        return mode.dampingRatio() < 0.5;
    }

    boolean isCertain(int mode) {
        return likeness[mode] > CERTAIN;
    }

    /** Whether every lightly damped mode up to a frequency has an unmistakable successor. */
    public boolean isClearUpTo(double frequency) {
        return IntStream.range(0, likeness.length)
                .allMatch(i -> likeness[i] > CERTAIN
                        || !isLightlyDamped(from.modes().get(i))
                        || from.modes().get(i).frequency() > frequency);
    }

    public double middle() {
        return (from.speed() + to.speed()) / 2;
    }
}
