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

    /** Without the check of stability the diagram is for a caller that makes that check itself. */
    static CampbellResult run(Rotor rotor, Analysis.Campbell analysis, Job job, boolean checkStability) {
        Analysis.Frame frame = analysis.modes().frame();
        Demand demand = new Demand(analysis.modes().count(), analysis.speeds().to());
        ModeSolver solver = job.solver(rotor, demand, analysis.speeds());
        double[] speeds = Job.speeds(analysis.speeds());
        StabilityCheck check = new StabilityCheck(rotor, analysis.speeds());
        Tracker tracker = checkStability
                ? check.tracker(solver, demand, speeds, frame)
                : new Tracker(solver, demand, speeds, frame);
        CriticalSpeeds search = new CriticalSpeeds(solver);
        List<Branch> branches = tracker.run(
                step -> {
                    search.search(step);
                    check.see(step);
                },
                job::progress);
        List<CampbellResult.CriticalSpeed> criticals = job.criticalSpeeds(search);
        StabilityVerdict verdict =
                checkStability ? job.stability(rotor, analysis.speeds(), () -> check) : StabilityVerdict.STABLE;
        job.warnOf(verdict, rotor, analysis.speeds(), "");
        job.checkEnough(branches.size(), demand.count());
        job.checkFrame(frame, rotor);
        return new CampbellResult(
                rotor.name(),
                job.warnings(),
                verdict.instability(),
                frame,
                solver.model().mesh().elements(),
                tracker.leftOut(),
                criticals,
                speeds,
                branches);
    }
}
