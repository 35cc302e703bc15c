package dev.whirl.numerics;

import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** An eigenvalue of a {@link ProjectedPencil}. Its vector is computed when it is first needed. */
public final class Eigenpair {
    private final Complex value;
    private final Subspace basis;
    private final Supplier<ComplexVector> source;
    private @Nullable ComplexVector coordinates;
    private @Nullable ComplexVector vector;

    Eigenpair(Complex value, Subspace basis, Supplier<ComplexVector> source) {
        this.value = value;
        this.basis = basis;
        this.source = source;
    }

    public Complex value() {
        return value;
    }

    /** The eigenvector in the basis, of unit length. */
    public ComplexVector coordinates() {
        if (coordinates == null) {
            coordinates = source.get();
        }
        return coordinates;
    }

    /** The eigenvector in the full system's unknowns. */
    public ComplexVector vector() {
        if (vector == null) {
            vector = new ComplexVector(
                    basis.expand(coordinates().re()), basis.expand(coordinates().im()));
        }
        return vector;
    }
}
