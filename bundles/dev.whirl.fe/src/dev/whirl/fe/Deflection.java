package dev.whirl.fe;

import dev.whirl.input.Coefficients;
import dev.whirl.numerics.Block;
import dev.whirl.numerics.BlockMatrix;
import java.util.function.Function;

/**
 * A link's deflection δ = B·q in terms of a model's unknowns q.
 *
 * @param indices the unknowns that it reads, those of the first port first
 * @param weights the columns of B for those unknowns, stored by rows
 */
record Deflection(Link link, int[] indices, double[] weights) {
    /** The function gives the unknowns of a named shaft. */
    static Deflection of(Link link, Function<String, Unknowns> unknowns) {
        int width = link.ends().stream().mapToInt(end -> end.motions().size()).sum();
        int[] indices = new int[width];
        double[] weights = new double[link.components() * width];
        int column = 0;
        double sign = 1;
        for (Link.End end : link.ends()) {
            for (Motion motion : end.motions()) {
                indices[column] = unknowns.apply(end.place().shaft()).indexOf(end.place(), motion);
                for (int row = 0; row < link.components(); row++) {
                    weights[row * width + column] =
                            sign * end.components().get(row).getOrDefault(motion, 0.0);
                }
                column++;
            }
            sign = -1;
        }
        return new Deflection(link, indices, weights);
    }

    /** Adds Bᵀ·A·B to a sum, where A is the symmetric part of some coefficients. */
    void addSymmetricPart(Coefficients matrix, BlockMatrix sum) {
        double[] core = link.components() == 1
                ? new double[] {matrix.xx()}
                : new double[] {matrix.xx(), matrix.symmetricPart(), matrix.symmetricPart(), matrix.yy()};
        boolean identity = link.components() == 2 && link.ends().size() == 1;
        sum.add(indices, identity ? Block.of(core) : Block.congruent(weights, core));
    }

    /** One component of δ in a motion. It is zero if the link has no such component. */
    double read(double[] motion, int component) {
        double sum = 0;
        for (int i = 0; i < indices.length && component < link.components(); i++) {
            sum += indices[i] == BlockMatrix.FIXED ? 0 : weights[component * indices.length + i] * motion[indices[i]];
        }
        return sum;
    }

    /** Adds to a load what a unit force in the first component exerts on one port: 0 for the first, and 1 for the second. */
    void push(int end, double[] load) {
        int split = link.ends().get(0).motions().size();
        for (int i = end == 0 ? 0 : split; i < (end == 0 ? split : indices.length); i++) {
            if (indices[i] != BlockMatrix.FIXED) {
                load[indices[i]] += weights[i];
            }
        }
    }
}
