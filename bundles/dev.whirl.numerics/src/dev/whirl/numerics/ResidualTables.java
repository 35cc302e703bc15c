package dev.whirl.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.complex.Complex;

/** The {@link Residuals} of a {@link Subspace} at its present size: one table for each set of matrices that pencils are made of. */
final class ResidualTables {

    private final Subspace basis;
    private final Pencil reference;
    private final Map<List<BlockMatrix>, Optional<Residuals>> tables = new ConcurrentHashMap<>();

    /** The reference is the stiffness K₀ in which the basis is orthonormal. */
    ResidualTables(Subspace basis, Pencil reference) {
        this.basis = basis;
        this.reference = reference;
    }

    void clear() {
        tables.clear();
    }

    /** See {@link Subspace#residual}. The function takes λ and the coordinates. It serves one thread, until the basis grows. */
    ToDoubleBiFunction<Complex, ComplexVector> in(Pencil pencil) {
        return in(pencil, this::built);
    }

    /** Likewise, but the residual is infinite if its table would have to be built. */
    ToDoubleBiFunction<Complex, ComplexVector> knownIn(Pencil pencil) {
        return in(pencil, matrices -> tables.getOrDefault(matrices, Optional.empty()));
    }

    private ToDoubleBiFunction<Complex, ComplexVector> in(
            Pencil pencil, Function<List<BlockMatrix>, Optional<Residuals>> table) {
        // K₀·V·y leaves no residual. So the first term of K₀, which is by far the largest, can be replaced by minus its
        // other terms.
        BlockMatrix first = reference.terms().get(0).matrix();
        List<Term> terms = new ArrayList<>(pencil.terms());
        if (terms.remove(reference.terms().get(0))) {
            reference.terms().stream()
                    .filter(term -> term.matrix() != first)
                    .forEach(term ->
                            terms.add(Term.of(term.matrix(), 0, -term.factor().getReal())));
        }
        terms.removeIf(term -> term.matrix().isLocal());
        return table.apply(terms.stream().map(Term::matrix).distinct().toList())
                .map(known -> known.of(terms))
                .orElse((lambda, coordinates) -> Double.POSITIVE_INFINITY);
    }

    private Optional<Residuals> built(List<BlockMatrix> matrices) {
        Optional<Residuals> known = tables.get(matrices);
        if (known == null) {
            // Two threads may both do this. They get the same, and neither waits in the middle of a parallel loop.
            known = matrices.stream().allMatch(matrix -> matrix.isIsotropic(reference.pairing()))
                    ? Optional.of(new Residuals(basis, matrices))
                    : Optional.empty();
            tables.put(matrices, known);
        }
        return known;
    }
}
