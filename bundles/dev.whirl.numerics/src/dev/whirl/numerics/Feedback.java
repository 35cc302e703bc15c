package dev.whirl.numerics;

import static dev.whirl.numerics.Matrices.product;
import static dev.whirl.numerics.Matrices.transposed;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * A loop of low rank round a {@link Pencil}: Q(λ)·x = f + Bᵀ·u, where the law gives the outputs u for the inputs y = S·x.
 *
 * @param sensors the rows of S
 * @param loads the rows of B
 */
public record Feedback(double[][] sensors, StateSpace law, double[][] loads) {
    public static final Feedback NONE = new Feedback(new double[0][], StateSpace.zero(0, 0, 0), new double[0][]);

    public Feedback projectedOn(Subspace basis) {
        return new Feedback(basis.projectLasting(sensors), law, basis.projectLasting(loads));
    }

    /** The states in a vector of a pencil's extended unknowns. */
    public ComplexVector statesOf(ComplexVector extended) {
        return extended.slice(extended.size() - law.states(), extended.size());
    }

    /** What the loop adds to the right-hand side of the extended equations, for states and inputs. */
    public ComplexVector rightSide(int extendedSize, Complex lambda, ComplexVector states, ComplexVector inputs) {
        ComplexVector side = new ComplexVector(extendedSize);
        ComplexVector outputs = law.output(lambda, states, inputs);
        for (int j = 0; j < loads.length; j++) {
            Vectors.addScaled(outputs.re()[j], loads[j], side.re());
            Vectors.addScaled(outputs.im()[j], loads[j], side.im());
        }
        ComplexVector rates = states.through(law.a());
        rates.addScaled(Complex.ONE, inputs.through(law.b()));
        rates.addScaled(lambda.negate(), states);
        for (int i = 0; i < rates.size(); i++) {
            side.set(extendedSize - rates.size() + i, rates.get(i));
        }
        return side;
    }

    /** A scale for the states that makes their coupling to the structure equally strong both ways, which balances the dense eigenproblem. */
    double stateScale(double frequency) {
        if (law.states() == 0) {
            return 1;
        }
        int n = loads[0].length;
        double driving = norm(product(transposed(law.c(), law.states()), loads, n));
        double driven = norm(product(law.b(), sensors, n));
        return driving > 0 && driven > 0 ? Math.sqrt(driven / frequency / driving) : 1;
    }

    /** Adds the loop's coefficients of λ⁰ and λ¹ to dense matrices of the extended unknowns, with the states scaled. */
    void addTo(DenseMatrix constant, DenseMatrix linear, double frequency, double scale) {
        if (loads.length == 0) {
            return;
        }
        int n = loads[0].length;
        double[][] driving = product(transposed(law.c(), law.states()), loads, n);
        double[][] driven = product(law.b(), sensors, n);
        constant.add(new Complex(-1), product(transposed(product(law.d(), sensors, n), n), loads, n));
        linear.add(new Complex(-1), product(transposed(product(law.e(), sensors, n), n), loads, n));
        for (int s = 0; s < law.states(); s++) {
            for (int i = 0; i < n; i++) {
                constant.add(i, n + s, -driving[s][i] * scale);
                constant.add(n + s, i, -driven[s][i] / scale / frequency);
            }
            for (int t = 0; t < law.states(); t++) {
                constant.add(n + s, n + t, -law.a()[s][t] / frequency);
            }
            linear.add(n + s, n + s, 1 / frequency);
        }
    }

    private static double norm(double[][] matrix) {
        return Math.sqrt(
                Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, row)).sum());
    }

    /**
     * Whether the loop overpowers the structure at a real λ: whether I − L(λ) has an eigenvalue with a negative real part, where L is the gain
     * round the loop. The λ lies far above the law's poles, so that only the direct and the derivative terms count.
     *
     * @param structure the factor of the structure's Q(λ)
     */
    public boolean overpowers(BandCholesky structure, double lambda) {
        if (loads.length == 0) {
            return false;
        }
        double[][] difference = Matrices.of(loads.length, outputs -> {
            double[] load = new double[loads[0].length];
            Matrices.addColumns(loads, outputs, load);
            double[] inputs = Vectors.times(sensors, structure.solve(load));
            double[] rest = outputs.clone();
            Vectors.addScaled(-1, Vectors.times(law.d(), inputs), rest);
            Vectors.addScaled(-lambda, Vectors.times(law.e(), inputs), rest);
            return rest;
        });
        return ComplexEigenvalues.of(difference, new double[loads.length][loads.length]).stream()
                .anyMatch(value -> value.getReal() < 0);
    }
}
