package dev.whirl.analysis.acceptance;

import dev.whirl.analysis.job.Job;
import dev.whirl.analysis.modal.CriticalSpeedMap;
import dev.whirl.fe.MassProperties;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Actuator;
import dev.whirl.input.Analysis;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedRange;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.AcceptanceResult;
import dev.whirl.results.AcceptanceResult.Criterion;
import dev.whirl.results.AcceptanceResult.Region;
import dev.whirl.results.AcceptanceResult.Rule;
import dev.whirl.results.Whirl;
import dev.whirl.solvers.modes.Demand;
import dev.whirl.solvers.modes.ModeSolver;
import dev.whirl.solvers.modes.Root;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** The level I stability screen of API 617: how much cross-coupled stiffness the rotor bears at its highest speed. */
final class CrossCoupling {
    private static final double LEAST_LOG_DEC = 0.1;

    /** The neutral cross-coupling must be so many times the anticipated one, and in region B more. */
    private static final double MARGIN = 2;

    private static final double MARGIN_IN_B = 10;

    /** The corners of the border between the regions, as ross-report has them: gas densities in kg/m³, and critical speed ratios. */
    private static final double LIGHT_GAS = 16.53;

    private static final double DENSE_GAS = 60;
    private static final double RATIO_IN_LIGHT_GAS = 2.5;
    private static final double RATIO_IN_DENSE_GAS = 2;

    private static final int POINTS = 13;
    private static final int MAX_DOUBLINGS = 24;

    /** The screen's figures, and its verdicts. */
    record Screen(AcceptanceResult.Stability figures, List<Criterion> criteria) {}

    /** A cross-coupled stiffness in N/m, at a position. */
    private record Source(double position, double stiffness) {}

    private final Map<Source, Double> logDecs = new ConcurrentHashMap<>();
    private final Rotor rotor;
    private final Analysis.Acceptance analysis;
    private final Job job;
    private final List<Double> places;
    private final Demand demand;
    private final Mesh mesh;

    CrossCoupling(Rotor rotor, Analysis.Acceptance analysis, Job job) {
        this.rotor = rotor;
        this.analysis = analysis;
        this.job = job;
        Double given = analysis.crossCouplingAt();
        places = given != null ? List.of(given) : wheels(rotor);
        demand = new Demand(6, analysis.maxSpeed());
        // Only the first place can be one without a part, and so without a node.
        mesh = job.solver(with(new Source(places.get(0), 0)), demand, SpeedRange.single(analysis.maxSpeed()))
                .model()
                .mesh();
    }

    /** The positions of the disks, after the middle of the bearing span if no disk lies within it. Without disks, overhung ends stand in for them. */
    private static List<Double> wheels(Rotor rotor) {
        DoubleSummaryStatistics span = rotor.parts().stream()
                .filter(part -> part instanceof Part.Flexible bearing
                        ? bearing.holdsRadially()
                        : part instanceof Part.Restraint || part instanceof Actuator.Magnetic)
                .mapToDouble(Part::position)
                .summaryStatistics();
        List<Double> wheels = rotor.parts(Part.Body.class).stream()
                .map(Part::position)
                .sorted()
                .toList();
        double near = Rotor.POSITION_TOLERANCE * rotor.length();
        Stream<Double> ends =
                Stream.of(0.0, rotor.length()).filter(end -> end < span.getMin() - near || end > span.getMax() + near);
        boolean between =
                wheels.stream().anyMatch(wheel -> wheel > span.getMin() + near && wheel < span.getMax() - near);
        double middle = span.getMax() > span.getMin()
                ? (span.getMin() + span.getMax()) / 2
                : MassProperties.of(rotor).centre();
        return Stream.concat(between ? Stream.empty() : Stream.of(middle), wheels.isEmpty() ? ends : wheels.stream())
                .distinct()
                .toList();
    }

    private Rotor with(Source source) {
        Part bearing = new Part.Bearing(
                " cross-coupling",
                analysis.origin(),
                source.position,
                new Coefficients(0, source.stiffness, -source.stiffness, 0),
                Coefficients.ZERO);
        return rotor.withParts(
                Stream.concat(rotor.parts().stream(), Stream.of(bearing)).toList());
    }

    private double logDec(double position, double stiffness) {
        Source source = new Source(stiffness == 0 ? places.get(0) : position, stiffness);
        Double known = logDecs.get(source);
        if (known == null) {
            known = solve(source);
            logDecs.put(source, known);
        }
        return known;
    }

    /** The least log decrement of the first forward mode, and of any other that is slower than the spin. */
    private double solve(Source source) {
        List<Root> forward = new ModeSolver(new RotorModel(mesh.carrying(with(source))))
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

    /** The place at which a cross-coupling leaves the least log decrement. */
    private double worstPlace(double stiffness) {
        double[] values = places.parallelStream()
                .mapToDouble(place -> logDec(place, stiffness))
                .toArray();
        return places.get(
                IntStream.range(0, values.length).reduce(0, (worst, i) -> values[i] < values[worst] ? i : worst));
    }

    /** The least cross-coupling that takes the log decrement to zero, over all places. */
    private Optional<Source> neutral() {
        double scale = 1e-3 * MassProperties.of(rotor).mass() * Math.pow(new RotorModel(mesh).frequencyScale(), 2);
        double first = worstPlace(analysis.crossCoupling() > 0 ? analysis.crossCoupling() : scale);
        if (logDec(first, 0) <= 0
                || !job.stability(rotor, SpeedRange.single(analysis.maxSpeed())).isStable()) {
            return Optional.of(new Source(first, 0));
        }
        Optional<Source> least = neutralAt(first, scale, Math.scalb(scale, MAX_DOUBLINGS - 1));
        for (double place : places) {
            double bound = least.map(Source::stiffness).orElse(Math.scalb(scale, MAX_DOUBLINGS - 1));
            if (place != first && (least.isEmpty() || logDec(place, bound) < 0)) {
                Optional<Source> here = neutralAt(place, scale, bound);
                least = here.isPresent() ? here : least;
            }
        }
        return least;
    }

    private Optional<Source> neutralAt(double place, double start, double most) {
        double low = 0;
        while (low < most) {
            double high = Math.min(most, Math.max(start, 2 * low));
            if (logDec(place, high) <= 0) {
                return Optional.of(new Source(
                        place,
                        new BrentSolver(1e-6, 1e-9 * high, 0)
                                .solve(200, stiffness -> Math.min(10, logDec(place, stiffness)), low, high)));
            }
            low = high;
        }
        return Optional.empty();
    }

    /** A place at which the anticipated cross-coupling lets any mode grow. The worst is checked over the range, and the others at its top. */
    private Optional<Double> unstablePlace(double worst, SpeedRange range) {
        return Stream.concat(Stream.of(worst), places.stream())
                .distinct()
                .filter(place -> !job.stability(
                                with(new Source(place, analysis.crossCoupling())),
                                place == worst ? range : SpeedRange.single(range.to()))
                        .isStable())
                .findFirst();
    }

    private double criticalSpeedRatio() {
        try {
            return analysis.maxSpeed() / CriticalSpeedMap.firstOnRigidBearings(rotor);
        } catch (SolverException e) {
            // A shaft that buckles on rigid bearings has no stiffness left, and so a critical speed of zero.
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The region, or null if it depends on a density that is not known. */
    private static @Nullable Region region(double ratio, @Nullable Double density) {
        if (density == null) {
            return ratio > RATIO_IN_LIGHT_GAS ? Region.B : null;
        }
        double share = Math.max(0, (density - LIGHT_GAS) / (DENSE_GAS - LIGHT_GAS));
        return share > 1 || ratio > RATIO_IN_LIGHT_GAS + share * (RATIO_IN_DENSE_GAS - RATIO_IN_LIGHT_GAS)
                ? Region.B
                : Region.A;
    }

    Screen screen() {
        SpeedRange range = analysis.minSpeed() < analysis.maxSpeed()
                ? new SpeedRange(analysis.minSpeed(), analysis.maxSpeed(), 2)
                : SpeedRange.single(analysis.maxSpeed());
        boolean stable = job.checkStability(rotor, range, ", which is in its operating range")
                .isStable();
        double anticipated = analysis.crossCoupling();
        Optional<Source> neutral = neutral();
        double borne = neutral.map(Source::stiffness).orElse(Double.POSITIVE_INFINITY);
        double neutralPlace = neutral.map(Source::position).orElse(places.get(0));
        double position = anticipated > 0 ? worstPlace(anticipated) : neutralPlace;
        double logDec = logDec(position, anticipated);
        double ratio = criticalSpeedRatio();
        Region region = region(ratio, analysis.gasDensity());
        Double unstableAt = anticipated > 0 ? unstablePlace(position, range).orElse(null) : null;

        List<Criterion> criteria = new ArrayList<>(List.of(Criterion.judged(Rule.STABLE, stable)));
        if (anticipated > 0) {
            criteria.add(Criterion.judged(Rule.LOG_DEC, logDec >= LEAST_LOG_DEC));
            criteria.add(Criterion.judged(Rule.STABLE_WITH_CROSS_COUPLING, unstableAt == null));
            criteria.add(Criterion.judged(Rule.CROSS_COUPLING_MARGIN, borne >= MARGIN * anticipated));
            boolean ample = borne >= MARGIN_IN_B * anticipated;
            criteria.add(
                    region == null && !ample
                            ? Criterion.notChecked(Rule.REGION_B, "no gas_density is given")
                            : Criterion.judged(Rule.REGION_B, ample || region == Region.A));
        } else {
            String reason = "no cross_coupling is given";
            criteria.add(
                    logDec >= LEAST_LOG_DEC
                            ? Criterion.notChecked(Rule.LOG_DEC, reason)
                            : Criterion.judged(Rule.LOG_DEC, false));
            Stream.of(Rule.STABLE_WITH_CROSS_COUPLING, Rule.CROSS_COUPLING_MARGIN, Rule.REGION_B)
                    .forEach(rule -> criteria.add(Criterion.notChecked(rule, reason)));
        }
        double[] applied = Vectors.evenlySpaced(
                0, 1.1 * Math.max(Math.max(MARGIN * anticipated, neutral.isPresent() ? borne : 0), 1), POINTS);
        return new Screen(
                new AcceptanceResult.Stability(
                        position,
                        anticipated,
                        logDec,
                        neutral.map(Source::stiffness).orElse(null),
                        stable,
                        criteria.stream().noneMatch(criterion -> criterion.status() == AcceptanceResult.Status.FAILED),
                        applied,
                        Arrays.stream(applied)
                                .parallel()
                                .map(stiffness -> logDec(position, stiffness))
                                .toArray(),
                        places.stream()
                                .mapToDouble(Double::doubleValue)
                                .sorted()
                                .toArray(),
                        neutralPlace,
                        unstableAt,
                        ratio,
                        region),
                criteria);
    }
}
