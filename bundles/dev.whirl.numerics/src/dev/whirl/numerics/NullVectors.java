package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * The null vectors of a small singular matrix, by one step of inverse iteration. Where there are several, any
 * combination is one too; those chosen turn as purely one way or the other as they can, backward first.
 */
final class NullVectors {
    private static final int JACOBI_SWEEPS = 6;

    private final Supplier<Factorisation> matrix;
    private final int size;
    private final int sense;
    private final int count;
    private final Pairing pairing;
    private final List<ComplexVector> vectors = new ArrayList<>();

    /** The sense is ±1 if the matrix is the half-size form for forward or backward circles, and else 0. */
    NullVectors(Supplier<Factorisation> matrix, int size, int sense, int count, Pairing pairing) {
        this.size = size;
        this.pairing = pairing;
        this.matrix = matrix;
        this.sense = sense;
        this.count = count;
    }

    synchronized ComplexVector get(int index) {
        if (vectors.isEmpty()) {
            compute();
        }
        return vectors.get(index);
    }

    private void compute() {
        Factorisation factors = matrix.get();
        Random random = new Random(1);
        for (int i = 0; i < count; i++) {
            ComplexVector x = new ComplexVector(
                    random.doubles(size, -1, 1).toArray(),
                    random.doubles(size, -1, 1).toArray());
            // Orthogonal on both sides of the solve, so that one nearly exact root does not swamp its twins.
            x = orthonormal(factors.solve(orthonormal(x)));
            vectors.add(x);
        }
        if (sense != 0) {
            return;
        }
        for (int sweep = 0; count > 1 && sweep < JACOBI_SWEEPS; sweep++) {
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < i; j++) {
                    separate(i, j);
                }
            }
        }
        vectors.sort(Comparator.comparingDouble(x -> turning(x, x).getReal()));
    }

    private ComplexVector orthonormal(ComplexVector x) {
        for (int pass = 0; pass < 2; pass++) {
            for (ComplexVector earlier : vectors) {
                x.addScaled(earlier.dot(x).negate(), earlier);
            }
        }
        double norm = x.norm();
        return norm == 0 ? x : x.times(new Complex(1 / norm));
    }

    /** A Hermitian form that is 1 for a unit vector whose pairs circle forward, and -1 for backward. */
    private Complex turning(ComplexVector a, ComplexVector b) {
        return a.dot(pairing.turned(b)).multiply(Complex.I.negate());
    }

    /** Mixes two vectors by a Jacobi rotation, so that the form {@link #turning} between them is zero. */
    private void separate(int i, int j) {
        ComplexVector a = vectors.get(i);
        ComplexVector b = vectors.get(j);
        Complex coupling = turning(a, b);
        if (coupling.abs() < 1e-14) {
            return;
        }
        double angle = 0.5
                * Math.atan2(
                        2 * coupling.abs(),
                        turning(a, a).getReal() - turning(b, b).getReal());
        Complex sine = coupling.multiply(Math.sin(angle) / coupling.abs());
        vectors.set(i, a.times(new Complex(Math.cos(angle))));
        vectors.get(i).addScaled(sine.conjugate(), b);
        vectors.set(j, b.times(new Complex(Math.cos(angle))));
        vectors.get(j).addScaled(sine.negate(), a);
    }
}
