package dev.whirl.analysis;

import dev.whirl.analysis.modes.CriticalSpeeds;
import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Tracker;
import dev.whirl.analysis.result.Branch;
import dev.whirl.analysis.result.CampbellResult;
import dev.whirl.input.Analysis;
import dev.whirl.input.Rotor;
import java.util.List;

/** A rotor's modes against speed. Every critical speed in the range is found, however few modes are asked for. */
final class CampbellAnalysis {
    private CampbellAnalysis() {}

    static CampbellResult run(Rotor rotor, Analysis.Campbell analysis, Job job, boolean checkHighModes) {
        Analysis.Frame frame = analysis.modes().frame();
        Demand demand = new Demand(analysis.modes().count(), analysis.speeds().to());
        ModeSolver solver = job.solver(rotor, demand, analysis.speeds());
        double[] speeds = Job.speeds(analysis.speeds());
        Tracker tracker = new Tracker(solver, demand, speeds, frame);
        CriticalSpeeds criticals = new CriticalSpeeds(solver);
        String advice = "; a stability analysis finds the threshold";
        job.checkStable(tracker.first(), advice);
        List<Branch> branches = tracker.run(
                step -> {
                    criticals.search(step);
                    job.checkStable(step.to(), advice);
                },
                job::progress);
        if (checkHighModes) {
            Watch.checkHighModes(rotor, analysis.speeds(), job, advice);
        }
        job.checkEnough(branches.size(), demand.count());
        job.checkFrame(frame, rotor);
        return new CampbellResult(
                rotor.name(),
                job.warnings(),
                frame,
                solver.model().mesh().elements(),
                criticals.found(),
                speeds,
                branches);
    }
}
