package dev.whirl.numerics;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** An eigenvalue of a {@link ProjectedPencil}. Its vector is computed when it is first needed. */
public final class Eigenpair {
    private final Complex value;
    private final int sense;
    private final Subspace basis;
    private final Pairing pairing;
    private final int structure;
    private @Nullable Supplier<ComplexVector> source;
    private @Nullable ComplexVector solution;
    private volatile @Nullable ComplexVector coordinates;

    /** The source gives the vector in the dense problem, or in its half of a sense. */
    Eigenpair(Complex value, int sense, Subspace basis, Supplier<ComplexVector> source) {
        this.value = value;
        this.sense = sense;
        this.basis = basis;
        this.source = source;
        pairing = basis.pairing();
        structure = basis.size();
    }

    public Complex value() {
        return value;
    }

    /** The circles that the vector is made of: 1 for forward, -1 for backward, 0 for both. */
    int sense() {
        return sense;
    }

    /** Whether the two may be one root that was found twice. */
    public boolean isSameAs(Eigenpair other) {
        return sense == other.sense && value.subtract(other.value).abs() <= 1e-6 * value.abs();
    }

    /** The vector in the dense problem or its half, for a basis that may have grown since. A feedback's states come last. It must not be changed. */
    synchronized ComplexVector solution(int basisSize) {
        if (solution == null) {
            solution = requireNonNull(source).get();
            source = null;
        }
        int old = sense == 0 ? structure : structure / 2;
        int added = (sense == 0 ? basisSize : basisSize / 2) - old;
        if (added == 0) {
            return solution;
        }
        ComplexVector wider = solution.resized(old).resized(solution.size() + added);
        for (int i = old; i < solution.size(); i++) {
            wider.set(i + added, solution.get(i));
        }
        return wider;
    }

    /** The eigenvector in the basis, at unit length unless the mode lives in the feedback alone. */
    public ComplexVector coordinates() {
        ComplexVector known = coordinates;
        return known != null ? known : findCoordinates();
    }

    private synchronized ComplexVector findCoordinates() {
        if (coordinates == null) {
            ComplexVector whole = solution(structure);
            ComplexVector part = sense != 0
                    ? new ComplexVector(structure)
                    : whole.size() == structure ? whole : whole.resized(structure);
            for (int i = 0; sense != 0 && i < structure / 2; i++) {
                Complex x = whole.get(i).multiply(Math.sqrt(0.5));
                part.set(2 * i, x);
                part.set(2 * i + 1, x.multiply(new Complex(0, -sense)));
            }
            coordinates = part.times(new Complex(1 / Math.max(part.norm(), 1e-6 * whole.norm())));
        }
        return coordinates;
    }

    /** The share of the mode's energy norm, squared, that is in forward circles, less that in backward ones: from −1 to 1. */
    public double forwardExcess() {
        return coordinates().dot(pairing.turned(coordinates())).getImaginary();
    }

    /** Likewise in the norm yᴴ·N·y of the coordinates y, for an isotropic matrix N. It is NaN if that norm is zero. */
    public double forwardExcess(double[][] matrix) {
        ComplexVector y = coordinates();
        ComplexVector product = new ComplexVector(matrix.length);
        Matrices.addColumns(matrix, y, product);
        return -pairing.turned(y).dot(product).getImaginary() / y.dot(product).getReal();
    }

    /** The share of the mode's energy norm, squared, that is in scalar unknowns: from 0 to 1. */
    public double scalarShare() {
        return pairing.scalars() == 0
                ? 0
                : 1
                        - Math.pow(
                                pairing.turned(coordinates()).norm()
                                        / coordinates().norm(),
                                2);
    }

    /** The eigenvector in the full system's unknowns. */
    public ComplexVector vector() {
        return basis.expand(coordinates());
    }
}
