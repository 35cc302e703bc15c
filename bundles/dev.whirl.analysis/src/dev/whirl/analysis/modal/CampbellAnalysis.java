package dev.whirl.analysis.modal;

import dev.whirl.analysis.job.FilmDoubts;
import dev.whirl.analysis.job.Job;
import dev.whirl.analysis.shell.OvalWarning;
import dev.whirl.input.Analysis;
import dev.whirl.input.Shafting;
import dev.whirl.input.Train;
import dev.whirl.results.Branch;
import dev.whirl.results.CampbellResult;
import dev.whirl.solvers.modes.CriticalSpeeds;
import dev.whirl.solvers.modes.Demand;
import dev.whirl.solvers.modes.ModeSolver;
import dev.whirl.solvers.modes.ModeTracker;
import dev.whirl.solvers.stability.StabilityCheck;
import dev.whirl.solvers.stability.StabilityVerdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A rotor's modes against speed, and the critical speeds, at which a damped frequency ω(Ω) equals the speed of a shaft. The critical speeds
 * do not depend on how many modes are asked for.
 */
public final class CampbellAnalysis {
    private CampbellAnalysis() {}

    /** Without the check of stability the diagram is for a caller that makes that check itself. */
    public static CampbellResult run(Shafting rotor, Analysis.Campbell analysis, Job job, boolean checkStability) {
        Analysis.Frame frame = analysis.modes().frame();
        List<OrderLines.Line> lines = OrderLines.of(rotor, analysis);
        Demand demand = new Demand(
                analysis.modes().count(),
                lines.stream().mapToDouble(OrderLines.Line::order).max().orElseThrow()
                        * analysis.speeds().to());
        ModeSolver solver = job.solver(rotor, demand, analysis.speeds());
        double[] speeds = Job.speeds(analysis.speeds());
        StabilityCheck check = new StabilityCheck(solver.model(), analysis.speeds());
        ModeTracker tracker = checkStability
                ? check.tracker(solver, demand, speeds, frame)
                : new ModeTracker(solver, demand, speeds, frame);
        List<CriticalSpeeds> searches = lines.stream()
                .map(line -> new CriticalSpeeds(solver, line.order()))
                .toList();
        List<Branch> branches = tracker.run(
                step -> {
                    searches.forEach(search -> search.search(step));
                    check.see(step);
                },
                job::progress);
        boolean named = rotor instanceof Train || lines.size() > 1;
        List<CampbellResult.Line> crossed = new ArrayList<>();
        for (OrderLines.Line line : lines) {
            crossed.add(new CampbellResult.Line(
                    line.name(),
                    line.order(),
                    line.synchronous(),
                    job.criticalSpeeds(searches.get(crossed.size())).stream()
                            .map(critical -> named ? critical.on(line.name()) : critical)
                            .toList()));
        }
        List<CampbellResult.CriticalSpeed> criticals = crossed.stream()
                .filter(CampbellResult.Line::synchronous)
                .flatMap(line -> line.criticalSpeeds().stream())
                .sorted(Comparator.comparingDouble(CampbellResult.CriticalSpeed::speed))
                .toList();
        StabilityVerdict verdict =
                checkStability ? job.stability(rotor, analysis.speeds(), () -> check) : StabilityVerdict.STABLE;
        job.warnOf(verdict, rotor, analysis.speeds(), "");
        job.checkEnough(branches.size(), demand.count());
        job.checkFrame(frame, rotor);
        FilmDoubts.checkList(rotor, job);
        FilmDoubts.checkWhirl(rotor, speeds, frame == Analysis.Frame.ROTATING ? List.of() : branches, job);
        OvalWarning.check(
                rotor,
                analysis.speeds(),
                branches.stream()
                        .flatMapToDouble(branch -> Arrays.stream(branch.frequency()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0),
                job);
        return new CampbellResult(
                rotor.name(),
                job.warnings(),
                verdict.instability(),
                frame,
                solver.model().meshes().elements(),
                tracker.leftOut(),
                criticals,
                speeds,
                branches,
                named ? crossed : List.of());
    }
}
