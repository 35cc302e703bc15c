package dev.whirl.solvers.modes;

import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.RotorModel;
import java.util.Optional;
import java.util.function.BiFunction;

/** A hysteretic loss has another form for a whirl that is slower than its shaft. This joins the spectra of those forms into one. */
final class LossForms {

    /** A list that has come out short is solved again with so many modes to spare. */
    private static final int SPARE_MODES = 4;

    private final RotorModel model;
    private final DenseRoots dense;

    LossForms(RotorModel model, DenseRoots dense) {
        this.model = model;
        this.dense = dense;
    }

    /** The spectrum in which each root has the form of the hysteretic loss that is right for it. */
    Optional<Spectrum> joined(double speed, Demand demand, BiFunction<Demand, Hysteresis, Optional<Spectrum>> solver) {
        Optional<Spectrum> fast = solver.apply(demand, Hysteresis.FAST_WHIRL);
        if (!model.hasHysteresis()) {
            return fast;
        }
        Optional<Spectrum> whirling = speed == 0 ? fast : withSlowWhirls(fast, speed, demand, solver);
        // Some slow modes of the form for fast whirl may not exist in their own form, and have then taken places in the
        // list.
        int found = whirling.map(spectrum -> spectrum.modes().size()).orElse(demand.count());
        if (found < demand.count() && fast.orElseThrow().modes().size() >= demand.count()) {
            Demand more = new Demand(2 * demand.count() - found + SPARE_MODES, demand.frequency());
            whirling = withSlowWhirls(solver.apply(more, Hysteresis.FAST_WHIRL), speed, more, solver);
        }
        // A loss factor has no meaning without a frequency. It would tilt a real root out of sight, below the axis.
        return dense.mayDivergeAt(speed)
                ? whirling.flatMap(
                        lossy -> solver.apply(demand, Hysteresis.NONE).map(lossy::withDivergenceOf))
                : whirling;
    }

    /** Replaces the modes that are slower than each lossy shaft, from the fastest shaft down. */
    private Optional<Spectrum> withSlowWhirls(
            Optional<Spectrum> fast,
            double speed,
            Demand demand,
            BiFunction<Demand, Hysteresis, Optional<Spectrum>> solver) {
        Optional<Spectrum> joined = fast;
        for (double ratio : model.lossyRatios()) {
            joined = joined.flatMap(found -> solver.apply(demand, new Hysteresis(Math.nextDown(ratio)))
                    .map(slow -> found.withSlowWhirl(slow, ratio * speed)));
        }
        return joined;
    }
}
