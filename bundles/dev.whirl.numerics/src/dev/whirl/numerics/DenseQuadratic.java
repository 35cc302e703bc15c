package dev.whirl.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A small, dense problem Q(λ) = K + λC + λ²M. The mass may be singular. */
record DenseQuadratic(DenseMatrix stiffness, DenseMatrix damping, DenseMatrix mass) {

    /** The factors of K, C and M in a sum of them. */
    record Weights(Complex stiffness, Complex damping, Complex mass) {

        /** Those of Q(λ). */
        static Weights at(Complex lambda) {
            return new Weights(Complex.ONE, lambda, lambda.multiply(lambda));
        }

        /** Those of dQ/dλ. */
        static Weights slopeAt(Complex lambda) {
            return new Weights(Complex.ZERO, Complex.ONE, lambda.multiply(2));
        }

        Complex of(int power) {
            return power == 0 ? stiffness : power == 1 ? damping : mass;
        }
    }

    /** Whether forward and backward circles do not mix, so that each can be solved at half the size. */
    boolean isIsotropic() {
        return stiffness.isIsotropic() && damping.isIsotropic() && mass.isIsotropic();
    }

    boolean isReal() {
        return stiffness.isReal() && damping.isReal() && mass.isReal();
    }

    DenseQuadratic circular(int sense) {
        return new DenseQuadratic(stiffness.circular(sense), damping.circular(sense), mass.circular(sense));
    }

    DenseMatrix at(Complex lambda) {
        if (isReal() && lambda.getImaginary() != 0) {
            double[][] re = Matrices.zeros(mass.size(), mass.size());
            double[][] im = Matrices.zeros(mass.size(), mass.size());
            for (int j = 0; j < re.length; j++) {
                column(j, lambda, new ComplexVector(re[j], im[j]));
            }
            return DenseMatrix.of(re, im);
        }
        return stiffness.copy().plus(lambda, damping).plus(lambda.multiply(lambda), mass);
    }

    /** Sets a vector to one column of Q(λ). The matrices are real. */
    void column(int index, Complex lambda, ComplexVector column) {
        double a = lambda.getReal();
        double b = lambda.getImaginary();
        double p = a * a - b * b;
        double q = 2 * a * b;
        double[] k = stiffness.re[index];
        double[] c = damping.re[index];
        double[] m = mass.re[index];
        double[] re = column.re();
        double[] im = column.im();
        for (int i = 0; i < re.length; i++) {
            double damps = c[i];
            double weighs = m[i];
            re[i] = k[i] + a * damps + p * weighs;
            im[i] = b * damps + q * weighs;
        }
    }

    /** Adds (k·K + c·C + m·M)·y to a sum, for the factors k, c and m. */
    void addProduct(Weights weights, ComplexVector y, ComplexVector sum) {
        addProduct(stiffness.re, damping.re, mass.re, weights, y, sum);
        if (!isReal()) {
            double[][] k = stiffness.im();
            double[][] c = damping.im();
            double[][] m = mass.im();
            addProduct(
                    k == null ? stiffness.re : k,
                    c == null ? damping.re : c,
                    m == null ? mass.re : m,
                    new Weights(
                            k == null ? Complex.ZERO : weights.stiffness().multiply(Complex.I),
                            c == null ? Complex.ZERO : weights.damping().multiply(Complex.I),
                            m == null ? Complex.ZERO : weights.mass().multiply(Complex.I)),
                    y,
                    sum);
        }
    }

    private static void addProduct(
            double[][] k, double[][] c, double[][] m, Weights weights, ComplexVector y, ComplexVector sum) {
        Complex p = weights.stiffness();
        Complex q = weights.damping();
        Complex r = weights.mass();
        for (int j = 0; j < k.length; j++) {
            double a = y.re()[j];
            double b = y.im()[j];
            Matrices.addThree(
                    k[j],
                    c[j],
                    m[j],
                    a * p.getReal() - b * p.getImaginary(),
                    a * p.getImaginary() + b * p.getReal(),
                    a * q.getReal() - b * q.getImaginary(),
                    a * q.getImaginary() + b * q.getReal(),
                    a * r.getReal() - b * r.getImaginary(),
                    a * r.getImaginary() + b * r.getReal(),
                    sum);
        }
    }

    /**
     * The values μ = 1/(λ − σ) for the shift σ, of which those of the slowest modes are the largest and most accurate. With M = L·R they solve
     * μ·Q(σ)·y + Q'(σ)·y + L·z = 0 and μ·z = R·y, a standard eigenproblem whose order is the size plus the rank of M.
     *
     * @param massFloor a mass below it counts as none
     */
    List<Complex> inverseRoots(double shift, double massFloor) {
        DenseMatrix.Factors factors = at(new Complex(shift)).factorise();
        DenseMatrix slope = damping.copy().plus(new Complex(2 * shift), mass);
        List<Dyad> dyads = Dyad.of(mass, massFloor);
        List<ComplexVector> sides = Stream.concat(
                        IntStream.range(0, mass.size()).mapToObj(slope::column),
                        dyads.stream().map(Dyad::column))
                .toList();
        Optional<List<Complex>> real = Optional.empty();
        if (isReal()) {
            double[][] solved = rowsOf(sides, ComplexVector::re);
            factors.solveRows(solved);
            real = RealEigenvalues.of(above(solved, dyads, ComplexVector::re));
        }
        return real
                .orElseGet(() -> {
                    List<ComplexVector> solved =
                            sides.stream().map(factors::solve).toList();
                    return ComplexEigenvalues.of(
                            above(rowsOf(solved, ComplexVector::re), dyads, ComplexVector::re),
                            above(rowsOf(solved, ComplexVector::im), dyads, ComplexVector::im));
                })
                .stream()
                .map(Complex::negate)
                .toList();
    }

    private double[][] rowsOf(List<ComplexVector> columns, Function<ComplexVector, double[]> part) {
        return Matrices.transposed(columns.stream().map(part).toArray(double[][]::new), mass.size());
    }

    /** Some rows, with those of −R below them. */
    private static double[][] above(double[][] upper, List<Dyad> dyads, Function<ComplexVector, double[]> part) {
        double[][] rows = Arrays.copyOf(upper, upper.length + dyads.size());
        for (int i = upper.length; i < rows.length; i++) {
            rows[i] = new double[rows.length];
            Vectors.addScaled(-1, part.apply(dyads.get(i - upper.length).row()), rows[i]);
        }
        return rows;
    }
}
