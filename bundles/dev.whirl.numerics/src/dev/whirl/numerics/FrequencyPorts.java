package dev.whirl.numerics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * Pairs of ports whose coefficients depend on the frequency ω of the motion. They add Bᵀ·(ΔK(ω) + λ·ΔC(ω) + λ²·ΔM(ω))·B to a {@link Pencil}.
 *
 * @param loads the rows of B, the x and then the y of each pair. A basis must hold the deflection under each.
 * @param changes for a frequency in rad/s, and for each pair: xx, xy, yx and yy of ΔK, then of ΔC and of ΔM
 */
public record FrequencyPorts(double[][] loads, DoubleFunction<double[][]> changes) {
    FrequencyPorts projectedOn(Subspace basis) {
        return new FrequencyPorts(
                Arrays.stream(basis.projectLasting(loads))
                        .map(FrequencyPorts::trimmed)
                        .toArray(double[][]::new),
                changes);
    }

    /** Without the round-off at its end. Once a basis holds the deflection under a load, all later vectors are zero there. */
    private static double[] trimmed(double[] load) {
        double floor = 1e-12 * Math.sqrt(Vectors.dot(load, load));
        int length = load.length;
        while (length > 0 && Math.abs(load[length - 1]) <= floor) {
            length--;
        }
        return Arrays.copyOf(load, length);
    }

    /** These ports with only their stiffness changed. */
    FrequencyPorts stiffnessOnly() {
        return new FrequencyPorts(
                loads,
                frequency -> Arrays.stream(changes.apply(frequency))
                        .map(change -> Arrays.copyOf(change, 4))
                        .toArray(double[][]::new));
    }

    /** A problem with the changes at one frequency added. */
    DenseQuadratic addedTo(DenseQuadratic problem, double frequency) {
        DenseMatrix[] byPower = {
            problem.stiffness().copy(), problem.damping().copy(), problem.mass().copy()
        };
        double[][][] columns = matrices(frequency);
        for (int power = 0; power < byPower.length; power++) {
            byPower[power].add(Complex.ONE, columns[power]);
        }
        return new DenseQuadratic(byPower[0], byPower[1], byPower[2]);
    }

    /** Adds the changes at a frequency to Q(λ). */
    void addTo(DenseMatrix matrix, Complex lambda, double frequency) {
        Complex factor = Complex.ONE;
        for (double[][] columns : matrices(frequency)) {
            matrix.add(factor, columns);
            factor = factor.multiply(lambda);
        }
    }

    /** Bᵀ·ΔK·B, Bᵀ·ΔC·B and Bᵀ·ΔM·B by columns, without their last, empty rows and columns. */
    private double[][][] matrices(double frequency) {
        int size = Arrays.stream(loads).mapToInt(load -> load.length).max().orElse(0);
        double[][][] byPower = new double[3][size][size];
        double[][] change = changes.apply(frequency);
        for (int pair = 0; pair < change.length; pair++) {
            for (int entry = 0; entry < change[pair].length; entry++) {
                double[] row = loads[2 * pair + entry / 2 % 2];
                double[] column = loads[2 * pair + entry % 2];
                for (int j = 0; j < column.length && change[pair][entry] != 0; j++) {
                    Vectors.addScaled(change[pair][entry] * column[j], row, byPower[entry / 4][j], 0, row.length);
                }
            }
        }
        return byPower;
    }

    /** Adds (k·ΔK + c·ΔC + m·ΔM)·y at a frequency to a sum. */
    void addProduct(DenseQuadratic.Weights weights, ComplexVector y, double frequency, ComplexVector sum) {
        double[][] change = changes.apply(frequency);
        for (int pair = 0; pair < change.length; pair++) {
            double[] x = read(loads[2 * pair], y);
            double[] z = read(loads[2 * pair + 1], y);
            for (int axis = 0; axis < 2; axis++) {
                Complex force = Complex.ZERO;
                for (int entry = 2 * axis; entry < change[pair].length; entry += 4) {
                    double first = change[pair][entry];
                    double second = change[pair][entry + 1];
                    force = force.add(weights.of(entry / 4)
                            .multiply(new Complex(first * x[0] + second * z[0], first * x[1] + second * z[1])));
                }
                Vectors.addScaled(force.getReal(), loads[2 * pair + axis], sum.re());
                Vectors.addScaled(force.getImaginary(), loads[2 * pair + axis], sum.im());
            }
        }
    }

    /** The real and the imaginary part. A feedback's states, which come last, are passed over. */
    private static double[] read(double[] load, ComplexVector y) {
        double[] sum = new double[2];
        for (int i = 0; i < load.length; i++) {
            sum[0] += load[i] * y.re()[i];
            sum[1] += load[i] * y.im()[i];
        }
        return sum;
    }
}
