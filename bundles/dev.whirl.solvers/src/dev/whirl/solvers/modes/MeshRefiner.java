package dev.whirl.solvers.modes;

import static java.util.Objects.requireNonNull;

import dev.whirl.fe.Meshes;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Shafting;
import dev.whirl.input.Tube;
import dev.whirl.numerics.Parallel;
import dev.whirl.numerics.Subspace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;

/**
 * Halves a rotor's elements until the wanted roots λ change by less than 0.1 % of |λ|. The error of a frequency falls with the fourth power of the
 * element's length, so the finer mesh, which is kept, is about 15 times better than that.
 */
public final class MeshRefiner {
    /** The change that a halving may still make. Errors fall with h⁴, so the finer mesh is about 15 times better. */
    private static final double TOLERANCE = 1e-3;
    /** With so many elements for each mode a fixed mesh is far inside the tolerance, and is not checked. */
    private static final int AMPLE = 10;

    private static final int MAX_ELEMENTS = 4000;

    /** A first mesh is kept if its estimated relative error is below this, which is what a halving would leave. */
    private static final double FINE = 5e-5;

    /** An element that spans more radians of a wave is off by 0.2 %, so that its mesh is not worth solving. */
    private static final double HOPELESS = 1.3;

    /** With more bearings the modes come in clusters of that size, and a solution is too dear to be made on several meshes. */
    private static final int MANY_BEARINGS = 40;

    /** The first mesh of such a rotor has elements that span at most this phase, which leaves an error of half the tolerance. */
    private static final double CROWDED_PHASE = 0.9;

    private final Demand demand;
    private final double[] speeds;

    private MeshRefiner(Demand demand, double... speeds) {
        this.demand = demand;
        this.speeds = speeds;
    }

    /** A solver on a mesh that has converged at each of the speeds. A doubt about the mesh goes to the warnings. */
    public static ModeSolver converge(Shafting rotor, Demand demand, double[] speeds, Consumer<Diagnostic> warnings) {
        return new MeshRefiner(demand, Arrays.stream(speeds).distinct().toArray()).run(rotor, warnings);
    }

    private ModeSolver run(Shafting rotor, Consumer<Diagnostic> warnings) {
        Meshes first = Meshes.of(rotor, 4 + demand.count());
        boolean crowded = rotor.mounts().size() > MANY_BEARINGS;
        double frequency = crowded ? Math.max(demand.frequency(), roughFrequency(first)) : demand.frequency();
        for (int round = 0;
                round < 6
                        && first.elements() < MAX_ELEMENTS / 4
                        && first.largestPhase(frequency, 0) > (crowded ? CROWDED_PHASE : HOPELESS);
                round++) {
            first = first.halved(tube -> tube.elements() == null);
        }
        Solved current = solve(first);
        List<Tube> fixed =
                rotor.tubes().stream().filter(tube -> tube.elements() != null).toList();
        double change = fixed.size() == rotor.tubes().size() || isSurelyFine(current, crowded ? TOLERANCE / 2 : FINE)
                ? 0
                : Double.POSITIVE_INFINITY;
        for (int round = 0;
                change > TOLERANCE && (round == 0 || (current.mesh().elements() < MAX_ELEMENTS && round < 10));
                round++) {
            Solved finer = solve(current.mesh().halved(tube -> tube.elements() == null));
            change = finer.changeFrom(current, demand);
            current = finer;
        }
        if (change > TOLERANCE) {
            warnings.accept(Diagnostic.warning(
                    Code.MESH_NOT_CONVERGED,
                    "with " + current.mesh().elements() + " elements the modes of '" + rotor.name()
                            + "' still change by " + percent(change) + ", above the limit of " + percent(TOLERANCE),
                    rotor));
        }
        int modes = current.spectra.stream()
                .mapToInt(spectrum -> demand.among(spectrum.modes()))
                .max()
                .orElse(0);
        Optional<Tube> coarsest =
                fixed.stream().min(Comparator.comparing(tube -> requireNonNull(tube.elements()) / tube.length()));
        if (fixed.stream()
                .anyMatch(tube -> requireNonNull(tube.elements()) < AMPLE * Math.max(modes, demand.count()))) {
            double error = solve(current.mesh().halved(tube -> tube.elements() != null))
                    .changeFrom(current, demand);
            if (error > TOLERANCE) {
                warnings.accept(Diagnostic.warning(
                        Code.MESH_NOT_CONVERGED,
                        "the fixed mesh of '" + coarsest.orElseThrow().name()
                                + "' is too coarse: twice the elements change the modes by " + percent(error)
                                + ", above the limit of " + percent(TOLERANCE),
                        coarsest.orElseThrow()));
            }
        }
        return current.solver;
    }

    /** About the lowest undamped frequency, from a few steps of inverse iteration. */
    private static double roughFrequency(Meshes mesh) {
        RotorModel model = mesh.model();
        double shift = model.frequencyScale();
        Subspace basis = model.emptyBasis(shift);
        basis.addSlowest(model.inertia(1, 0), 0);
        return Math.sqrt(Math.max(0, 1 / basis.project(model.mass())[0][0] - shift * shift));
    }

    /** Whether the error is surely below a limit. That of a uniform element follows from the wavelength, unless a controller magnifies it. */
    private boolean isSurelyFine(Solved solved, double error) {
        Shafting rotor = solved.mesh().machine();
        return rotor.controllers().isEmpty()
                && rotor.tubes().stream()
                        .allMatch(tube -> tube.isUniform() && tube.axialForce() == 0 && tube.torque() == 0)
                && solved.spectra.stream()
                        .allMatch(spectrum -> spectrum.modes().size() >= demand.count()
                                && solved.mesh().largestPhase(demand.frequency(), spectrum.speed()) <= 1
                                && Parallel.map(
                                                spectrum.lowest(demand.among(spectrum.modes())),
                                                mode -> solved.meshError(mode, spectrum.speed()))
                                        .stream()
                                        .allMatch(estimate -> estimate <= error));
    }

    private static String percent(double share) {
        return DisplayUnits.number(100 * share, 2) + " %";
    }

    private Solved solve(Meshes mesh) {
        ModeSolver solver = new ModeSolver(mesh.model());
        return new Solved(solver, solver.solve(speeds, demand));
    }

    private record Solved(ModeSolver solver, List<Spectrum> spectra) {
        Meshes mesh() {
            return solver.model().meshes();
        }

        double meshError(Root mode, double speed) {
            return solver.model()
                    .meshError(mode.pair().vector(), mode.pair().value().abs(), speed);
        }

        /** The largest relative distance of a wanted eigenvalue from the nearest one on a coarser mesh. */
        double changeFrom(Solved coarser, Demand demand) {
            double change = 0;
            for (int i = 0; i < spectra.size(); i++) {
                Spectrum spectrum = spectra.get(i);
                for (Root mode : spectrum.lowest(demand.among(spectrum.modes()))) {
                    Complex value = mode.pair().value();
                    change = Math.max(
                            change,
                            coarser.spectra.get(i).modes().stream()
                                    .mapToDouble(other ->
                                            other.pair().value().subtract(value).abs() / value.abs())
                                    .min()
                                    .orElse(1));
                }
            }
            return change;
        }
    }
}
