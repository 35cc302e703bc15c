package dev.whirl.analysis.acceptance;

import dev.whirl.fe.MassProperties;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.results.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a mode shape at its nodes, and shares the rotor's mass out among the lobes. */
final class Lobes {
    /** A lobe below this share of the largest is left out, and a disk that moves less lies near a node. */
    private static final double SMALL = 0.2;

    /** A crest is as wide as the stations that reach this share of its height. */
    private static final double FLAT = 0.98;

    /**
     * One lobe.
     *
     * @param crest the middle of its top, so that a rigid translation is not driven from one end
     * @param height signed, as a share of the largest
     */
    record Lobe(double from, double to, double crest, double height) {
        private boolean counts() {
            return Math.abs(height) >= SMALL;
        }
    }

    private final Rotor rotor;
    private final double[] z;
    private final double[] profile;
    private final List<Lobe> all = new ArrayList<>();

    Lobes(Rotor rotor, Shape shape) {
        this.rotor = rotor;
        z = shape.z();
        profile = shape.profile();
        double from = Double.NEGATIVE_INFINITY;
        int top = 0;
        for (int i = 1; i <= z.length; i++) {
            if (i < z.length && profile[i] * profile[top] >= 0) {
                top = Math.abs(profile[i]) > Math.abs(profile[top]) ? i : top;
                continue;
            }
            double node = i == z.length
                    ? Double.POSITIVE_INFINITY
                    : z[i - 1] + (z[i] - z[i - 1]) * profile[i - 1] / (profile[i - 1] - profile[i]);
            all.add(new Lobe(from, node, (edge(top, -1) + edge(top, 1)) / 2, profile[top]));
            from = node;
            top = i;
        }
    }

    /** Where a crest ends, to the left (-1) or to the right (1) of its highest station. */
    private double edge(int top, int way) {
        int last = top;
        while (last + way >= 0 && last + way < z.length && profile[last + way] / profile[top] >= FLAT) {
            last += way;
        }
        return z[last];
    }

    /** The lobes that are large enough to count. */
    List<Lobe> large() {
        return all.stream().filter(Lobe::counts).toList();
    }

    /** The mass of a lobe, in kg. */
    double mass(Lobe lobe) {
        return MassProperties.between(rotor.withParts(List.of()), lobe.from, lobe.to)
                        .mass()
                + rotor.parts(Part.Body.class).stream()
                        .mapToDouble(disk -> disk.mass() * share(disk.position(), all.indexOf(lobe)))
                        .sum();
    }

    /** A disk on a node counts half for each side, and more for its own the more it moves, so no small shift makes a lobe's mass jump. */
    private double share(double position, int lobe) {
        int own = (int) all.stream().filter(each -> each.to <= position).count();
        int neighbour = own + (position < all.get(own).crest ? -1 : 1);
        if (neighbour < 0 || neighbour == all.size()) {
            return lobe == own ? 1 : 0;
        }
        int station = IntStream.range(0, z.length)
                .reduce(0, (nearest, i) -> Math.abs(z[i] - position) < Math.abs(z[nearest] - position) ? i : nearest);
        double across = Math.max(0, 1 - Math.abs(profile[station]) / SMALL) / 2;
        // A lobe that is left out takes nothing from one that counts.
        across = all.get(neighbour).counts() ? across : 0;
        return lobe == own ? 1 - across : lobe == neighbour ? across : 0;
    }
}
