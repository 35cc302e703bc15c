package dev.whirl.numerics;

import org.apache.commons.math3.complex.Complex;

/**
 * One term of a {@link Pencil}: factor · λ^power · matrix.
 *
 * @param turned whether the matrix acts on the unknowns after each pair of them is turned by a right angle. That
 *     makes a skew term, such as a gyroscopic or circulatory one, from a matrix that treats all directions alike.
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
