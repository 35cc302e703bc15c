package dev.whirl.fe;

import dev.whirl.numerics.BandCholesky;
import dev.whirl.numerics.Eigenpair;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.ProjectedPencil;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The lowest solutions of K·q = ω²·M·q for a rotor's {@link RotorModel#conservativePencil()}, as a basis for very small models. */
public final class UndampedModes {
    private static final int MAX_ROUNDS = 50;

    private UndampedModes() {}

    /** A basis of so many pairs of modes, the lowest first, or of fewer if the rotor has no more. Rigid motions count. */
    public static Subspace lowest(RotorModel model, int pairs) {
        double shift = model.frequencyScale();
        Subspace work = model.startingBasis(shift);
        Pencil inertia = model.inertia(shift, 0);
        for (int i = 0; i < 2 * pairs + 4; i++) {
            work.addSlowest(inertia, 0);
        }
        // With the shift in the stiffness, rigid motions are ordinary modes.
        List<Term> terms = new ArrayList<>(model.conservativePencil().terms());
        terms.addAll(inertia.terms());
        if (model.hasMasslessParts() && !BandCholesky.isDefinite(new Pencil(model.pairing(), terms))) {
            throw new SolverException(
                    "'" + model.rotor().name() + "' has a rigid motion that moves no mass, so it has no"
                            + " undamped modes; give its shaft a density, or its disks a diametral inertia");
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            ProjectedPencil projected = new ProjectedPencil(new Pencil(model.pairing(), terms), work, shift);
            List<Eigenpair> modes =
                    projected.eigenpairs().stream().limit(2L * pairs).toList();
            if (!projected.refine(modes)) {
                Subspace basis = model.emptyBasis(shift);
                // Each pair spans the same motions as one of its circular modes and that mode's turned twin.
                Stream.concat(modes.stream().filter(UndampedModes::isForward), modes.stream())
                        .map(mode -> mode.vector().re())
                        .forEach(motion -> {
                            if (basis.size() < modes.size()) {
                                basis.add(motion);
                            }
                        });
                return basis;
            }
        }
        throw new SolverException("the undamped modes of '" + model.rotor().name() + "' did not converge");
    }

    private static boolean isForward(Eigenpair mode) {
        return mode.forwardExcess() > 0;
    }
}
