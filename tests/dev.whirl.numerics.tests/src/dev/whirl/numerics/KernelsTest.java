package dev.whirl.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hand-written kernels against Commons Math's dense routines and against closed forms. */
class KernelsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 40})
    void realEigenvaluesAreThoseOfCommonsMath(int size) {
        Random random = new Random(size);
        double[][] matrix = Stream.generate(() -> random.doubles(size, -1, 1).toArray())
                .limit(size)
                .toArray(double[][]::new);
        EigenDecomposition expected = new EigenDecomposition(new Array2DRowRealMatrix(matrix));
        List<Complex> found = RealEigenvalues.of(matrix).orElseThrow();
        assertEquals(size, found.size());
        for (int i = 0; i < size; i++) {
            Complex value = new Complex(expected.getRealEigenvalue(i), expected.getImagEigenvalue(i));
            assertTrue(found.stream().anyMatch(other -> other.subtract(value).abs() < 1e-10), value::toString);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eigenvaluesOfARealMatrixTurnedInThePlaneAreThoseOfCommonsMath(int seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(30);
        double[][] real = new double[size][];
        Arrays.setAll(real, row -> random.doubles(size, -1, 1).toArray());
        Complex turn = new Complex(0.6, 0.8);
        RealMatrix matrix = new Array2DRowRealMatrix(real);
        List<Complex> found = ComplexEigenvalues.of(
                matrix.scalarMultiply(0.6).getData(), matrix.scalarMultiply(0.8).getData());

        EigenDecomposition expected = new EigenDecomposition(matrix);
        assertEquals(size, found.size());
        for (int i = 0; i < size; i++) {
            Complex value = new Complex(expected.getRealEigenvalue(i), expected.getImagEigenvalue(i)).multiply(turn);
            assertEquals(
                    0,
                    found.stream()
                            .mapToDouble(other -> other.subtract(value).abs())
                            .min()
                            .orElseThrow(),
                    1e-9);
        }
    }

    @Test
    void aCyclicShiftWhichStallsThePlainIterationGivesTheRootsOfUnity() {
        double[][] shift = new double[8][8];
        for (int i = 0; i < 8; i++) {
            shift[(i + 1) % 8][i] = 1;
        }
        List<Complex> roots = ComplexEigenvalues.of(shift, new double[8][8]);
        assertEquals(
                8,
                roots.stream()
                        .map(root -> Math.floorMod(Math.round(root.getArgument() * 4 / Math.PI), 8))
                        .distinct()
                        .count());
        roots.forEach(root -> assertEquals(0, root.pow(8).subtract(1).abs(), 1e-12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBandedSolutionSatisfiesItsEquations(int seed) {
        Random random = new Random(seed);
        int size = 2 * (3 + random.nextInt(30));
        BlockMatrix matrix = new BlockMatrix();
        // Zero diagonals force the rows to be swapped.
        for (int i = 0; i < size; i++) {
            for (int j = i + 1; j < Math.min(size, i + 5); j++) {
                double value = random.nextGaussian();
                matrix.add(new int[] {i, j}, Block.of(0, value, value, 0));
            }
        }
        Pencil pencil = new Pencil(Pairing.ofPairs(size), List.of(Term.of(matrix, 0, 1), Term.skew(matrix, 1, 0.3)));
        Complex lambda = new Complex(0.2, 1.1);
        ComplexVector load = new ComplexVector(
                random.doubles(size).toArray(), random.doubles(size).toArray());

        ComplexVector residual =
                pencil.times(lambda, pencil.at(lambda).factorise().solve(load));
        residual.addScaled(new Complex(-1), load);
        assertEquals(0, residual.norm(), 1e-9);
    }

    private static double[][] table(int rows, int columns, Random random) {
        return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void productsTakenTogetherHaveTheDigitsOfSingleOnes(int seed) {
        double[][] rows = table(1 + seed % 7, 1 + seed, new Random(seed));
        assertArrayEquals(Vectors.times(rows, rows[0]), Vectors.dots(List.of(rows), rows.length, rows[0]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSumOfColumnsWithComplexWeightsIsThatOfCommonsMath(int seed) {
        Random random = new Random(seed);
        double[][] columns = table(1 + seed, 5, random);
        double[][] weights = table(2, 1 + seed, random);
        ComplexVector sum = new ComplexVector(5);
        Matrices.addColumns(columns, new ComplexVector(weights[0], weights[1]), sum);
        assertArrayEquals(new Array2DRowRealMatrix(columns).preMultiply(weights[0]), sum.re(), 1e-13);
        assertArrayEquals(new Array2DRowRealMatrix(columns).preMultiply(weights[1]), sum.im(), 1e-13);
    }

    /** Each of the three matrices is real or complex, by the bits of the seed. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theFactorsOfAQuadraticUndoItsProduct(int seed) {
        Random random = new Random(seed);
        int size = 2 + seed;
        List<DenseMatrix> parts = IntStream.range(0, 3)
                .mapToObj(k -> (seed >> k) % 2 == 0
                        ? DenseMatrix.sharing(table(size, size, random), 0)
                        : DenseMatrix.of(table(size, size, random), table(size, size, random)))
                .toList();
        DenseQuadratic problem = new DenseQuadratic(parts.get(0), parts.get(1), parts.get(2));
        Complex lambda = new Complex(0.3, -1.2);
        double[][] y = table(2, size, random);
        ComplexVector product = new ComplexVector(size);
        problem.addProduct(DenseQuadratic.Weights.at(lambda), new ComplexVector(y[0], y[1]), product);
        problem.at(lambda).factorise().solveInPlace(product);
        assertArrayEquals(y[0], product.re(), 1e-10);
        assertArrayEquals(y[1], product.im(), 1e-10);
    }

    /** The masses are B·C·Bᵀ, where C is the identity, skew, or any matrix. The skew ones have nothing on their diagonals. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aMassHasAsManyDyadsAsItsRank(int seed) {
        Random random = new Random(seed);
        int rank = 2 + 2 * (seed % 4);
        int size = rank + seed % 5;
        RealMatrix any = new Array2DRowRealMatrix(table(rank, rank, random));
        RealMatrix core = List.of(MatrixUtils.createRealIdentityMatrix(rank), any.subtract(any.transpose()), any)
                .get(seed % 3);
        RealMatrix outer = new Array2DRowRealMatrix(table(size, rank, random));
        RealMatrix rest = outer.multiply(core).multiply(outer.transpose());
        List<Dyad> dyads = Dyad.of(DenseMatrix.sharing(rest.transpose().getData(), 0), 1e-11);
        assertEquals(rank, dyads.size());
        for (Dyad dyad : dyads) {
            rest = rest.subtract(
                    MatrixUtils.createColumnRealMatrix(dyad.column().re())
                            .multiply(MatrixUtils.createRowRealMatrix(dyad.row().re())));
        }
        assertEquals(0, rest.getNorm(), 1e-12);
    }

    @Test
    void aSingularSystemHasNoSolution() {
        BlockMatrix spring = new BlockMatrix();
        spring.add(new int[] {0, 1}, Block.of(1, -1, -1, 1));
        Pencil pencil = new Pencil(Pairing.ofScalars(2), List.of(Term.of(spring, 0, 1)));
        assertTrue(new LinearSolver(pencil, Complex.ZERO)
                .solve(new ComplexVector(new double[] {1, 0}, new double[2]))
                .isEmpty());
        assertThrows(SolverException.class, () -> new BandCholesky(pencil));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 1, 7.3, 50})
    void theClusteredRuleIntegratesPowersAtEitherEnd(double exponent) {
        Quadrature rule = Quadrature.clustered(10);
        assertEquals(1, (exponent + 1) * rule.integrate(s -> Math.pow(s, exponent)), 1e-7);
        assertEquals(1, (exponent + 1) * rule.integrate(s -> Math.pow(1 - s, exponent)), 1e-7);
    }

    /** Closed form: the double integrator with unit weights has X = [√3 1; 1 √3]. */
    @Test
    void riccatiSolvesTheDoubleIntegratorAndRefusesWhatCannotBeStabilised() {
        RealMatrix a = new Array2DRowRealMatrix(new double[][] {{0, 1}, {0, 0}});
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(2);
        RealMatrix x = Riccati.solve(a, new Array2DRowRealMatrix(new double[] {0, 1}), identity)
                .orElseThrow();
        assertArrayEquals(new double[] {Math.sqrt(3), 1}, x.getRow(0), 1e-10);
        assertArrayEquals(new double[] {1, Math.sqrt(3)}, x.getRow(1), 1e-10);
        assertTrue(Riccati.solve(identity, new Array2DRowRealMatrix(new double[] {0, 1}), identity)
                .isEmpty());
    }

    /** Closed form: a rotation, beside a decay that is a billion times faster. */
    @Test
    void theExponentialOfAStiffMatrixKeepsItsSlowPart() {
        double[][] result = Matrices.exponential(2, new double[][] {{0, -1, 0}, {1, 0, 0}, {0, 0, -1e9}});
        assertArrayEquals(new double[] {Math.cos(2), -Math.sin(2), 0}, result[0], 1e-12);
        assertEquals(0, result[2][2], 1e-15);
    }
}
