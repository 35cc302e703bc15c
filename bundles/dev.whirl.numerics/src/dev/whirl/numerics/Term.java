package dev.whirl.numerics;

import org.apache.commons.math3.complex.Complex;

/**
 * One term of a {@link Pencil}: factor · λ^power · matrix.
 *
 * @param turned whether the matrix is followed by the quarter turn J of a {@link Pairing}, as in A·J. That makes a skew
 *     term, such as a gyroscopic or circulatory one, from an isotropic matrix.
 */
public record Term(BlockMatrix matrix, int power, Complex factor, boolean turned) {
    public static Term of(BlockMatrix matrix, int power, double factor) {
        return new Term(matrix, power, new Complex(factor), false);
    }

    public static Term skew(BlockMatrix matrix, int power, double factor) {
        return new Term(matrix, power, new Complex(factor), true);
    }

    Complex factorAt(Complex lambda) {
        Complex value = factor;
        for (int i = 0; i < power; i++) {
            value = value.multiply(lambda);
        }
        return value;
    }
}
