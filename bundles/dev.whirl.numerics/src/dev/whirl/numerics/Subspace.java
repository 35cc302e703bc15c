package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A growing basis for the slow motions of a large system. It is orthonormal in a reference stiffness that treats all
 * directions of the plane alike, and each vector is followed by its turned twin, so projection keeps an isotropic
 * system exactly isotropic. Vectors are only ever appended: old coordinates stay valid.
 */
public final class Subspace {
    /** A dense eigenproblem of twice this size still takes seconds. */
    private static final int MAX_SIZE = 600;
    /** What is left of a vector below this share of its length is round-off. */
    private static final double DEPENDENT = 1e-9;

    private static final int POWER_STEPS = 8;

    private final Pencil reference;
    private final BandCholesky factor;
    private final List<double[]> vectors = new ArrayList<>();
    private final List<double[]> forces = new ArrayList<>();
    private final Map<BlockMatrix, List<double[]>> projections = new HashMap<>();
    private final Map<BlockMatrix, double[][]> squares = new HashMap<>();
    private final Random random = new Random(1);

    /** Starts an empty basis. The reference is a positive definite sum of real, unturned terms. */
    public Subspace(Pencil reference) {
        this.reference = reference;
        factor = new BandCholesky(reference);
    }

    public int size() {
        return vectors.size();
    }

    /** Adds a vector, unless the basis holds it already. */
    public void add(double[] vector) {
        addRemainder(vector, DEPENDENT * length(vector));
    }

    /** The reference system's static deflection under a load. */
    public double[] deflection(double[] load) {
        return factor.solve(load);
    }

    public void addDeflection(double[] load) {
        add(deflection(load));
    }

    /** Adds what the basis lacks of the deflection under a load, if that is longer than a floor. */
    boolean addDeflection(double[] load, double floor) {
        double[] deflection = factor.solve(load);
        // A cheap pass, which carries the load along, can only overstate what is left. The deflections under a
        // feedback's loads come first in the basis, so it mostly ends after a few vectors.
        double[] rest = load.clone();
        double left = Vectors.dot(load, deflection);
        if (!(left > floor * floor)) {
            return false;
        }
        for (int i = 0; i < size() && left > floor * floor / 4; i++) {
            double share = Vectors.dot(forces.get(i), deflection);
            Vectors.addScaled(-share, vectors.get(i), deflection);
            Vectors.addScaled(-share, forces.get(i), rest);
            left = i % 2 == 0 ? left : Math.abs(Vectors.dot(rest, deflection));
        }
        return left > floor * floor / 4 && addRemainder(deflection, floor);
    }

    /**
     * Finds, by inverse iteration, the motion outside the basis that has the largest ratio of an inertia to the
     * reference stiffness, and adds it if that ratio is above a limit. Once this returns false, no motion left out
     * can have a larger ratio, whatever its multiplicity.
     *
     * @param inertia a positive semidefinite sum of real, unturned terms
     */
    public boolean addSlowest(Pencil inertia, double limit) {
        double[] x = random.doubles(reference.size(), -1, 1).toArray();
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] load = inertia.sumTimes(x);
            x = factor.solve(load);
            double before = Math.sqrt(Math.abs(Vectors.dot(load, x)));
            double after = orthogonalise(x);
            if (!(after > 1e-3 * DEPENDENT * before)) {
                return false;
            }
            Vectors.scale(1 / after, x);
        }
        return Vectors.dot(x, inertia.sumTimes(x)) > limit && addRemainder(x, 0.5);
    }

    private boolean addRemainder(double[] vector, double floor) {
        double[] x = vector.clone();
        double length = orthogonalise(x);
        if (!(length > floor) || size() >= reference.size()) {
            return false;
        }
        if (size() >= MAX_SIZE) {
            throw new SolverException(
                    "the answer needs more than " + MAX_SIZE + " modes; ask for fewer modes or a lower speed");
        }
        Vectors.scale(1 / length, x);
        double[] force = reference.sumTimes(x);
        vectors.add(x);
        vectors.add(Vectors.turned(x));
        forces.add(force);
        forces.add(Vectors.turned(force));
        return true;
    }

    /** Gram-Schmidt, twice, which is enough for working precision. Returns the length that is left. */
    private double orthogonalise(double[] x) {
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < size(); i++) {
                Vectors.addScaled(-Vectors.dot(forces.get(i), x), vectors.get(i), x);
            }
        }
        return length(x);
    }

    private double length(double[] x) {
        return Math.sqrt(Math.max(0, Vectors.dot(x, reference.sumTimes(x))));
    }

    /** VᵀAV for the basis V, exactly symmetric. The array is shared, and must not be changed. */
    public double[][] project(BlockMatrix matrix) {
        if (matrix.isFleeting()) {
            return projectByRows(matrix);
        }
        List<double[]> columns = projections.computeIfAbsent(matrix, unused -> new ArrayList<>());
        while (columns.size() < size()) {
            columns.add(project(matrix.times(vectors.get(columns.size()))));
        }
        double[][] result = squares.get(matrix);
        if (result == null || result.length < size()) {
            result = new double[size()][size()];
            for (int j = 0; j < size(); j++) {
                for (int i = 0; i <= j; i++) {
                    result[i][j] = columns.get(j)[i];
                    result[j][i] = result[i][j];
                }
            }
            squares.put(matrix, result);
        }
        return result;
    }

    private double[][] projectByRows(BlockMatrix matrix) {
        Map<Integer, double[]> products = new TreeMap<>();
        matrix.forEach((row, column, value) ->
                Vectors.addScaled(value, row(column), products.computeIfAbsent(row, unused -> new double[size()])));
        double[][] result = new double[size()][size()];
        products.forEach((index, product) -> {
            double[] row = row(index);
            for (int i = 0; i < result.length; i++) {
                Vectors.addScaled(row[i], product, result[i]);
            }
        });
        for (int i = 0; i < result.length; i++) {
            for (int j = 0; j < i; j++) {
                result[i][j] = result[j][i];
            }
        }
        return result;
    }

    /** What each vector of the basis has at one unknown. */
    private double[] row(int index) {
        double[] row = new double[size()];
        Arrays.setAll(row, i -> vectors.get(i)[index]);
        return row;
    }

    /** The projection of the coefficient of one power of λ in a pencil's terms, which must be real. */
    public RealMatrix project(Pencil pencil, int power) {
        RealMatrix sum = new Array2DRowRealMatrix(size(), size());
        for (Term term : pencil.terms()) {
            if (term.power() == power) {
                double[][] matrix = project(term.matrix());
                for (int i = 0; i < size(); i++) {
                    for (int j = 0; j < size(); j++) {
                        sum.addToEntry(
                                i,
                                j,
                                term.factor().getReal()
                                        * (!term.turned()
                                                ? matrix[i][j]
                                                : j % 2 == 0 ? matrix[i][j + 1] : -matrix[i][j - 1]));
                    }
                }
            }
        }
        return sum;
    }

    /** The coordinates of the nearest vector that the basis holds. */
    public double[] coordinates(double[] vector) {
        return forces.stream().mapToDouble(force -> Vectors.dot(force, vector)).toArray();
    }

    /** Vᵀf for each of several loads. */
    public double[][] project(double[][] loads) {
        return Arrays.stream(loads).map(this::project).toArray(double[][]::new);
    }

    /** Vᵀf for the basis V. */
    public double[] project(double[] load) {
        double[] result = new double[size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = Vectors.dot(vectors.get(i), load);
        }
        return result;
    }

    /** The full vector with these coordinates, which may date from a smaller basis. */
    public double[] expand(double[] coordinates) {
        double[] x = new double[reference.size()];
        for (int i = 0; i < coordinates.length; i++) {
            Vectors.addScaled(coordinates[i], vectors.get(i), x);
        }
        return x;
    }
}
