package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The lowest roots of K·x = ω²·M·x for symmetric matrices, by subspace iteration (Bathe). M may be indefinite or singular. */
public final class SymmetricModes {
    /** The change of each squared frequency in the last round, as a share of the highest. */
    private static final double TOLERANCE = 1e-9;

    private static final int MAX_ROUNDS = 500;

    /** A squared frequency in rad²/s², and its vector. */
    public record Mode(double squared, double[] vector) {}

    private SymmetricModes() {}

    /**
     * So many modes, rising, or fewer if there are no more.
     *
     * @param pencil real, unturned terms: those of power 0 are K, and those of power 2 are M
     * @param shift K + shift·M is positive definite
     */
    public static List<Mode> lowest(Pencil pencil, double shift, int count) {
        int n = pencil.size();
        Pencil shifted = new Pencil(
                pencil.pairing(),
                pencil.terms().stream()
                        .map(term ->
                                Term.of(term.matrix(), 0, term.factor().getReal() * (term.power() == 2 ? shift : 1)))
                        .toList());
        Pencil mass = new Pencil(
                pencil.pairing(),
                pencil.terms().stream().filter(term -> term.power() == 2).toList());
        BandCholesky factor = new BandCholesky(shifted);
        Random random = new Random(1);
        List<double[]> block = Stream.generate(() -> random.doubles(n, -1, 1).toArray())
                .limit(Math.min(n, 3 * count + 8))
                .toList();
        List<Mode> last = List.of();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double[][] basis = orthonormal(
                    block.stream().map(x -> factor.solve(mass.sumTimes(x))).toList(), shifted);
            List<Mode> modes = ritz(basis, mass, shift);
            List<Mode> wanted = modes.stream()
                    .filter(mode -> mode.squared + shift > 0)
                    .limit(count)
                    .toList();
            List<Mode> before = last;
            // Round-off grows with the spread of the roots. The lower ones converge sooner, so one limit serves all.
            double highest = wanted.isEmpty() ? 0 : wanted.get(wanted.size() - 1).squared + shift;
            double limit = wanted.isEmpty()
                    ? 0
                    : highest * Math.max(TOLERANCE, 1e-15 * highest / (wanted.get(0).squared + shift));
            if (round > 1
                    && wanted.size() == before.size()
                    && IntStream.range(0, wanted.size())
                            .allMatch(i -> Math.abs(wanted.get(i).squared - before.get(i).squared) <= limit)) {
                return wanted;
            }
            last = wanted;
            block = modes.stream().map(Mode::vector).toList();
        }
        throw new SolverException("the undamped modes did not converge");
    }

    private static double[][] orthonormal(List<double[]> vectors, Pencil stiffness) {
        List<double[]> basis = new ArrayList<>();
        List<double[]> forces = new ArrayList<>();
        for (double[] x : vectors) {
            double before = Vectors.dot(x, stiffness.sumTimes(x));
            for (int i = 0; i < 2 * basis.size(); i++) {
                Vectors.addScaled(-Vectors.dot(forces.get(i % basis.size()), x), basis.get(i % basis.size()), x);
            }
            double[] force = stiffness.sumTimes(x);
            double after = Vectors.dot(x, force);
            if (after > 1e-24 * before) {
                Vectors.scale(1 / Math.sqrt(after), x);
                Vectors.scale(1 / Math.sqrt(after), force);
                basis.add(x);
                forces.add(force);
            }
        }
        return basis.toArray(double[][]::new);
    }

    /** By falling 1/(ω² + shift), so that the wanted modes come first. */
    private static List<Mode> ritz(double[][] basis, Pencil mass, double shift) {
        if (basis.length == 0) {
            return List.of();
        }
        RealMatrix projected = new Array2DRowRealMatrix(
                Arrays.stream(basis)
                        .map(x -> Vectors.times(basis, mass.sumTimes(x)))
                        .toArray(double[][]::new),
                false);
        double scale = projected.getNorm();
        EigenDecomposition solution =
                new EigenDecomposition(projected.add(projected.transpose()).scalarMultiply(0.5 / scale));
        double[][] vectors = Matrices.product(solution.getVT().getData(), basis, basis[0].length);
        return IntStream.range(0, basis.length)
                .filter(i -> Math.abs(solution.getRealEigenvalue(i)) > 1e-14)
                .mapToObj(i -> new Mode(1 / (scale * solution.getRealEigenvalue(i)) - shift, vectors[i]))
                .toList();
    }
}
