package dev.whirl.numerics;

import org.apache.commons.math3.complex.Complex;

/**
 * The factors of Q(λ) = K + λC + λ²M for real matrices whose unknowns come in pairs, and which are isotropic but for a leading block: that of the
 * bearings. Each pair (x, y) is written as the circles x + iy and x − iy, which only that block couples. With the forward circles in reverse order
 * before the backward ones, the matrix is two blocks of half the size that overlap a little, and its elimination takes a third of the work.
 */
final class CircularFactors implements Factorisation {

    private final int half;
    private final DenseMatrix.Factors factors;

    /** Room for a right-hand side in circles. */
    private final ComplexVector circles;

    /** The leading block has so many pairs. */
    CircularFactors(DenseQuadratic problem, int coupled, Complex lambda) {
        half = problem.mass().size() / 2;
        double[][] re = new double[2 * half][];
        double[][] im = new double[2 * half][];
        ComplexVector x = new ComplexVector(2 * half);
        ComplexVector y = new ComplexVector(2 * half);
        for (int j = 0; j < half; j++) {
            ComplexVector forward = new ComplexVector(half + coupled);
            ComplexVector backward = new ComplexVector(2 * half);
            problem.column(2 * j, lambda, x);
            toCircles(x, forward, backward);
            if (j < coupled) {
                problem.column(2 * j + 1, lambda, y);
                couple(x, y, coupled, forward, backward);
            }
            re[half - 1 - j] = forward.re();
            im[half - 1 - j] = forward.im();
            re[half + j] = backward.re();
            im[half + j] = backward.im();
        }
        factors = new DenseMatrix.Factors(re, im);
        circles = new ComplexVector(2 * half);
    }

    /** Sets the forward circles of a vector in one vector, and its backward circles in another. */
    private void toCircles(ComplexVector vector, ComplexVector forward, ComplexVector backward) {
        double[] re = vector.re();
        double[] im = vector.im();
        for (int i = 0; i < half; i++) {
            forward.re()[half - 1 - i] = re[2 * i] - im[2 * i + 1];
            forward.im()[half - 1 - i] = im[2 * i] + re[2 * i + 1];
            backward.re()[half + i] = re[2 * i] + im[2 * i + 1];
            backward.im()[half + i] = im[2 * i] - re[2 * i + 1];
        }
    }

    /** Adds what the column of a y differs by from the turned column of its x. A forward circle moves y by −i/2, and a backward one by i/2. */
    private void couple(ComplexVector x, ComplexVector y, int coupled, ComplexVector forward, ComplexVector backward) {
        for (int i = 0; i < coupled; i++) {
            double xr = (y.re()[2 * i] + x.re()[2 * i + 1]) / 2;
            double xi = (y.im()[2 * i] + x.im()[2 * i + 1]) / 2;
            double yr = (y.re()[2 * i + 1] - x.re()[2 * i]) / 2;
            double yi = (y.im()[2 * i + 1] - x.im()[2 * i]) / 2;
            forward.re()[half - 1 - i] += xi + yr;
            forward.im()[half - 1 - i] -= xr - yi;
            forward.re()[half + i] = xi - yr;
            forward.im()[half + i] = -xr - yi;
            backward.re()[half - 1 - i] = -xi - yr;
            backward.im()[half - 1 - i] = xr - yi;
            backward.re()[half + i] -= xi - yr;
            backward.im()[half + i] += xr + yi;
        }
    }

    @Override
    public void solveInPlace(ComplexVector solution) {
        toCircles(solution, circles, circles);
        double[] re = circles.re();
        double[] im = circles.im();
        factors.solveInPlace(circles);
        for (int i = 0; i < half; i++) {
            int forward = half - 1 - i;
            int backward = half + i;
            solution.re()[2 * i] = (re[forward] + re[backward]) / 2;
            solution.im()[2 * i] = (im[forward] + im[backward]) / 2;
            solution.re()[2 * i + 1] = (im[forward] - im[backward]) / 2;
            solution.im()[2 * i + 1] = (re[backward] - re[forward]) / 2;
        }
    }
}
