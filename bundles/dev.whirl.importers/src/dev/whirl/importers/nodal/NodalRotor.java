package dev.whirl.importers.nodal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rotor whose parts sit at nodes, in SI. Span i joins the nodes i and i + 1; higher nodes belong to supports.
 *
 * @param sockets the bearings that the source places, but whose coefficients it keeps elsewhere
 * @param stations the node of each number that the source uses along the shaft
 * @param stationWord what the source calls a node
 * @param customary whether the source is in inches and pounds
 */
public record NodalRotor(
        List<ShaftSpan> spans,
        List<Lump> lumps,
        List<NodalBearing> links,
        List<Socket> sockets,
        List<Unbalance> unbalances,
        Map<Integer, Integer> stations,
        String stationWord,
        Speeds speeds,
        boolean customary,
        SourceMass sourceMass) {
    /** The speeds of operation, as far as the source gives them. */
    public record Speeds(
            @Nullable Double min,
            @Nullable Double rated,
            @Nullable Double max) {
        public static final Speeds UNKNOWN = new Speeds(null, null, null);
    }

    /**
     * The mass of the rotor by the source's own account.
     *
     * @param stated whether the source gives this total itself; if not, it is the sum over the source's elements
     */
    public record SourceMass(double mass, boolean stated) {}

    /** The place of a bearing or seal, and the title of the sheet with its coefficients. */
    public record Socket(int station, int node, String title, boolean seal) {}

    public record Unbalance(String label, int node, double amount, double phase) {}

    /** A disk, or with no inertia a point mass or the mass of a support. */
    public record Lump(String label, int node, double mass, double diametral, double polar) {}

    /** The rotor with more links, and with the sockets that are still without coefficients. */
    public NodalRotor withLinks(List<NodalBearing> more, List<Socket> open) {
        return new NodalRotor(
                spans,
                lumps,
                Stream.concat(links.stream(), more.stream()).toList(),
                open,
                unbalances,
                stations,
                stationWord,
                speeds,
                customary,
                sourceMass);
    }

    boolean onShaft(int node) {
        return node <= spans.size();
    }
}
