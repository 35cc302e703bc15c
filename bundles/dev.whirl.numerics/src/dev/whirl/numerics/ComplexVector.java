package dev.whirl.numerics;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** A mutable complex vector, with its real and imaginary parts in separate arrays. */
public record ComplexVector(double[] re, double[] im) {
    public ComplexVector(int size) {
        this(new double[size], new double[size]);
    }

    public int size() {
        return re.length;
    }

    public Complex get(int index) {
        return new Complex(re[index], im[index]);
    }

    public ComplexVector copy() {
        return new ComplexVector(re.clone(), im.clone());
    }

    void clear() {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    /** The inner product, with this vector conjugated. The other may be longer. */
    public Complex dot(ComplexVector other) {
        double realByReal = 0;
        double imaginaryByImaginary = 0;
        double realByImaginary = 0;
        double imaginaryByReal = 0;
        for (int i = 0; i < re.length; i++) {
            realByReal += re[i] * other.re[i];
            imaginaryByImaginary += im[i] * other.im[i];
            realByImaginary += re[i] * other.im[i];
            imaginaryByReal += im[i] * other.re[i];
        }
        return new Complex(realByReal + imaginaryByImaginary, realByImaginary - imaginaryByReal);
    }

    public double norm() {
        return Math.sqrt(Vectors.dot(re, re) + Vectors.dot(im, im));
    }

    /** Adds {@code factor * x} to this vector. */
    public void addScaled(Complex factor, ComplexVector x) {
        Vectors.addScaled(factor.getReal(), factor.getImaginary(), x.re, x.im, re, im, 0, x.re.length);
    }

    public ComplexVector times(Complex factor) {
        ComplexVector result = new ComplexVector(size());
        result.addScaled(factor, this);
        return result;
    }

    /** The first entries, or this vector with zeros added. */
    public ComplexVector resized(int size) {
        return slice(0, size);
    }

    public ComplexVector slice(int from, int to) {
        return new ComplexVector(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to));
    }

    public void set(int index, Complex value) {
        re[index] = value.getReal();
        im[index] = value.getImaginary();
    }

    /** The products of real rows with this vector. A row may be shorter than it. */
    public ComplexVector through(double[][] rows) {
        return new ComplexVector(Vectors.times(rows, re), Vectors.times(rows, im));
    }
}
