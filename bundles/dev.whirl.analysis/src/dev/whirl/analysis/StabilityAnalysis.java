package dev.whirl.analysis;

import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Root;
import dev.whirl.analysis.modes.Spectrum;
import dev.whirl.analysis.modes.ThresholdSearch;
import dev.whirl.analysis.modes.Tracker;
import dev.whirl.analysis.result.Branch;
import dev.whirl.analysis.result.StabilityResult;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Analysis;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedRange;
import java.util.List;
import java.util.Optional;

/** The lowest speed at which a rotor is unstable. */
final class StabilityAnalysis {
    private static final int LEAST_MODES = 6;
    /** Where any mode might be fed energy, so many are watched. Beam theory means little beyond them. */
    private static final int MOST_MODES = 32;

    private StabilityAnalysis() {}

    static StabilityResult run(Rotor rotor, Analysis.Stability analysis, Job job) {
        SpeedRange range = analysis.speeds();
        // Internal damping feeds only whirl that is slower than the spin.
        Demand demand = new Demand(LEAST_MODES, range.to());
        double exposed = rotor.parts(Part.Bearing.class).stream()
                .mapToDouble(StabilityAnalysis::feedsUpTo)
                .max()
                .orElse(0);
        if (exposed > range.to()) {
            double highest = new ModeSolver(new RotorModel(Mesh.of(rotor, 2 * MOST_MODES)))
                    .solve(range.from(), new Demand(MOST_MODES, 0))
                    .reach(MOST_MODES);
            demand = demand.upTo(Math.min(exposed, highest));
        }
        ModeSolver solver = job.solver(rotor, demand, range);
        double[] speeds = Job.speeds(range);
        Tracker tracker = new Tracker(solver, demand, speeds, Analysis.Frame.STATIONARY);
        ThresholdSearch search = new ThresholdSearch(solver, demand, tracker.first(), range.to());
        List<Branch> branches = tracker.run(search::search, job::progress);

        double checked = Math.max(demand.frequency(), tracker.first().reach(LEAST_MODES));
        Optional<Spectrum> onset = search.onset();
        boolean fromTheStart = onset.isPresent() && onset.get().speed() == range.from();
        if (fromTheStart && range.from() > 0) {
            job.warn(
                    "unstable",
                    "'" + rotor.name() + "' is already unstable at " + job.show(Measure.SPEED, range.from())
                            + ", where the range starts; its threshold may be lower");
        }
        if (exposed > checked && !fromTheStart) {
            job.warn(
                    "unchecked-modes",
                    "a bearing of '" + rotor.name() + "' could also feed modes above "
                            + job.show(Measure.FREQUENCY, checked) + ", which were not checked");
        }
        return new StabilityResult(
                rotor.name(),
                job.warnings(),
                onset.map(Spectrum::speed).orElse(null),
                onset.map(spectrum -> describe(spectrum, solver)).orElse(null),
                checked,
                solver.model().mesh().elements(),
                speeds,
                branches);
    }

    /**
     * The frequency above which a bearing takes energy from every orbit. Cross-coupled stiffness q gives at most q·r²
     * for each radian of whirl, and the damping takes at least c·ω·r².
     */
    private static double feedsUpTo(Part.Bearing bearing) {
        double damping = bearing.damping().weakest();
        double cross = Math.abs(bearing.stiffness().skewPart());
        if (damping < 0) {
            return Double.POSITIVE_INFINITY;
        }
        return cross == 0 ? 0 : cross / damping;
    }

    private static StabilityResult.Onset describe(Spectrum spectrum, ModeSolver solver) {
        Root root = spectrum.unstable().orElseThrow();
        int number = spectrum.modes().indexOf(root) + 1;
        return new StabilityResult.Onset(
                number == 0 ? StabilityResult.Growth.DIVERGENT : StabilityResult.Growth.OSCILLATING,
                number,
                number == 0 ? 0 : root.frequency(),
                root.whirl(),
                solver.sampler().shape(root));
    }
}
