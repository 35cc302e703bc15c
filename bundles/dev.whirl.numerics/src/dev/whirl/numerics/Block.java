package dev.whirl.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small symmetric matrix, stored by rows. One block may stand at many places in a {@link BlockMatrix}. */
public final class Block {
    private final int size;
    private final double[] values;
    private final @Nullable Sparse transform;
    private final Sparse core;

    /** The entries of a matrix that are not zero, which are half or fewer of a block's. */
    private record Sparse(int height, int[] rows, int[] columns, double[] entries) {
        static Sparse of(double[] matrix, int width) {
            int height = matrix.length / width;
            // By columns, so that neighbouring products do not wait for each other's sums.
            int[] rows = new int[matrix.length];
            int[] columns = new int[matrix.length];
            double[] entries = new double[matrix.length];
            int count = 0;
            for (int column = 0; column < width; column++) {
                for (int row = 0; row < height; row++) {
                    if (matrix[row * width + column] != 0) {
                        rows[count] = row;
                        columns[count] = column;
                        entries[count++] = matrix[row * width + column];
                    }
                }
            }
            return new Sparse(
                    height, Arrays.copyOf(rows, count), Arrays.copyOf(columns, count), Arrays.copyOf(entries, count));
        }

        /** The product with a matrix of a width, given by rows. */
        double[][] times(double[][] matrix, int width) {
            double[][] product = Matrices.zeros(height, width);
            for (int k = 0; k < entries.length; k++) {
                Vectors.addScaled(entries[k], matrix[columns[k]], product[rows[k]]);
            }
            return product;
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
     * The block TᵀCT, where T gives strains and C is their stiffness. It is applied factor by factor, so a rigid motion, which has no strain, meets
     * no net force even from round-off. That keeps products accurate where the assembled matrix is ill conditioned.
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
                        core.height,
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

    /** xᵀAx for this block at some indices of a large vector. */
    public double energy(int[] indices, double[] x) {
        double[] local = new double[size];
        Arrays.setAll(local, i -> indices[i] == BlockMatrix.FIXED ? 0 : x[indices[i]]);
        return Vectors.dot(local, times(local));
    }

    double[] times(double[] x) {
        double[] y = new double[size];
        multiply(x, y, new double[size]);
        return y;
    }

    /**
     * Vᵀ·A·V as Σ leftₖᵀ·rightₖ, with the rows of T·V on the left and those of C·T·V on the right. So a rigid motion in V gets no stiffness from the
     * round-off of a stiff block. The rows are added to two lists.
     *
     * @param rows the rows of V at this block's unknowns; each may lack its last entries, which are then zero
     */
    void addProjection(double[][] rows, int width, List<double[]> left, List<double[]> right) {
        double[][] inputs = transform == null ? rows : transform.times(rows, width);
        double[][] outputs = core.times(inputs, width);
        Collections.addAll(left, inputs);
        Collections.addAll(right, outputs);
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
