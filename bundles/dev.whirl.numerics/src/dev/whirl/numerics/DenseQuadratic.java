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

    /** In the first-order form with the states y and Ry/μ, where LR is the mass. */
    private List<Complex> solve(double massFloor) {
        int size = stiffness.size();
        ComplexBandMatrix.Factors factors = stiffness.copy().factorise();
        List<Dyad> dyads = massDyads(massFloor);
        int order = size + dyads.size();
        double[][] re = new double[order][order];
        double[][] im = new double[order][order];
        for (int j = 0; j < order; j++) {
            ComplexVector solved = factors.solve(j < size ? damping.column(j) : dyads.get(j - size).column);
            for (int i = 0; i < size; i++) {
                re[i][j] = -solved.re()[i];
                im[i][j] = -solved.im()[i];
                if (j >= size) {
                    re[j][i] = dyads.get(j - size).row.re()[i];
                    im[j][i] = dyads.get(j - size).row.im()[i];
                }
            }
        }
        return ComplexEigenvalues.of(re, im);
    }

    /** A column of L and the matching row of R. */
    private record Dyad(ComplexVector column, ComplexVector row) {}

    /** As many as the mass's rank, by elimination with complete pivoting. A seal's added mass may be skew or negative. */
    private List<Dyad> massDyads(double floor) {
        int size = mass.size();
        List<ComplexVector> rest =
                IntStream.range(0, size).mapToObj(mass::column).toList();
        List<Dyad> dyads = new ArrayList<>();
        while (dyads.size() < size) {
            int pivotRow = 0;
            int pivotColumn = 0;
            double largest = 0;
            for (int j = 0; j < size; j++) {
                ComplexVector column = rest.get(j);
                for (int i = 0; i < size; i++) {
                    double squared = column.re()[i] * column.re()[i] + column.im()[i] * column.im()[i];
                    if (squared > largest) {
                        largest = squared;
                        pivotRow = i;
                        pivotColumn = j;
                    }
                }
            }
            if (Math.sqrt(largest) <= floor) {
                break;
            }
            double root = Math.sqrt(Math.sqrt(largest));
            ComplexVector column = rest.get(pivotColumn).times(new Complex(1 / root));
            Complex scale = column.get(pivotRow).reciprocal();
            ComplexVector row = new ComplexVector(size);
            for (int j = 0; j < size; j++) {
                row.set(j, rest.get(j).get(pivotRow).multiply(scale));
                rest.get(j).addScaled(row.get(j).negate(), column);
            }
            dyads.add(new Dyad(column, row));
        }
        return dyads;
    }
}
