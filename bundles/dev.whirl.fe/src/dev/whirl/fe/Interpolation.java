package dev.whirl.fe;

import dev.whirl.numerics.BlockMatrix;
import dev.whirl.numerics.ComplexVector;
import org.apache.commons.math3.complex.Complex;

/** A weighted sum of the unknowns that treats x and y alike, such as the displacement at one position. */
public final class Interpolation {
    private final int[] indices;
    private final double[] weights;

    /** There is one weight for each pair of indices. */
    Interpolation(int[] indices, double... weights) {
        this.indices = indices;
        this.weights = weights;
    }

    /** The value along x (axis 0) or y (axis 1). */
    public double read(double[] motion, int axis) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            if (indices[2 * i] != BlockMatrix.FIXED) {
                sum += weights[i] * motion[indices[2 * i + axis]];
            }
        }
        return sum;
    }

    public Orbit read(ComplexVector motion) {
        return new Orbit(
                new Complex(read(motion.re(), 0), read(motion.im(), 0)),
                new Complex(read(motion.re(), 1), read(motion.im(), 1)));
    }

    /** Adds the load that does work on this sum: a force for a displacement, a moment for a tilt. */
    public void push(double amount, int axis, double[] load) {
        for (int i = 0; i < weights.length; i++) {
            if (indices[2 * i] != BlockMatrix.FIXED) {
                load[indices[2 * i + axis]] += amount * weights[i];
            }
        }
    }
}
