package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A growing basis V for the slow motions of a large system, for the Rayleigh-Ritz method. It is orthonormal in an isotropic
 * reference stiffness K₀: Vᵀ·K₀·V = I. The length of a vector x always means its energy norm √(xᵀ·K₀·x).
 *
 * <p>A vector moves either pairs or scalars, never both. One that moves pairs is followed by its turned twin J·v. So the
 * coordinates have a {@link Pairing} of their own, and projection keeps an isotropic matrix exactly isotropic.
 *
 * <p>Vectors are only ever appended, so old coordinates stay valid. Any number of threads may use the basis while it does not grow.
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
    /** K₀·v for each vector v. */
    private final List<double[]> forces = new ArrayList<>();

    private final Map<Integer, double[]> rows = new ConcurrentHashMap<>();
    private final ResidualTables residuals;
    private final Map<BlockMatrix, double[][]> squares = new HashMap<>();
    private final Map<double[], double[]> lasting = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Random random = new Random(1);
    private int limit = MAX_SIZE;
    private Pairing pairing = Pairing.ofPairs(0);

    /** Starts an empty basis. The reference is an isotropic, positive definite sum of real, unturned terms. */
    public Subspace(Pencil reference) {
        this.reference = reference;
        factor = new BandCholesky(reference);
        residuals = new ResidualTables(this, reference);
    }

    public int size() {
        return vectors.size();
    }

    /** That of the coordinates. */
    public Pairing pairing() {
        return pairing;
    }

    /** Lets the basis grow by so many vectors more than it otherwise may. */
    public void allow(int more) {
        limit += more;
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
        double[] deflection = deflection(load);
        addRemainder(deflection, DEPENDENT * Math.sqrt(Math.abs(Vectors.dot(load, deflection))));
    }

    /** Adds what the basis lacks of the deflection under a load, if that is longer than a floor. */
    public boolean addDeflection(double[] load, double floor) {
        return addDeflection(load, factor.solve(load), floor);
    }

    /**
     * Likewise for several loads, the one that lacks most first. The others then often lack too little to be added, which keeps the basis small.
     */
    boolean addDeflections(List<double[]> loads, double floor) {
        List<double[]> deflections = Parallel.map(loads, factor::solve);
        double[] lacking = new double[loads.size()];
        Arrays.setAll(lacking, i -> Vectors.dot(loads.get(i), deflections.get(i)));
        List<Integer> open = new ArrayList<>(IntStream.range(0, loads.size())
                .filter(i -> lacking[i] > floor * floor)
                .boxed()
                .toList());
        int before = size();
        int counted = 0;

        while (!open.isEmpty()) {
            // These differences lose digits. They decide only once the basis has grown, when the caller checks it
            // again.
            List<double[]> openLoads = open.stream().map(loads::get).toList();
            for (double[] shares :
                    Parallel.map(vectors.subList(counted, size()), v -> Vectors.dots(openLoads, open.size(), v))) {
                for (int k = 0; k < shares.length; k++) {
                    lacking[open.get(k)] -= shares[k] * shares[k];
                }
            }
            counted = size();
            Integer next = Collections.max(open, Comparator.comparingDouble(i -> lacking[i]));
            open.remove(next);
            if (size() == before) {
                addDeflection(loads.get(next), deflections.get(next), floor);
            } else if (lacking[next] > floor * floor) {
                addRemainder(deflections.get(next), floor);
            } else {
                break;
            }
        }
        return size() > before;
    }

    /** Likewise, with the deflection at hand, which is overwritten. */
    boolean addDeflection(double[] load, double[] deflection, double floor) {
        // One pass of Gram-Schmidt on both the deflection and its load gives an upper bound of the remainder's length.
        // The deflections under a feedback's loads come first in the basis, so the pass mostly ends after a few
        // vectors.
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
            // One pass of Gram-Schmidt will do, with the load's work as the squared length, unless most of the vector
            // cancels.
            subtractBasis(x);
            double rough = Math.sqrt(Math.abs(Vectors.dot(load, x)));
            double after = rough > (step < POWER_STEPS - 1 ? 1e-3 : 0.1) * before ? rough : orthogonalise(x);

            if (!(after > 1e-3 * DEPENDENT * before)) {
                return false;
            }
            Vectors.scale(1 / after, x);
        }
        return Vectors.dot(x, inertia.sumTimes(x)) > limit && addRemainder(x, 0.5);
    }

    /** Adds what the basis lacks of a vector's pairs, and of its scalars, each if it is longer than a floor. */
    boolean addRemainder(double[] vector, double floor) {
        double[] x = vector.clone();
        subtractBasis(x);
        subtractBasis(x);
        Pairing full = reference.pairing();
        boolean grown = full.scalars() > 0 && append(full.takeScalars(x), floor, true);
        return append(x, floor, false) || grown;
    }

    private boolean append(double[] x, double floor, boolean scalar) {
        Pairing full = reference.pairing();
        double[] force = reference.sumTimes(x);
        double length = Math.sqrt(Math.max(0, Vectors.dot(x, force)));
        int missingScalars = full.scalars() - pairing.scalars();
        if (!(length > floor) || (scalar ? missingScalars : full.size() - size() - missingScalars) <= 0) {
            return false;
        }
        if (size() >= limit) {
            throw new SolverException(
                    "the answer needs more than " + limit + " modes; ask for fewer modes or a lower speed");
        }
        Vectors.scale(1 / length, x);
        Vectors.scale(1 / length, force);
        rows.clear();
        lasting.clear();
        residuals.clear();
        vectors.add(x);
        forces.add(force);
        if (!scalar) {
            vectors.add(full.turned(x));
            forces.add(full.turned(force));
        }
        pairing = scalar ? pairing.withScalar() : pairing.withPair();
        return true;
    }

    /** J·x for a vector of the full system. */
    double[] turned(double[] x) {
        return reference.pairing().turned(x);
    }

    /** Gram-Schmidt, twice, which is enough for working precision. Returns the length that is left. */
    private double orthogonalise(double[] x) {
        subtractBasis(x);
        subtractBasis(x);
        return length(x);
    }

    private void subtractBasis(double[] x) {
        for (int i = 0; i < size(); i++) {
            Vectors.addScaled(-Vectors.dot(forces.get(i), x), vectors.get(i), x);
        }
    }

    private double length(double[] x) {
        return Math.sqrt(Math.max(0, Vectors.dot(x, reference.sumTimes(x))));
    }

    /** VᵀAV for the basis V, exactly symmetric. That of a local matrix may lack its last, empty rows and columns. The array must not be changed. */
    public double[][] project(BlockMatrix matrix) {
        if (matrix.isLocal()) {
            BlockMatrix.Projection last = matrix.projection;
            if (last == null || !last.basis().equals(this) || last.size() != size()) {
                last = new BlockMatrix.Projection(this, size(), projectByRows(matrix));
                matrix.projection = last;
            }
            return last.columns();
        }
        synchronized (squares) {
            double[][] known = squares.getOrDefault(matrix, new double[0][]);
            if (known.length == size()) {
                return known;
            }
            double[][] result = new double[size()][];
            Arrays.setAll(result, j -> j < known.length ? Arrays.copyOf(known[j], size()) : new double[size()]);
            boolean isotropic = matrix.isIsotropic(reference.pairing());
            double[][] columns = new double[size()][];
            Parallel.forEach(size() - known.length, added -> {
                int j = known.length + added;
                if (!isotropic || pairing.partner(j) >= j) {
                    columns[j] =
                            Vectors.dots(vectors, Math.max(j, pairing.partner(j)) + 1, matrix.times(vectors.get(j)));
                }
            });
            for (int j = known.length; j < size(); j++) {
                double[] column = isotropic && pairing.partner(j) < j ? pairing.turned(columns[j - 1]) : columns[j];
                for (int i = 0; i <= j; i++) {
                    result[i][j] = column[i];
                    result[j][i] = column[i];
                }
            }
            squares.put(matrix, result);
            return result;
        }
    }

    /** Projects a pencil's matrices on all cores. Otherwise one thread would do it while the others wait for them. */
    public void prepareProjections(Pencil pencil) {
        List<BlockMatrix> matrices =
                pencil.terms().stream().map(Term::matrix).distinct().toList();
        Parallel.forEach(matrices.size(), i -> matrices.get(i).isIsotropic(reference.pairing()));
        matrices.forEach(this::project);
    }

    private double[][] projectByRows(BlockMatrix matrix) {
        int width = 0;
        for (BlockMatrix.Placed placed : matrix.blocks()) {
            for (int index : placed.indices()) {
                width = Math.max(width, row(index).length);
            }
        }
        List<double[]> left = new ArrayList<>();
        List<double[]> right = new ArrayList<>();
        for (BlockMatrix.Placed placed : matrix.blocks()) {
            double[][] local = new double[placed.indices().length][];
            Arrays.setAll(local, i -> row(placed.indices()[i]));
            placed.block().addProjection(local, width, left, right);
        }
        return Matrices.symmetricSum(left.toArray(double[][]::new), right.toArray(double[][]::new), width);
    }

    /** A row of V, without the round-off at its end. Once V holds the deflection under a force on an unknown, all later vectors are zero there. */
    private double[] row(int index) {
        double[] known = rows.get(index);
        if (known != null) {
            return known;
        }
        double[] row = vectors.stream()
                .mapToDouble(vector -> index == BlockMatrix.FIXED ? 0 : vector[index])
                .toArray();
        double floor = 1e-12 * Math.sqrt(Vectors.dot(row, row));
        int length = row.length;
        while (length > 0 && Math.hypot(row[length - 1], row[pairing.partner(length - 1)]) <= floor) {
            length = pairing.partner(length - 1);
        }
        double[] cut = Arrays.copyOf(row, length);
        rows.put(index, cut);
        return cut;
    }

    /** The residual load rᵢ = A·vᵢ − K₀·V·Vᵀ·A·vᵢ of the basis vector vᵢ. */
    double[] residualLoad(BlockMatrix matrix, int index) {
        double[] shares = project(matrix)[index].clone();
        Vectors.scale(-1, shares);
        double[] load = matrix.times(vectors.get(index));
        Matrices.addColumns(forces.toArray(double[][]::new), shares, load);
        return load;
    }

    /**
     * The length of K₀⁻¹·r for the residual r that a solution of the projected equations leaves in the full ones. The basis must hold the deflections under
     * the right-hand side and under the feedback's loads, which then leave none. It is infinite if a matrix is neither local nor isotropic.
     */
    public double residual(Pencil pencil, Complex lambda, ComplexVector coordinates) {
        return residuals.in(pencil).applyAsDouble(lambda, coordinates);
    }

    ResidualTables residuals() {
        return residuals;
    }

    /** Builds the tables that {@link #residual} needs, on all cores. Otherwise each thread that asks for a residual would build them. */
    public void prepareResiduals(Pencil pencil) {
        residuals.in(pencil);
    }

    /** One of the vectors. It must not be changed. */
    public double[] vector(int index) {
        return vectors.get(index);
    }

    /** The projection of the coefficient of one power of λ in a pencil's terms, which must be real. */
    public RealMatrix project(Pencil pencil, int power) {
        RealMatrix sum = new Array2DRowRealMatrix(size(), size());
        for (Term term : pencil.terms()) {
            if (term.power() == power) {
                double[][] matrix = project(term.matrix());
                for (int i = 0; i < matrix.length; i++) {
                    for (int j = 0; j < matrix.length; j++) {
                        sum.addToEntry(
                                i,
                                j,
                                term.factor().getReal()
                                        * (term.turned()
                                                ? (pairing.partner(j) - j) * matrix[i][pairing.partner(j)]
                                                : matrix[i][j]));
                    }
                }
            }
        }
        return sum;
    }

    /** The coordinates of the nearest vector that the basis holds. */
    public double[] coordinates(double[] vector) {
        return Vectors.dots(forces, size(), vector);
    }

    /** Vᵀf for each of several loads. */
    public double[][] project(double[][] loads) {
        return Arrays.stream(loads).map(this::project).toArray(double[][]::new);
    }

    /** Likewise, for loads that never change and are asked for again and again. The rows must not be changed. */
    public double[][] projectLasting(double[][] loads) {
        return Arrays.stream(loads)
                .map(load -> lasting.computeIfAbsent(load, this::project))
                .toArray(double[][]::new);
    }

    /** Vᵀf for the basis V. */
    public double[] project(double[] load) {
        return Vectors.dots(vectors, size(), load);
    }

    /** The full vector with these coordinates, which may date from a smaller basis. */
    public double[] expand(double[] coordinates) {
        double[] x = new double[reference.size()];
        Matrices.addColumns(vectors.toArray(double[][]::new), coordinates, x);
        return x;
    }

    public ComplexVector expand(ComplexVector coordinates) {
        return new ComplexVector(expand(coordinates.re()), expand(coordinates.im()));
    }
}
