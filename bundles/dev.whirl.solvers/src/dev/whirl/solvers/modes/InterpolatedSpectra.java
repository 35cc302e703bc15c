package dev.whirl.solvers.modes;

import dev.whirl.numerics.Continuation;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Parallel;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.ProjectedPencil;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The spectra anywhere within one step, by continuation of the modes at its ends. This is far cheaper than finding all roots. It gives no answer
 * where a mode could come, go or be mistaken for another, and the caller then finds all roots.
 */
final class InterpolatedSpectra {
    private final ModeSolver solver;
    private final List<Continuation> continuations = new ArrayList<>();
    private final boolean sound;

    /** The modes are those that are demanded, or that grow, at either end. */
    InterpolatedSpectra(ModeSolver solver, Step step, Demand demand) {
        this.solver = solver;
        Spectrum from = step.from();
        Spectrum to = step.to();
        int first = from.needed(demand).size();
        int last = to.needed(demand).size();
        int missing = first + last;
        for (int i = 0; i < from.modes().size(); i++) {
            int j = step.successors()[i];
            if (step.isCertain(i) && (i < first || j < last)) {
                Optional<Continuation> continuation = Continuation.between(
                        from.speed(),
                        from.modes().get(i).pair(),
                        to.speed(),
                        to.modes().get(j).pair(),
                        solver.basis());
                continuation.ifPresent(continuations::add);
                missing -= continuation.isEmpty() ? 0 : (i < first ? 1 : 0) + (j < last ? 1 : 0);
            }
        }
        sound = missing == 0
                && !solver.model().hasHysteresis()
                && from.divergent().isEmpty()
                && to.divergent().isEmpty();
    }

    /** The spectrum at a speed between the two, if it can be vouched for.  */
    Optional<Spectrum> at(double speed) {
        if (!sound) {
            return Optional.empty();
        }
        Pencil equations = solver.equations(speed);
        ProjectedPencil projected = solver.projected(equations, speed);
        List<Eigenpair> pairs = new ArrayList<>();
        for (Optional<Eigenpair> followed : Parallel.map(continuations, each -> each.in(projected, speed))) {
            Optional<Eigenpair> pair = followed.filter(
                    found -> solver.isMode(found, speed) && pairs.stream().noneMatch(found::isSameAs));
            if (pair.isEmpty()) {
                return Optional.empty();
            }
            pairs.add(pair.get());
        }
        return solver.checked(speed, equations, pairs);
    }
}
