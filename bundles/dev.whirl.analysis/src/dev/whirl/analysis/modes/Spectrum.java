package dev.whirl.analysis.modes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lowest roots of a rotor at one speed.
 *
 * @param modes those that vibrate, by rising frequency
 * @param divergent those that grow without vibrating
 */
public record Spectrum(double speed, List<Root> modes, List<Root> divergent) {
    /** The root that grows fastest, if any grows. */
    public Optional<Root> unstable() {
        return Stream.concat(divergent.stream(), modes.stream())
                .filter(root -> root.growthRate() > 0)
                .max(Comparator.comparingDouble(Root::growthRate));
    }

    /** The lowest modes, up to the last that is demanded or that grows. */
    List<Root> needed(Demand demand) {
        return lowest(IntStream.range(0, modes.size())
                .filter(i -> modes.get(i).growthRate() > 0)
                .map(i -> i + 1)
                .reduce(demand.among(modes), Math::max));
    }

    public List<Root> lowest(int count) {
        return modes.subList(0, Math.min(count, modes.size()));
    }

    /** The frequency of the last of the lowest modes, or zero if there is none. */
    public double reach(int count) {
        return modes.isEmpty() ? 0 : lowest(count).get(lowest(count).size() - 1).frequency();
    }
}
