package dev.whirl.fe;

import static java.util.Objects.requireNonNull;

import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.Numbering;
import dev.whirl.numerics.SolverException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The indices of one shaft's unknowns among those of its machine, without what pins and clamps hold. Bending has pairs of
 * x and y. Twisting and stretching have scalars, if the shaft has a {@link Rod}.
 */
final class Unknowns {
    private final double[] nodes;
    /** For each node: displacement, tilt, and the two inner unknowns of the element to its right. */
    private final int[] pairs;

    private final int[][] ofElements;
    private final Map<String, int[]> pedestals = new HashMap<>();
    private final @Nullable Rod rod;
    /** The index of each of the rod's own unknowns. */
    private final int[] ofRod;

    /** Adds the unknowns to a numbering, from left to right. They are provisional until {@link #renumber} is called. */
    Unknowns(Mesh mesh, @Nullable Rod rod, Numbering numbering) {
        this.rod = rod;
        Rotor rotor = mesh.rotor();
        nodes = new double[mesh.elements() + 1];
        int node = 0;
        for (Mesh.Span span : mesh.spans()) {
            for (int i = 0; i < span.elements(); i++) {
                nodes[node++] = span.start() + span.length() * i / span.elements();
            }
        }
        nodes[node] = rotor.length();
        pairs = new int[4 * node + 2];
        for (Part.Pin pin : rotor.parts(Part.Pin.class)) {
            pairs[4 * nodeAt(pin.position())] = BlockMatrix.FIXED;
        }
        for (Part.Clamp clamp : rotor.parts(Part.Clamp.class)) {
            Arrays.fill(pairs, 4 * nodeAt(clamp.position()), 4 * nodeAt(clamp.position()) + 2, BlockMatrix.FIXED);
        }
        int element = 0;
        for (Mesh.Span span : mesh.spans()) {
            boolean shears = rotor.beamOf(span.tube()) == Rotor.Beam.TIMOSHENKO
                    && span.tube().coupling() == null;
            for (int i = 0; i < span.elements(); i++, element++) {
                Arrays.fill(pairs, 4 * element + 2, 4 * element + 4, shears ? 0 : BlockMatrix.FIXED);
            }
        }
        Map<Integer, List<Part.Pedestal>> standing = rotor.parts(Part.Pedestal.class).stream()
                .collect(Collectors.groupingBy(pedestal -> 4 * nodeAt(pedestal.position())));

        for (int i = 0; i < pairs.length; i++) {
            for (Part.Pedestal pedestal : standing.getOrDefault(i, List.of())) {
                int first = numbering.addPair();
                pedestals.put(pedestal.name(), new int[] {first, first + 1});
            }
            if (pairs[i] != BlockMatrix.FIXED) {
                pairs[i] = numbering.addPair();
            }
        }
        ofElements = new int[node][];
        Arrays.setAll(ofElements, index -> indices(4 * index, ShapeFunctions.UNKNOWNS));
        Arrays.stream(ofElements).forEach(numbering::join);
        ofRod = rod == null ? new int[0] : rod.addTo(numbering);
    }

    void renumber(Numbering.Order order) {
        order.renumber(pairs);
        Arrays.stream(ofElements).forEach(order::renumber);
        pedestals.values().forEach(order::renumber);
        order.renumber(ofRod);
    }

    @Nullable
    Rod rod() {
        return rod;
    }

    int[] ofRod() {
        return ofRod;
    }

    /** The index of one motion of a pedestal, or of the node nearest to a station. */
    int indexOf(Place place, Motion motion) {
        if (place instanceof Place.Pedestal pedestal) {
            if ((motion != Motion.X && motion != Motion.Y) || !pedestals.containsKey(pedestal.name())) {
                throw new IllegalArgumentException(place + " has no motion " + motion);
            }
            return pedestal(pedestal.name())[motion == Motion.X ? 0 : 1];
        }
        int node = nodeAt(((Station) place).position());
        return switch (motion) {
            case X -> displacement(node)[0];
            case Y -> displacement(node)[1];
            case TILT_X -> tilt(node)[0];
            case TILT_Y -> tilt(node)[1];
            case AXIAL, TWIST -> scalar(place, node, motion == Motion.TWIST);
        };
    }

    private int scalar(Place place, int node, boolean twist) {
        if (rod == null) {
            throw new IllegalArgumentException("nothing twists or stretches '" + place.shaft() + "'");
        }
        int own = rod.unknown(node, twist);
        if (own != BlockMatrix.FIXED && rod.isTied(own)) {
            throw new SolverException("'" + place.shaft() + "' needs some " + (twist ? "polar inertia" : "mass")
                    + ", because a link " + (twist ? "twists it" : "moves it axially"));
        }
        return own == BlockMatrix.FIXED ? own : ofRod[own];
    }

    int nodes() {
        return nodes.length;
    }

    /** In m. */
    double position(int node) {
        return nodes[node];
    }

    int nodeAt(double position) {
        int left = elementAt(position);
        return position - nodes[left] <= nodes[left + 1] - position ? left : left + 1;
    }

    int elementAt(double position) {
        int found = Arrays.binarySearch(nodes, position);
        return Math.max(0, Math.min(nodes.length - 2, found >= 0 ? found : -found - 2));
    }

    int[] displacement(int node) {
        return indices(4 * node, 1);
    }

    int[] tilt(int node) {
        return indices(4 * node + 1, 1);
    }

    /** One of the two inner unknowns of an element. */
    int[] inner(int element, int which) {
        return indices(4 * element + 2 + which, 1);
    }

    /** Those of a pedestal. Without a name, the ground's. */
    int[] pedestal(@Nullable String name) {
        return name == null ? new int[] {BlockMatrix.FIXED, BlockMatrix.FIXED} : requireNonNull(pedestals.get(name));
    }

    int[] ofElement(int element) {
        return ofElements[element];
    }

    private int[] indices(int firstPair, int count) {
        int[] indices = new int[2 * count];
        for (int i = 0; i < indices.length; i++) {
            int pair = pairs[firstPair + i / 2];
            indices[i] = pair == BlockMatrix.FIXED ? pair : pair + i % 2;
        }
        return indices;
    }
}
