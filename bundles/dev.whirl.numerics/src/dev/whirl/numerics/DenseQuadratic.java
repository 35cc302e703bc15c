package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A small, dense problem μ²K + μC + M. With K = Q(σ) and C = Q'(σ) its roots are μ = 1/(λ - σ), so the slowest modes are
 * the largest and most accurate, and the mass may be singular.
 */
record DenseQuadratic(ComplexBandMatrix stiffness, ComplexBandMatrix damping, ComplexBandMatrix mass) {
    /** A root, and the circles that its vector is made of: 1 for forward, -1 for backward, 0 for both. */
    record Root(Complex offset, int sense) {}

    /** The problem, or its forward and backward halves where those do not mix, by their sense. */
    Map<Integer, DenseQuadratic> parts() {
        return stiffness.isIsotropic() && damping.isIsotropic() && mass.isIsotropic()
                ? Map.of(1, circular(1), -1, circular(-1))
                : Map.of(0, this);
    }

    /** The finite roots λ - σ of the parts. A mass below the floor counts as none. */
    List<Root> roots(Map<Integer, DenseQuadratic> parts, double massFloor, double largest) {
        List<Root> roots = new ArrayList<>();
        boolean mirrored = parts.size() == 2 && stiffness.isReal() && damping.isReal();
        for (int sense = 1; sense >= (mirrored ? 1 : -1); sense--) {
            DenseQuadratic part = parts.get(sense);
            for (Complex inverse : part == null ? List.<Complex>of() : part.solve(massFloor)) {
                if (inverse.abs() * largest > 1) {
                    roots.add(new Root(inverse.reciprocal(), sense));
                    if (mirrored) {
                        roots.add(new Root(inverse.reciprocal().conjugate(), -1));
                    }
                }
            }
        }
        return roots;
    }

    /** Q(λ), for λ - σ. */
    ComplexBandMatrix at(Complex offset) {
        return stiffness.copy().plus(offset, damping).plus(offset.multiply(offset), mass);
    }

    private DenseQuadratic circular(int sense) {
        return new DenseQuadratic(stiffness.circular(sense), damping.circular(sense), mass.circular(sense));
    }

    /** In the first-order form with the states y and Lᴴy/μ, where LLᴴ is the mass. */
    private List<Complex> solve(double massFloor) {
        int size = stiffness.size();
        ComplexBandMatrix.Factors factors = stiffness.copy().factorise();
        List<ComplexVector> roots = massRoots(massFloor);
        int order = size + roots.size();
        double[][] re = new double[order][order];
        double[][] im = new double[order][order];
        for (int j = 0; j < order; j++) {
            ComplexVector column = j < size ? damping.column(j) : roots.get(j - size);
            ComplexVector solved = factors.solve(column);
            for (int i = 0; i < size; i++) {
                re[i][j] = -solved.re()[i];
                im[i][j] = -solved.im()[i];
                if (j >= size) {
                    re[j][i] = column.re()[i];
                    im[j][i] = -column.im()[i];
                }
            }
        }
        return ComplexEigenvalues.of(re, im);
    }

    /** The columns of L, by Cholesky's method with pivoting. There are as many as the mass's rank. */
    private List<ComplexVector> massRoots(double floor) {
        List<ComplexVector> rest =
                IntStream.range(0, mass.size()).mapToObj(mass::column).toList();
        List<ComplexVector> columns = new ArrayList<>();
        while (columns.size() < rest.size()) {
            int pivot = 0;
            for (int i = 1; i < rest.size(); i++) {
                if (rest.get(i).re()[i] > rest.get(pivot).re()[pivot]) {
                    pivot = i;
                }
            }
            if (rest.get(pivot).re()[pivot] <= floor) {
                break;
            }
            ComplexVector column = rest.get(pivot)
                    .times(new Complex(1 / Math.sqrt(rest.get(pivot).re()[pivot])));
            for (int j = 0; j < rest.size(); j++) {
                rest.get(j).addScaled(new Complex(-column.re()[j], column.im()[j]), column);
            }
            columns.add(column);
        }
        return columns;
    }
}
