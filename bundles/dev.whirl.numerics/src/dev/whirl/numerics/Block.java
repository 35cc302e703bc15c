package dev.whirl.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A small symmetric matrix, stored by rows. One block may stand at many places in a {@link BlockMatrix}. */
public final class Block {
    private final int size;
    private final double[] values;
    private final @Nullable Sparse transform;
    private final Sparse core;

    /** The entries of a matrix that are not zero, which are half or fewer of a block's. */
    private record Sparse(int[] rows, int[] columns, double[] entries) {
        static Sparse of(double[] matrix, int width) {
            int height = matrix.length / width;
            // By columns, so that neighbouring products do not wait for each other's sums.
            int[] order = IntStream.range(0, matrix.length)
                    .map(i -> i % height * width + i / height)
                    .filter(i -> matrix[i] != 0)
                    .toArray();
            return new Sparse(
                    Arrays.stream(order).map(i -> i / width).toArray(),
                    Arrays.stream(order).map(i -> i % width).toArray(),
                    Arrays.stream(order).mapToDouble(i -> matrix[i]).toArray());
        }

        void multiply(double[] x, double[] y, boolean transposed) {
            int[] to = transposed ? columns : rows;
            int[] from = transposed ? rows : columns;
            Arrays.fill(y, 0);
            for (int k = 0; k < entries.length; k++) {
                y[to[k]] += entries[k] * x[from[k]];
            }
        }
    }

    private Block(int size, double[] values, @Nullable Sparse transform, Sparse core) {
        this.size = size;
        this.values = values;
        this.transform = transform;
        this.core = core;
    }

    public static Block of(double... values) {
        return new Block(order(values), values, null, Sparse.of(values, order(values)));
    }

    /**
     * The block TᵀCT. It is applied factor by factor, so that a vector which T annuls meets no force but a
     * self-balanced round-off. That keeps products accurate where the assembled matrix is ill conditioned.
     */
    public static Block congruent(double[] transform, double[] core) {
        int rows = order(core);
        int size = transform.length / rows;
        double[] values = new double[size * size];
        Block block = new Block(size, values, Sparse.of(transform, size), Sparse.of(core, rows));
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            System.arraycopy(block.times(unit), 0, values, j * size, size);
        }
        return block;
    }

    public Block scaled(double factor) {
        double[] scaled = values.clone();
        Vectors.scale(factor, scaled);
        return new Block(
                size,
                scaled,
                transform,
                new Sparse(
                        core.rows,
                        core.columns,
                        Arrays.stream(core.entries).map(entry -> factor * entry).toArray()));
    }

    private static int order(double[] square) {
        return (int) Math.round(Math.sqrt(square.length));
    }

    public int size() {
        return size;
    }

    public double get(int row, int column) {
        return values[row * size + column];
    }

    double[] times(double[] x) {
        double[] y = new double[size];
        multiply(x, y, new double[size]);
        return y;
    }

    /** Sets y to this block times x. All three arrays have at least {@link #size()} entries. */
    void multiply(double[] x, double[] y, double[] scratch) {
        if (transform == null) {
            core.multiply(x, y, false);
        } else {
            transform.multiply(x, y, false);
            core.multiply(y, scratch, false);
            transform.multiply(scratch, y, true);
        }
    }
}
