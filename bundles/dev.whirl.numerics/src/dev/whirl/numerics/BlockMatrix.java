package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A large symmetric matrix, kept as a sum of small blocks. It must not change once a solver has seen it. */
public final class BlockMatrix {
    /** The index of an unknown that is held at zero. Its rows and columns are left out. */
    public static final int FIXED = -1;

    /** Receives the entries of a matrix. Entries at the same place add up. */
    @FunctionalInterface
    interface Entries {
        void add(int row, int column, double value);
    }

    /** A block, and the unknowns of its rows and columns. */
    public record Placed(int[] indices, Block block) {}

    private final List<Placed> blocks = new ArrayList<>();
    private final IdentityHashMap<int[], List<Block>> byPlace = new IdentityHashMap<>(2);
    private final boolean local;
    private int largestBlock;
    private int halfBandwidth;
    private volatile @Nullable Boolean isotropic;

    /** The last projection of a local matrix. Most such matrices serve one speed, so it is kept here and not by the basis. */
    volatile @Nullable Projection projection;

    record Projection(Subspace basis, int size, double[][] columns) {}

    public BlockMatrix() {
        this(false);
    }

    private BlockMatrix(boolean local) {
        this.local = local;
    }

    /**
     * A matrix of a few blocks, such as the bearings'. A {@link Subspace} must hold the deflection under each force that they can exert. The
     * matrix then leaves no residual, and is cheap to project.
     */
    public static BlockMatrix local() {
        return new BlockMatrix(true);
    }

    boolean isLocal() {
        return local;
    }

    public void add(int[] indices, Block block) {
        blocks.add(new Placed(indices, block));
        largestBlock = Math.max(largestBlock, block.size());
        int lowest = Integer.MAX_VALUE;
        int highest = FIXED;
        for (int index : indices) {
            if (index != FIXED) {
                lowest = Math.min(lowest, index);
                highest = Math.max(highest, index);
            }
        }
        if (highest != FIXED) {
            halfBandwidth = Math.max(halfBandwidth, highest - lowest);
        }
    }

    /** Adds another matrix, whose unknown i becomes places[i]. */
    public void addAll(BlockMatrix other, int[] places) {
        for (Placed placed : other.blocks) {
            add(
                    Arrays.stream(placed.indices)
                            .map(i -> i == FIXED ? FIXED : places[i])
                            .toArray(),
                    placed.block);
        }
    }

    /** Adds a multiple of another matrix of the same unknowns. */
    public void addAll(double factor, BlockMatrix other) {
        IdentityHashMap<Block, Block> scaled = new IdentityHashMap<>();
        for (Placed placed : factor == 0 ? List.<Placed>of() : other.blocks) {
            add(placed.indices, scaled.computeIfAbsent(placed.block, block -> block.scaled(factor)));
        }
    }

    public List<Placed> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    int halfBandwidth() {
        return halfBandwidth;
    }

    /** Adds {@code factor} times this matrix times x to y. */
    public void addProduct(double factor, double[] x, double[] y) {
        double[] in = new double[largestBlock];
        double[] out = new double[largestBlock];
        double[] scratch = new double[largestBlock];
        for (Placed placed : blocks) {
            int[] indices = placed.indices;
            for (int i = 0; i < indices.length; i++) {
                in[i] = indices[i] == FIXED ? 0 : x[indices[i]];
            }
            placed.block.multiply(in, out, scratch);
            for (int i = 0; i < indices.length; i++) {
                if (indices[i] != FIXED) {
                    y[indices[i]] += factor * out[i];
                }
            }
        }
    }

    public double[] times(double[] x) {
        double[] y = new double[x.length];
        addProduct(1, x, y);
        return y;
    }

    /** The blocks placed with this very array of indices times a vector in their own order, the rows of fixed unknowns included. */
    public double[] blockProduct(int[] indices, double[] local) {
        double[] sum = new double[indices.length];
        blocksAt(indices).forEach(block -> Vectors.addScaled(1, block.times(local), sum));
        return sum;
    }

    List<Block> blocksAt(int[] indices) {
        synchronized (byPlace) {
            if (byPlace.isEmpty()) {
                blocks.forEach(placed -> byPlace.computeIfAbsent(placed.indices, unused -> new ArrayList<>())
                        .add(placed.block));
            }
            return byPlace.getOrDefault(indices, List.of());
        }
    }

    void forEach(Entries entries) {
        for (Placed placed : blocks) {
            int[] indices = placed.indices;
            for (int i = 0; i < indices.length; i++) {
                for (int j = 0; j < indices.length; j++) {
                    double value = placed.block.get(i, j);
                    if (value != 0 && indices[i] != FIXED && indices[j] != FIXED) {
                        entries.add(indices[i], indices[j], value);
                    }
                }
            }
        }
    }

    /** Whether A·J = J·A, tried on a random vector. Each pair of rows is judged by its own size. A local matrix never counts as isotropic. */
    boolean isIsotropic(Pairing pairing) {
        if (local) {
            return false;
        }
        if (isotropic == null) {
            double[] x = new Random(1).doubles(pairing.size(), -1, 1).toArray();
            double[] after = pairing.turned(times(x));
            double[] before = times(pairing.turned(x));
            isotropic = IntStream.range(0, pairing.size())
                    .allMatch(i -> Math.abs(after[i] - before[i])
                            <= 1e-13 * new Complex(after[i], after[pairing.partner(i)]).abs());
        }
        return isotropic;
    }
}
