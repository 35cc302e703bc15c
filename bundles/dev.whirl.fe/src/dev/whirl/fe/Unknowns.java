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
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The indices of a mesh's unknowns, in x and y pairs, without those that pins and clamps hold. They run from left to
 * right, unless a support under distant bearings makes another order much narrower.
 */
final class Unknowns {
    private final double[] nodes;
    /** For each node: displacement, tilt, and the two inner unknowns of the element to its right. */
    private final int[] pairs;

    private final int[][] ofElements;
    private final Map<String, int[]> pedestals = new HashMap<>();
    private final int size;

    Unknowns(Mesh mesh) {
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
        Numbering numbering = new Numbering();
        for (int i = 0; i < pairs.length; i++) {
            for (Part.Pedestal pedestal : standing.getOrDefault(i, List.of())) {
                int first = numbering.addPair();
                pedestals.put(pedestal.name(), new int[] {first, first + 1});
            }
            if (pairs[i] != BlockMatrix.FIXED) {
                pairs[i] = numbering.addPair();
            }
        }
        size = numbering.size();
        if (size == 0) {
            throw new SolverException(
                    "the clamps hold every node of '" + rotor.name() + "'; give its tubes more elements");
        }
        ofElements = new int[node][];
        Arrays.setAll(ofElements, index -> indices(4 * index, ShapeFunctions.UNKNOWNS));
        Arrays.stream(ofElements).forEach(numbering::join);
        for (Part.Flexible bearing : rotor.parts(Part.Flexible.class)) {
            numbering.join(new int[] {displacement(nodeAt(bearing.position()))[0], pedestal(bearing.support())[0]});
        }
        for (Part.Pedestal pedestal : rotor.parts(Part.Pedestal.class)) {
            numbering.join(new int[] {
                pedestal(pedestal.name())[0], pedestal(pedestal.mount().support())[0]
            });
        }
        renumber(numbering.places());
    }

    private void renumber(int[] places) {
        Consumer<int[]> move = indices ->
                Arrays.setAll(indices, i -> indices[i] == BlockMatrix.FIXED ? BlockMatrix.FIXED : places[indices[i]]);
        move.accept(pairs);
        Arrays.stream(ofElements).forEach(move);
        pedestals.values().forEach(move);
    }

    int size() {
        return size;
    }

    int nodes() {
        return nodes.length;
    }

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
