package dev.whirl.numerics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A solution is put back into its equations, so no other solver is trusted. */
class CircularFactorsTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    /** An isotropic matrix without a strong diagonal, so that rows must be exchanged, plus any leading block. */
    private static DenseMatrix matrix(int pairs, int coupled, Random random) {
        DenseMatrix matrix = new DenseMatrix(2 * pairs);
        for (int i = 0; i < 2 * pairs; i += 2) {
            for (int j = 0; j < 2 * pairs; j += 2) {
                double along = random.nextGaussian();
                double across = random.nextGaussian();
                matrix.add(i, j, along);
                matrix.add(i + 1, j + 1, along);
                matrix.add(i + 1, j, across);
                matrix.add(i, j + 1, -across);
            }
        }
        for (int k = 0; k < 4 * coupled * coupled; k++) {
            matrix.add(k % (2 * coupled), k / (2 * coupled), 10 * random.nextGaussian());
        }
        return matrix;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSolutionLeavesNoResidual(int seed) {
        Random random = new Random(31L * seed * seed + seed);
        int pairs = 1 + seed % 23;
        int coupled = random.nextInt(pairs + 1);
        DenseQuadratic problem = new DenseQuadratic(
                matrix(pairs, coupled, random), matrix(pairs, coupled, random), matrix(pairs, coupled, random));
        Complex lambda = new Complex(random.nextGaussian(), random.nextGaussian());
        ComplexVector load = new ComplexVector(
                random.doubles(2L * pairs).toArray(), random.doubles(2L * pairs).toArray());
        ComplexVector solution = new CircularFactors(problem, coupled, lambda).solve(load);
        ComplexVector residual = new ComplexVector(solution.size());
        problem.addProduct(DenseQuadratic.Weights.at(lambda), solution, residual);
        residual.addScaled(new Complex(-1), load);
        assertTrue(residual.norm() < 1e-11 * solution.norm(), () -> residual.norm() + " of " + solution.norm());
    }
}
