package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders unknowns so that the matrices have a narrow band, by the reverse Cuthill-McKee method (Cuthill and McKee 1969)
 * from a pseudo-peripheral start (George and Liu 1979). Unknowns first get provisional indices in the order in which
 * they are added. The two of a pair stay neighbours, x before y.
 */
public final class Numbering {
    /** The provisional order is the easier to read, and is kept unless another shrinks the band below this share. */
    private static final double WORTHWHILE = 0.75;

    /** Each start costs one search, and this bound keeps the time linear in the mesh. */
    private static final int MOST_STARTS = 32;

    /** The provisional indices of the unknowns that are the y of a pair. Each other unknown is a vertex of the graph. */
    private final BitSet seconds = new BitSet();

    private final BitSet scalars = new BitSet();
    private final List<int[]> blocks = new ArrayList<>();
    private int size;
    private int largestBlock;

    /**
     * The outcome.
     *
     * @param places the final index of each provisional one
     */
    public record Order(int[] places, Pairing pairing) {
        /** Replaces provisional indices by final ones. {@link BlockMatrix#FIXED} stays. */
        public void renumber(int[] indices) {
            for (int i = 0; i < indices.length; i++) {
                indices[i] = indices[i] == BlockMatrix.FIXED ? BlockMatrix.FIXED : places[indices[i]];
            }
        }
    }

    /** Adds an x and a y unknown, and returns the provisional index of x. */
    public int addPair() {
        seconds.set(size + 1);
        size += 2;
        return size - 2;
    }

    /** Adds an unknown without a partner, and returns its provisional index. */
    public int addScalar() {
        scalars.set(size);
        return size++;
    }

    /** Declares that one block of a matrix joins these unknowns. Any of them may be {@link BlockMatrix#FIXED}. */
    public void join(int[] indices) {
        blocks.add(indices);
        int free = 0;
        for (int index : indices) {
            free += index == BlockMatrix.FIXED ? 0 : 1;
        }
        largestBlock = Math.max(largestBlock, free);
    }

    public int size() {
        return size;
    }

    /** The final order. */
    public Order order() {
        int[] places = places();
        return new Order(
                places,
                new Pairing(
                        size,
                        scalars.stream().map(index -> places[index]).sorted().toArray()));
    }

    private int[] places() {
        int[] given = IntStream.range(0, size).toArray();
        double wanted = WORTHWHILE * width(blocks, given);
        // No order makes the band narrower than the largest block.
        if (largestBlock >= wanted) {
            return given;
        }
        int[] places = new Graph().reverseCuthillMcKee();
        return width(blocks, places) < wanted ? places : given;
    }

    /** The most places from the first to the last unknown of a block, both included. */
    private static int width(List<int[]> blocks, int[] places) {
        int width = 0;
        for (int[] block : blocks) {
            int lowest = places.length;
            int highest = -1;
            for (int index : block) {
                if (index != BlockMatrix.FIXED) {
                    lowest = Math.min(lowest, places[index]);
                    highest = Math.max(highest, places[index]);
                }
            }
            width = Math.max(width, highest - lowest + 1);
        }
        return width;
    }

    /**
     * A breadth-first search.
     *
     * @param order the vertices as it reaches them
     * @param levels for each vertex, one more than its number of steps from the start
     */
    private record Search(List<Integer> order, int[] levels) {
        int last() {
            return order.get(order.size() - 1);
        }

        int depth() {
            return levels[last()];
        }
    }

    /** Two vertices are neighbours if a block joins them. */
    private final class Graph {
        private final List<List<int[]>> blocksAt =
                Stream.<List<int[]>>generate(ArrayList::new).limit(size).toList();

        Graph() {
            for (int[] block : blocks) {
                for (int index : block) {
                    if (index != BlockMatrix.FIXED) {
                        blocksAt.get(vertexOf(index)).add(block);
                    }
                }
            }
        }

        private int vertexOf(int index) {
            return seconds.get(index) ? index - 1 : index;
        }

        int[] reverseCuthillMcKee() {
            int[] places = new int[size];
            BitSet placed = (BitSet) seconds.clone();
            int next = 0;
            for (int start = placed.nextClearBit(0); start < size; start = placed.nextClearBit(start)) {
                List<Integer> order = narrowest(fromPeriphery(start));
                Collections.reverse(order);
                order.forEach(placed::set);
                next = place(order, next, places);
            }
            return places;
        }

        /** Starts again from the furthest vertex for as long as that makes the search deeper, and so its levels narrower. */
        private Search fromPeriphery(int start) {
            Search best = search(start);
            for (Search other = search(best.last()); other.depth() > best.depth(); other = search(best.last())) {
                best = other;
            }
            return best;
        }

        /**
         * A ring with tails, such as a shaft that overhangs a shared support, is narrowest when it is searched from
         * where the two ways round the ring meet. So the vertices next to where a branch of the first search ends are tried too.
         */
        private List<Integer> narrowest(Search first) {
            int[] counts = new int[first.depth() + 2];
            first.order.forEach(vertex -> counts[first.levels[vertex]]++);
            ToIntFunction<Integer> widening = vertex -> counts[first.levels[vertex] + 1] - counts[first.levels[vertex]];
            int[] starts = first.order.stream()
                    .filter(vertex -> widening.applyAsInt(vertex) < 0
                            && neighbours(vertex).allMatch(other -> first.levels[other] <= first.levels[vertex]))
                    .sorted(Comparator.comparingInt(widening))
                    .flatMapToInt(this::neighbours)
                    .distinct()
                    .limit(MOST_STARTS)
                    .toArray();
            List<Integer> best = first.order;
            int width = widthOf(best);
            for (int i = 0; i < starts.length && width > 2 * largestBlock; i++) {
                List<Integer> order = search(starts[i]).order;
                int other = widthOf(order);
                best = other < width ? order : best;
                width = Math.min(width, other);
            }
            return best;
        }

        /** A vertex counts among its own neighbours. */
        private IntStream neighbours(int vertex) {
            return blocksAt.get(vertex).stream()
                    .flatMapToInt(Arrays::stream)
                    .filter(index -> index != BlockMatrix.FIXED)
                    .map(this::vertexOf);
        }

        private int widthOf(List<Integer> order) {
            int[] places = new int[size];
            place(order, 0, places);
            return width(blocks, places);
        }

        /** Gives the vertices the places from a first one on, and returns the next that is free. */
        private int place(List<Integer> order, int first, int[] places) {
            int next = first;
            for (int vertex : order) {
                places[vertex] = next++;
                if (seconds.get(vertex + 1)) {
                    places[vertex + 1] = next++;
                }
            }
            return next;
        }

        /** The new neighbours of each vertex follow by rising degree, which the number of their blocks stands for. */
        private Search search(int start) {
            List<Integer> order = new ArrayList<>(List.of(start));
            int[] levels = new int[size];
            levels[start] = 1;
            Comparator<Integer> byDegree =
                    Comparator.comparingInt(vertex -> blocksAt.get(vertex).size());
            for (int head = 0; head < order.size(); head++) {
                int vertex = order.get(head);
                int known = order.size();
                for (int[] block : blocksAt.get(vertex)) {
                    for (int index : block) {
                        if (index != BlockMatrix.FIXED && levels[vertexOf(index)] == 0) {
                            levels[vertexOf(index)] = levels[vertex] + 1;
                            order.add(vertexOf(index));
                        }
                    }
                }
                order.subList(known, order.size()).sort(byDegree);
            }
            return new Search(order, levels);
        }
    }
}
