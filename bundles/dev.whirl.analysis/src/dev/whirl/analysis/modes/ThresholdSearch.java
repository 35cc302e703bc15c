package dev.whirl.analysis.modes;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lowest unstable speed. A window of instability may lie wholly between two stable speeds, so a step is also
 * halved wherever one could hide: where a growth rate bends towards zero, where two frequencies cross or shapes change
 * fast, and where a hysteretic loss changes its sign.
 */
public final class ThresholdSearch {
    /** The relative width to which the threshold is bracketed. */
    private static final double ACCURACY = 1e-6;
    /** The relative width of the narrowest window that is looked for. */
    private static final double NARROWEST = 1e-4;

    private static final double CORNERED = 0.02;

    private final ModeSolver solver;
    private final Demand demand;
    private final double floor;
    private @Nullable Spectrum onset;
    private @Nullable Step pending;

    /** Starts a search at the lowest speed of a range. */
    public ThresholdSearch(ModeSolver solver, Demand demand, Spectrum first, double lastSpeed) {
        this.solver = solver;
        this.demand = demand;
        floor = 1e-3 * lastSpeed;
        onset = first.unstable().isPresent() ? first : null;
    }

    /** The spectrum just above the threshold, if one has been found. */
    public Optional<Spectrum> onset() {
        return Optional.ofNullable(onset);
    }

    /** Takes the next step of the range. Two steps at a time show how the growth rates bend. */
    public void search(Step step) {
        Step lower = pending;
        pending = lower == null ? step : null;
        if (lower != null) {
            search(lower, step);
        }
    }

    /** Searches a last step that has no partner. */
    public void finish() {
        if (pending != null) {
            halve(pending);
        }
    }

    private void halve(Step step) {
        if (onset != null) {
            return;
        }
        double width = (step.to().speed() - step.from().speed())
                / Math.max(floor, step.to().speed());
        boolean unstable = step.to().unstable().isPresent();
        if (width < (unstable ? ACCURACY : NARROWEST)) {
            onset = unstable ? step.to() : null;
            return;
        }
        // Once the threshold is cornered, the modes are only followed.
        Spectrum middle = (unstable && width < CORNERED
                        ? new Bridge(solver, step, demand).at(step.middle())
                        : Optional.<Spectrum>empty())
                .or(() -> solver.solveAsIs(step.middle(), demand))
                .orElseGet(() -> solver.solve(step.middle(), demand));
        search(Step.between(step.from(), middle), Step.between(middle, step.to()));
    }

    private void search(Step lower, Step upper) {
        boolean unstable = upper.to().unstable().isPresent();
        boolean bends = !unstable && bendsTowardsZero(lower, upper);
        if (bends || lower.to().unstable().isPresent() || mayHideAWindow(lower)) {
            halve(lower);
        }
        if (bends || unstable || mayHideAWindow(upper)) {
            halve(upper);
        }
    }

    /** Whether a mode's growth rate departs from a straight line by a fair share of its distance from zero. */
    private static boolean bendsTowardsZero(Step lower, Step upper) {
        for (int i = 0; i < lower.successors().length; i++) {
            int j = lower.successors()[i];
            if (j == Step.LOST || upper.successors()[j] == Step.LOST) {
                continue;
            }
            Root mode = lower.to().modes().get(j);
            double start = lower.from().modes().get(i).growthRate();
            double end = upper.to().modes().get(upper.successors()[j]).growthRate();
            double share = (lower.to().speed() - lower.from().speed())
                    / (upper.to().speed() - lower.from().speed());
            double bend = Math.abs(mode.growthRate() - start - share * (end - start));
            if (bend > 1e-9 * mode.frequency() && 2 * bend > -Math.max(mode.growthRate(), Math.max(start, end))) {
                return true;
            }
        }
        return false;
    }

    private boolean mayHideAWindow(Step step) {
        List<Root> before = step.from().lowest(demand.among(step.from().modes()));
        if (!step.isClearUpTo(step.from().reach(before.size()))) {
            return true;
        }
        for (int i = 0; i < before.size(); i++) {
            if (!Step.isLively(before.get(i))) {
                continue;
            }
            Root after = step.to().modes().get(step.successors()[i]);
            if (solver.model().hasHysteresis()
                    && before.get(i).frequency() > step.from().speed()
                    && after.frequency() <= step.to().speed()) {
                return true;
            }
            for (int j = 0; j < i; j++) {
                if (step.successors()[j] > step.successors()[i]
                        && pass(before.get(j), before.get(i), step.to().modes().get(step.successors()[j]), after)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether two roots that swap their order come much nearer each other on the way than they are at the ends. */
    private static boolean pass(Root lower, Root upper, Root lowerAfter, Root upperAfter) {
        double swing = upper.frequency() - lower.frequency() + lowerAfter.frequency() - upperAfter.frequency();
        return swing > 1e-6 * upper.frequency() + Math.abs(upper.growthRate() - lower.growthRate());
    }
}
