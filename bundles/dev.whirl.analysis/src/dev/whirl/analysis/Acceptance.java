package dev.whirl.analysis;

import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Root;
import dev.whirl.analysis.result.AcceptanceResult;
import dev.whirl.analysis.result.CampbellResult;
import dev.whirl.analysis.result.Shape;
import dev.whirl.analysis.result.Whirl;
import dev.whirl.fe.Load;
import dev.whirl.fe.MassProperties;
import dev.whirl.input.Analysis;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lateral criteria in the style of API 617: separation margins, vibration, and level I stability. */
final class Acceptance {
    /** The response is searched up to this multiple of the highest speed. */
    private static final double REACH = 1.5;

    private static final int POINTS = 301;

    /** Below this amplification a peak counts as critically damped. */
    private static final double DAMPED = 2.5;

    /** A lobe of a mode shape below this share of the largest gets no unbalance. */
    private static final double LOBE = 0.2;

    private static final double RPM = Math.PI / 30;

    private final Rotor rotor;
    private final Analysis.Acceptance analysis;
    private final Job job;
    private final ModeSolver solver;
    private final double[] speeds;
    private final List<CampbellResult.CriticalSpeed> criticals;

    private Acceptance(Rotor rotor, Analysis.Acceptance analysis, Job job) {
        this.rotor = rotor;
        this.analysis = analysis;
        this.job = job;
        // No peak below half the lowest speed can be too near it.
        SpeedRange range = new SpeedRange(
                Math.min(rotor.lowestKnownSpeed(), analysis.minSpeed() / 2), REACH * analysis.maxSpeed(), POINTS);
        speeds = Job.speeds(range);
        solver = ResponseAnalysis.solver(rotor, range, job);
        criticals = ResponseAnalysis.criticalSpeeds(solver, range, job);
    }

    static AcceptanceResult run(Rotor rotor, Analysis.Acceptance analysis, Job job) {
        return new Acceptance(rotor, analysis, job).check();
    }

    private AcceptanceResult check() {
        List<AcceptanceResult.Case> cases = new ArrayList<>();
        List<Root> modes =
                solver.solve(analysis.maxSpeed(), new Demand(6, REACH * analysis.maxSpeed())).modes().stream()
                        .filter(mode -> mode.whirl() != Whirl.BACKWARD && mode.dampingRatio() < 0.5)
                        .toList();
        for (int i = 0; i < modes.size(); i++) {
            List<AcceptanceResult.Weight> weights = weights(solver.sampler().shape(modes.get(i)));
            if (cases.stream().noneMatch(known -> known.unbalances().equals(weights))) {
                cases.add(respond(
                        "mode at "
                                + job.units()
                                        .brief(Measure.FREQUENCY, modes.get(i).frequency()),
                        weights,
                        Load.unbalance(solver.model(), unbalances(weights))));
            }
            job.progress((i + 1.0) / (modes.size() + 2));
            if (modes.get(i).frequency() > REACH * analysis.maxSpeed()) {
                break;
            }
        }
        if (cases.isEmpty()) {
            List<AcceptanceResult.Weight> middle = List.of(new AcceptanceResult.Weight(
                    MassProperties.of(rotor).centre(),
                    applied(MassProperties.of(rotor).mass()),
                    0));
            cases.add(respond("centre of gravity", middle, Load.unbalance(solver.model(), unbalances(middle))));
        }
        Load own = Load.unbalance(solver.model());
        if (own.vector().norm() > 0) {
            cases.add(respond("as designed", List.of(), own));
        }
        AcceptanceResult.Stability stability = new CrossCoupling(rotor, analysis, job).screen();
        boolean passed = stability.passed()
                && cases.stream()
                        .allMatch(each -> each.vibrationPassed()
                                && each.resonances().stream().allMatch(AcceptanceResult.Resonance::passed));
        return new AcceptanceResult(
                rotor.name(),
                job.warnings(),
                passed,
                analysis.minSpeed(),
                analysis.maxSpeed(),
                limit(),
                speeds,
                cases,
                stability);
    }

    private double limit() {
        return 25.4e-6 * Math.min(1, Math.sqrt(12_000 * RPM / analysis.maxSpeed()));
    }

    /** Twice the residual unbalance of 6350·W/N g·mm, where N counts up to 25,000 rpm. */
    private double applied(double mass) {
        return 2 * 6350e-6 * mass / Math.min(25_000, analysis.maxSpeed() / RPM);
    }

    /** One unbalance at the crest of each lobe of a mode, in its phase, for the mass that lies in that lobe. */
    private List<AcceptanceResult.Weight> weights(Shape shape) {
        double[] profile = shape.profile();
        double[] z = shape.z();
        List<AcceptanceResult.Weight> weights = new ArrayList<>();
        int first = 0;
        int crest = 0;
        for (int i = 1; i <= z.length; i++) {
            if (i < z.length && profile[i] * profile[crest] >= 0) {
                crest = Math.abs(profile[i]) > Math.abs(profile[crest]) ? i : crest;
                continue;
            }
            if (Math.abs(profile[crest]) >= LOBE) {
                double mass = MassProperties.between(
                                rotor, first == 0 ? -1 : z[first], i == z.length ? Double.POSITIVE_INFINITY : z[i])
                        .mass();
                // The middle of a flat crest, so that a rigid translation is not driven from one end.
                double top = 0.98 * Math.abs(profile[crest]);
                DoubleSummaryStatistics flat = IntStream.range(first, i)
                        .filter(k -> Math.abs(profile[k]) >= top)
                        .mapToDouble(k -> z[k])
                        .summaryStatistics();
                weights.add(new AcceptanceResult.Weight(
                        (flat.getMin() + flat.getMax()) / 2, applied(mass), profile[crest] > 0 ? 0 : Math.PI));
            }
            first = i;
            crest = i;
        }
        return weights;
    }

    private List<Part.Unbalance> unbalances(List<AcceptanceResult.Weight> weights) {
        return weights.stream()
                .map(weight -> new Part.Unbalance(
                        "", rotor.origin(), weight.position(), weight.amount(), weight.phase(), null))
                .toList();
    }

    /** The sensors on the shaft. Without any, a probe in each bearing, fixed to its housing. */
    private List<Part.Sensor> probes() {
        List<Part.Sensor> probes = rotor.parts(Part.Sensor.class).stream()
                .filter(sensor -> sensor.on() == null)
                .toList();
        if (probes.isEmpty()) {
            probes = rotor.parts(Part.Flexible.class).stream()
                    .filter(Part.Flexible::carries)
                    .map(bearing -> new Part.Sensor(
                            bearing.name(), bearing.origin(), bearing.position(), null, null, bearing.support()))
                    .toList();
        }
        return probes.isEmpty() ? ResponseAnalysis.sensorsOf(rotor) : probes;
    }

    private AcceptanceResult.Case respond(String name, List<AcceptanceResult.Weight> weights, Load load) {
        List<Part.Sensor> probes = probes();
        Harmonic harmonic = new Harmonic(solver.loop(), load, probes, job);
        List<Harmonic.Sample> samples = harmonic.sweep(speeds);
        DoubleFunction<Harmonic.Sample> cursor = harmonic.cursor();
        Map<String, double[]> curves = new LinkedHashMap<>();
        List<AcceptanceResult.Resonance> resonances = new ArrayList<>();
        double vibration = -1;
        double worstSpeed = 0;
        String worstProbe = "";
        for (Part.Sensor probe : probes) {
            int index = curves.size();
            double[] values = samples.stream()
                    .mapToDouble(sample -> sample.orbits().get(index).major())
                    .toArray();
            curves.put(probe.name(), values);
            DoubleUnaryOperator curve =
                    speed -> cursor.apply(speed).orbits().get(index).major();
            double[] peaks = new Resonances(speeds, criticals).peaks(values, curve);
            Arrays.stream(peaks)
                    .forEach(peak -> resonances.add(
                            judge(probe.name(), peak, Resonances.amplification(speeds, values, curve, peak))));
            for (double speed : DoubleStream.concat(
                            DoubleStream.of(analysis.minSpeed(), analysis.maxSpeed()), Arrays.stream(peaks))
                    .toArray()) {
                double value = separation(speed) == 0 ? 2 * curve.applyAsDouble(speed) : -1;
                if (value > vibration) {
                    vibration = value;
                    worstSpeed = speed;
                    worstProbe = probe.name();
                }
            }
        }
        criticals.stream()
                .filter(critical -> critical.logDec() == 0 && critical.whirl() != Whirl.BACKWARD)
                .forEach(critical -> resonances.add(judge("all", critical.speed(), Double.POSITIVE_INFINITY)));
        return new AcceptanceResult.Case(
                name, weights, vibration, worstProbe, worstSpeed, vibration <= limit(), resonances, curves);
    }

    private double separation(double speed) {
        return Math.max(0, Math.max(1 - speed / analysis.minSpeed(), speed / analysis.maxSpeed() - 1));
    }

    private AcceptanceResult.Resonance judge(String probe, double speed, double amplification) {
        double required = amplification >= DAMPED
                ? (speed > analysis.maxSpeed() ? 0.10 : 0) + Math.min(0.16, 0.17 * (1 - 1 / (amplification - 1.5)))
                : 0;
        return new AcceptanceResult.Resonance(
                probe,
                speed,
                amplification,
                separation(speed),
                required,
                amplification < DAMPED || (separation(speed) > 0 && separation(speed) >= required));
    }
}
