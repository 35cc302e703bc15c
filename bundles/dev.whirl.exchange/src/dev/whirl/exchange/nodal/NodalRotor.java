package dev.whirl.exchange.nodal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rotor whose parts sit at nodes, in SI. Span i joins the nodes i and i + 1; higher nodes belong to supports.
 *
 * @param stations the node of each number that the source uses along the shaft
 * @param stationWord what the source calls a node
 * @param customary whether the source is in inches and pounds
 */
public record NodalRotor(
        List<Span> spans,
        List<Lump> lumps,
        List<Link> links,
        Map<Integer, Integer> stations,
        String stationWord,
        Speeds speeds,
        boolean customary) {
    /** The speeds of operation, as far as the source gives them. */
    public record Speeds(
            @Nullable Double min,
            @Nullable Double rated,
            @Nullable Double max) {
        public static final Speeds UNKNOWN = new Speeds(null, null, null);
    }

    /** A disk, or with no inertia a point mass or the mass of a support. */
    public record Lump(String label, int node, double mass, double diametral, double polar) {}

    public NodalRotor withLinks(List<Link> more) {
        return new NodalRotor(
                spans,
                lumps,
                Stream.concat(links.stream(), more.stream()).toList(),
                stations,
                stationWord,
                speeds,
                customary);
    }

    boolean onShaft(int node) {
        return node <= spans.size();
    }
}
