package dev.whirl.analysis;

import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Root;
import dev.whirl.analysis.result.AcceptanceResult;
import dev.whirl.analysis.result.StabilityResult;
import dev.whirl.analysis.result.Whirl;
import dev.whirl.fe.MassProperties;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Actuator;
import dev.whirl.input.Analysis;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedRange;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** The level I stability screen of API 617: how much cross-coupled stiffness the rotor bears at its highest speed. */
final class CrossCoupling {
    private static final double LEAST_LOG_DEC = 0.1;
    private static final int POINTS = 13;
    private static final int MAX_DOUBLINGS = 24;

    private final Rotor rotor;
    private final Analysis.Acceptance analysis;
    private final Job job;
    private final double position;
    private final Demand demand;
    private final Mesh mesh;

    CrossCoupling(Rotor rotor, Analysis.Acceptance analysis, Job job) {
        this.rotor = rotor;
        this.analysis = analysis;
        this.job = job;
        DoubleSummaryStatistics span = rotor.parts().stream()
                .filter(part -> part instanceof Part.Flexible bearing
                        ? bearing.carries()
                        : part instanceof Part.Support || part instanceof Actuator.Magnetic)
                .mapToDouble(Part::position)
                .summaryStatistics();
        position = Objects.requireNonNullElse(
                analysis.crossCouplingAt(),
                span.getMax() > span.getMin()
                        ? (span.getMin() + span.getMax()) / 2
                        : MassProperties.of(rotor).centre());
        demand = new Demand(6, analysis.maxSpeed());
        mesh = job.solver(with(0), demand, SpeedRange.single(analysis.maxSpeed()))
                .model()
                .mesh();
    }

    private Rotor with(double stiffness) {
        Part source = new Part.Bearing(
                " cross-coupling",
                analysis.origin(),
                position,
                new Coefficients(0, stiffness, -stiffness, 0),
                Coefficients.ZERO);
        return rotor.withParts(
                Stream.concat(rotor.parts().stream(), Stream.of(source)).toList());
    }

    /** The least log decrement of the first forward mode, and of any other that is slower than the spin. */
    private double logDec(double stiffness) {
        List<Root> forward = new ModeSolver(new RotorModel(mesh.carrying(with(stiffness))))
                .solve(analysis.maxSpeed(), demand).modes().stream()
                        .filter(mode -> mode.whirl() != Whirl.BACKWARD)
                        .toList();
        // Planar modes come in pairs, and either may become the forward one.
        double reach = Math.max(
                analysis.maxSpeed(),
                1.05
                        * forward.stream()
                                .filter(mode -> mode.dampingRatio() < 0.5)
                                .mapToDouble(Root::frequency)
                                .findFirst()
                                .orElse(Double.POSITIVE_INFINITY));
        return forward.stream()
                .filter(mode -> mode.frequency() <= reach)
                .mapToDouble(Root::logDecrement)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private @Nullable Double neutral() {
        if (logDec(0) <= 0) {
            return 0.0;
        }
        double low = 0;
        double high = 1e-3 * MassProperties.of(rotor).mass() * Math.pow(new RotorModel(mesh).frequencyScale(), 2);
        for (int i = 0; i < MAX_DOUBLINGS; i++) {
            if (logDec(high) <= 0) {
                return new BrentSolver(1e-6, 1e-9 * high, 0)
                        .solve(200, stiffness -> Math.min(10, logDec(stiffness)), low, high);
            }
            low = high;
            high *= 2;
        }
        return null;
    }

    AcceptanceResult.Stability screen() {
        double anticipated = analysis.crossCoupling();
        Double neutral = neutral();
        double[] applied = Vectors.evenlySpaced(
                0, 1.1 * Math.max(Math.max(2 * anticipated, Objects.requireNonNullElse(neutral, 0.0)), 1), POINTS);
        double logDec = logDec(anticipated);
        SpeedRange range = analysis.minSpeed() < analysis.maxSpeed()
                ? new SpeedRange(analysis.minSpeed(), analysis.maxSpeed(), 2)
                : SpeedRange.single(analysis.maxSpeed());
        StabilityResult operating = StabilityAnalysis.run(
                rotor, new Analysis.Stability(analysis.name(), analysis.origin(), rotor.name(), range), job.variant());
        operating.warnings().stream()
                .filter(warning -> warning.code().equals("unchecked-modes"))
                .forEach(job::warn);
        boolean stable = operating.threshold() == null;
        return new AcceptanceResult.Stability(
                position,
                anticipated,
                logDec,
                neutral,
                stable,
                stable && logDec >= LEAST_LOG_DEC && (neutral == null || neutral >= 2 * anticipated),
                applied,
                Arrays.stream(applied).map(this::logDec).toArray());
    }
}
