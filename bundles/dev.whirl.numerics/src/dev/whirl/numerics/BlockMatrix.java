package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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

    private record Placed(int[] indices, Block block) {}

    private final List<Placed> blocks = new ArrayList<>();
    private final boolean fleeting;
    private int largestBlock;
    private int halfBandwidth;
    private @Nullable Boolean isotropic;

    public BlockMatrix() {
        this(false);
    }

    private BlockMatrix(boolean fleeting) {
        this.fleeting = fleeting;
    }

    /** A matrix of a few blocks that serves for one speed only, so that nothing about it is worth keeping. */
    public static BlockMatrix fleeting() {
        return new BlockMatrix(true);
    }

    boolean isFleeting() {
        return fleeting;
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

    List<Block> blocksAt(int[] indices) {
        return blocks.stream()
                .filter(placed -> placed.indices == indices)
                .map(Placed::block)
                .toList();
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

    /** Whether the matrix commutes with turning. Each pair of rows is judged by its own size, on a random vector. */
    boolean isIsotropic(int size) {
        if (fleeting) {
            return false;
        }
        if (isotropic == null) {
            double[] x = new Random(1).doubles(size, -1, 1).toArray();
            double[] after = Vectors.turned(times(x));
            double[] before = times(Vectors.turned(x));
            isotropic = IntStream.range(0, size)
                    .allMatch(i -> Math.abs(after[i] - before[i]) <= 1e-13 * Math.hypot(after[i], after[i ^ 1]));
        }
        return isotropic;
    }
}
