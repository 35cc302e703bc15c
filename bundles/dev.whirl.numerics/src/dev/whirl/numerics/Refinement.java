package dev.whirl.numerics;

import java.util.List;
import java.util.Optional;

/**
 * Grows a {@link Subspace} until some eigenpairs satisfy the full system. A correction is only good to the first order, so after large ones
 * each pair is solved again by Newton's method and corrected once more. That costs far less than finding all roots. It only chooses vectors for the
 * basis: if it has grown, the caller finds all roots again and checks them.
 */
public final class Refinement {
    /** A basis that grew by less than this factor has mostly settled. */
    public static final double SETTLED = 1.07;

    /** In a smaller basis all roots are found about as fast as a few are by Newton's method.  */
    private static final int LEAST_SIZE = 32;

    /** Each mode with elliptic orbits brings two corrections, so that this many soon make a basis that large. */
    private static final int MANY_MODES = 12;

    private Refinement() {}

    /** Whether this saves time beside {@link ProjectedPencil#refine}. */
    public static boolean paysFor(Subspace basis, List<Pairs> problems) {
        return basis.size() >= LEAST_SIZE
                || problems.stream()
                                .flatMap(known -> known.pairs.stream())
                                .filter(pair -> pair.sense() == 0)
                                .count()
                        >= MANY_MODES;
    }

    /** Some eigenpairs of a problem. */
    public record Pairs(ProjectedPencil problem, List<Eigenpair> pairs) {
        /** Those that can be followed into the grown basis. */
        private Optional<Pairs> again() {
            return problem.again()
                    .map(grown -> new Pairs(
                            grown,
                            Parallel.map(
                                            pairs,
                                            pair -> Continuation.from(0, pair, grown.basis())
                                                    .in(grown, 0))
                                    .stream()
                                    .flatMap(Optional::stream)
                                    .toList()));
        }
    }

    /** Adds to a basis what the pairs of some problems in it lack, and tells whether they lacked anything. */
    public static boolean grow(Subspace basis, List<Pairs> problems) {
        int before = basis.size();
        add(basis, problems);
        if (basis.size() > SETTLED * before) {
            basis.prepareProjections(problems.get(0).problem.pencil());
            add(
                    basis,
                    Parallel.map(problems, Pairs::again).stream()
                            .flatMap(Optional::stream)
                            .toList());
        }
        return basis.size() > before;
    }

    private static void add(Subspace basis, List<Pairs> problems) {
        basis.addDeflections(
                Parallel.map(problems, known -> known.problem.residuals(known.problem.inDoubt(known.pairs))).stream()
                        .flatMap(List::stream)
                        .toList(),
                ProjectedPencil.TOLERANCE);
    }
}
