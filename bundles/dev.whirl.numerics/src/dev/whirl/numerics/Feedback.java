package dev.whirl.numerics;

import static dev.whirl.numerics.Matrices.product;
import static dev.whirl.numerics.Matrices.transposed;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * A loop of low rank round a {@link Pencil}. Its law reads the products of the sensor vectors with the unknowns, and
 * each of its outputs multiplies a load vector on the right-hand side.
 */
public record Feedback(double[][] sensors, StateSpace law, double[][] loads) {
    public static final Feedback NONE = new Feedback(new double[0][], StateSpace.zero(0, 0, 0), new double[0][]);

    Feedback projectedOn(Subspace basis) {
        return new Feedback(basis.project(sensors), law, basis.project(loads));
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

    /**
     * Adds the loop's coefficients of λ⁰ and λ¹, each times its weight, to a dense matrix of the extended unknowns. The
     * states are scaled so that they act on the rest about as strongly as it acts on them.
     */
    void addTo(ComplexBandMatrix matrix, Complex constant, Complex linear, double frequency) {
        if (loads.length == 0) {
            return;
        }
        int n = loads[0].length;
        double[][] driving = product(transposed(law.c(), law.states()), loads, n);
        double[][] driven = product(law.b(), sensors, n);
        double scale = norm(driving) > 0 && norm(driven) > 0 ? Math.sqrt(norm(driven) / frequency / norm(driving)) : 1;
        double[][] proportional = product(transposed(loads, n), product(law.d(), sensors, n), n);
        double[][] derivative = product(transposed(loads, n), product(law.e(), sensors, n), n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix.add(i, j, -proportional[i][j], constant, false);
                matrix.add(i, j, -derivative[i][j], linear, false);
            }
        }
        for (int s = 0; s < law.states(); s++) {
            for (int i = 0; i < n; i++) {
                matrix.add(i, n + s, -driving[s][i] * scale, constant, false);
                matrix.add(n + s, i, -driven[s][i] / scale / frequency, constant, false);
            }
            for (int t = 0; t < law.states(); t++) {
                matrix.add(n + s, n + t, -law.a()[s][t] / frequency, constant, false);
            }
            matrix.add(n + s, n + s, 1 / frequency, linear, false);
        }
    }

    private static double norm(double[][] matrix) {
        return Math.sqrt(
                Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, row)).sum());
    }
}
