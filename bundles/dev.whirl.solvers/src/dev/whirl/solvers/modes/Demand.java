package dev.whirl.solvers.modes;

import java.util.List;

/**
 * The modes that a solver is asked for.
 *
 * @param count the lowest so many
 * @param frequency and all others up to this frequency, in rad/s
 */
public record Demand(int count, double frequency) {
    public Demand upTo(double higher) {
        return new Demand(count, Math.max(frequency, higher));
    }

    /** How many modes of a list, which is sorted by frequency, that makes. */
    int among(List<Root> modes) {
        return Math.max(Math.min(count, modes.size()), (int)
                modes.stream().filter(mode -> mode.frequency() <= frequency).count());
    }
}
