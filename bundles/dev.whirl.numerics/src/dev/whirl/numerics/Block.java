package dev.whirl.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small symmetric matrix, stored by rows. One block may stand at many places in a {@link BlockMatrix}. */
public final class Block {
    private final int size;
    private final double[] values;
    private final double @Nullable [] transform;
    private final double[] core;

    private Block(int size, double[] values, double @Nullable [] transform, double[] core) {
        this.size = size;
        this.values = values;
        this.transform = transform;
        this.core = core;
    }

    public static Block of(double... values) {
        return new Block(order(values), values, null, values);
    }

    /**
     * The block TᵀCT. It is applied factor by factor, so that a vector which T annuls meets no force but a
     * self-balanced round-off. That keeps products accurate where the assembled matrix is ill conditioned.
     */
    public static Block congruent(double[] transform, double[] core) {
        int rows = order(core);
        int size = transform.length / rows;
        double[] values = new double[size * size];
        Block block = new Block(size, values, transform, core);
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            System.arraycopy(block.times(unit), 0, values, j * size, size);
        }
        return block;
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
            product(values, size, size, x, y);
            return;
        }
        int rows = transform.length / size;
        product(transform, rows, size, x, y);
        product(core, rows, rows, y, scratch);
        Arrays.fill(y, 0);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < size; j++) {
                y[j] += transform[i * size + j] * scratch[i];
            }
        }
    }

    private static void product(double[] matrix, int rows, int columns, double[] x, double[] y) {
        for (int i = 0; i < rows; i++) {
            double sum = 0;
            for (int j = 0; j < columns; j++) {
                sum += matrix[i * columns + j] * x[j];
            }
            y[i] = sum;
        }
    }
}
