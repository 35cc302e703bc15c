package dev.whirl.analysis.response;

import static java.util.Objects.requireNonNull;

import dev.whirl.analysis.job.Efforts;
import dev.whirl.analysis.job.Excursions;
import dev.whirl.analysis.job.Job;
import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.control.ActuatorModel;
import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Excitation;
import dev.whirl.fe.Load;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Analysis;
import dev.whirl.input.Code;
import dev.whirl.input.Element;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Shafting;
import dev.whirl.input.SpeedRange;
import dev.whirl.input.Train;
import dev.whirl.numerics.Parallel;
import dev.whirl.results.ActuatorUse;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.Whirl;
import dev.whirl.solvers.harmonic.Resonances;
import dev.whirl.solvers.harmonic.SynchronousResponse;
import dev.whirl.solvers.harmonic.SynchronousResponse.Sample;
import dev.whirl.solvers.modes.CriticalSpeeds;
import dev.whirl.solvers.modes.Demand;
import dev.whirl.solvers.modes.ModeSolver;
import dev.whirl.solvers.modes.SpeedGrid;
import dev.whirl.solvers.stability.StabilityCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steady vibration that unbalance causes: [K + ΩN + iΩ(C + ΩG) − Ω²M]·x = Ω²·u at each speed Ω, where u holds the unbalances in kg·m. The rotor is
 * taken as linear and as having settled, so the result warns where it is unstable or its motion is large.
 */
public final class ResponseAnalysis {
    /** The mesh must also suit the modes just above the range, which shape the response at its end. */
    private static final double MESH_MARGIN = 1.5;

    private static final int LEAST_MODES = 4;

    /** A sensor that never reads more than this share of another's motion sits on a node, and its ups and downs are round-off. */
    private static final double ROUND_OFF = 1e-7;

    private final SynchronousResponse harmonic;
    private final ClosedLoop loop;
    private final RotorModel model;
    private final List<Part.Sensor> sensors;
    private final Job job;

    /** The speeds that are searched. The listed ones are among them. */
    private final double[] speeds;

    private final double[] listed;

    private List<Sample> samples = List.of();

    ResponseAnalysis(ClosedLoop loop, Excitation excitation, double[] listed, Job job) {
        this.listed = listed;
        speeds = SpeedGrid.around(loop.model().machine(), listed);
        this.loop = loop;
        this.job = job;
        model = loop.model();
        sensors = sensorsOf(model.machine());
        harmonic = new SynchronousResponse(loop, excitation, sensors, job.units(), job::progress);
    }

    public static void warnIfUndamped(List<CampbellResult.CriticalSpeed> criticals, Job job, String consequence) {
        criticals.stream()
                .filter(critical -> critical.logDec() == 0)
                .findFirst()
                .ifPresent(critical -> job.warn(
                        Code.UNDAMPED_RESONANCE,
                        "nothing damps the critical speed at " + job.show(Measure.SPEED, critical.speed()) + ", so "
                                + consequence));
    }

    public static ResponseResult run(Rotor rotor, Analysis.Response analysis, Job job) {
        SpeedRange range = analysis.speeds();
        ModeSolver solver = solver(rotor, range, job);
        List<CampbellResult.CriticalSpeed> criticals = new ArrayList<>();
        List<ResponseAnalysis> solved = new ArrayList<>();
        // Each of the two leaves cores idle at times.
        Parallel.run(
                () -> criticals.addAll(criticalSpeeds(solver, range, job)),
                () -> solved.add(new ResponseAnalysis(
                                solver.loop(),
                                Excitation.synchronous(solver.model(), Load.unbalance(solver.model())),
                                job.listed(range),
                                job)
                        .solve()));
        job.checkStability(rotor, range, ", so it will not settle to this response there");
        warnIfUndamped(criticals, job, "the response there has no bound and no peak is given");
        return solved.get(0).result(criticals);
    }

    /** A solver whose mesh suits the response over a range. */
    public static ModeSolver solver(Rotor rotor, SpeedRange range, Job job) {
        return job.solver(rotor, demand(range), range);
    }

    private static Demand demand(SpeedRange range) {
        return new Demand(LEAST_MODES, MESH_MARGIN * range.to());
    }

    /**
     * The critical speeds in a range that unbalance can excite: the backward ones only where a bearing is not isotropic. The search also
     * serves the check of the range's stability, whose verdict it leaves with the job.
     */
    public static List<CampbellResult.CriticalSpeed> criticalSpeeds(ModeSolver solver, SpeedRange range, Job job) {
        Rotor rotor = solver.model().rotor();
        StabilityCheck check = new StabilityCheck(solver.model(), range);
        CriticalSpeeds search = CriticalSpeeds.resonant(solver);
        check.tracker(
                        solver,
                        demand(range),
                        DoubleStream.of(range.from(), range.to()).distinct().toArray(),
                        Analysis.Frame.STATIONARY)
                .walk(step -> {
                    search.search(step);
                    check.see(step);
                });
        if (check.isSettled()) {
            job.stability(rotor, range, () -> check);
        }
        return job.criticalSpeeds(search).stream()
                .filter(critical -> critical.whirl() != Whirl.BACKWARD
                        || !rotor.mounts().stream()
                                .allMatch(mount -> BearingCoefficients.of(mount)
                                        .at(critical.speed())
                                        .isIsotropic()))
                .toList();
    }

    /** The rotor's sensors. One that has none is read at its disks, or else at the middle of its shaft. So is each member of a train, without the middle. */
    public static List<Part.Sensor> sensorsOf(Shafting machine) {
        List<Part.Sensor> sensors = machine.rotors().stream()
                .flatMap(rotor -> rotor.parts(Part.Sensor.class).isEmpty()
                        ? rotor.parts(Part.Body.class).stream()
                                .map(disk -> new Part.Sensor(disk.name(), disk.origin(), disk.position()))
                        : rotor.parts(Part.Sensor.class).stream())
                .toList();
        Rotor first = machine.rotors().get(0);
        return sensors.isEmpty()
                ? List.of(new Part.Sensor(
                        (machine instanceof Train ? first.name() + "." : "") + "mid_length",
                        first.origin(),
                        first.length() / 2))
                : sensors;
    }

    /** Those of the last sweep, at the searched speeds. */
    List<Sample> samples() {
        return samples;
    }

    DoubleFunction<Sample> cursor() {
        return harmonic.cursor();
    }

    ResponseResult sweep(List<CampbellResult.CriticalSpeed> criticals) {
        return solve().result(criticals);
    }

    private ResponseAnalysis solve() {
        samples = harmonic.sweep(speeds);
        return this;
    }

    private ResponseResult result(List<CampbellResult.CriticalSpeed> criticals) {
        Resonances resonances = new Resonances(speeds, criticals);
        Map<String, ResponseResult.Reading> readings =
                byName(sensors, index -> reading(index, sensors.get(index), samples, resonances));
        Map<String, ResponseResult.Force> forces = byName(
                Stream.<Element>concat(
                                model.machine().parts(Part.Restraint.class).stream(),
                                model.machine() instanceof Train train ? train.joints().stream() : Stream.empty())
                        .toList(),
                index -> force(index, samples, resonances));

        Excursions.checkResponse(
                harmonic,
                resonances.worstSpeeds(DoubleStream.concat(
                        readings.values().stream()
                                .flatMap(
                                        reading -> reading.peaks().stream()
                                                .max(Comparator.comparingDouble(ResponseResult.Peak::major))
                                                .stream())
                                .mapToDouble(ResponseResult.Peak::speed),
                        forces.values().stream().max(Comparator.comparingDouble(ResponseResult.Force::peak)).stream()
                                .mapToDouble(ResponseResult.Force::peakSpeed))),
                job);
        Map<String, ResponseResult.Effort> actuators = new LinkedHashMap<>();
        for (ActuatorModel actuator : loop.actuators()) {
            actuators.put(actuator.part().name(), effort(actuators.size(), samples, resonances));
        }
        return new ResponseResult(
                model.machine().name(), job.warnings(), model.meshes().elements(), listed, readings, forces, actuators);
    }

    /** Of the values at the searched speeds, those at the listed ones. */
    private <T> List<T> listed(List<T> values) {
        return Arrays.stream(listed)
                .mapToObj(speed -> values.get(Arrays.binarySearch(speeds, speed)))
                .toList();
    }

    private static <T> Map<String, T> byName(List<? extends Element> parts, IntFunction<T> result) {
        Map<String, T> named = new LinkedHashMap<>();
        Parallel.map(parts.size(), result)
                .forEach(each -> named.put(parts.get(named.size()).name(), each));
        return named;
    }

    private ResponseResult.Force force(int index, List<Sample> samples, Resonances resonances) {
        double[] values =
                samples.stream().mapToDouble(sample -> sample.forces()[index]).toArray();
        DoubleFunction<Sample> at = harmonic.cursor();
        double[] shown = listed(samples).stream()
                .mapToDouble(sample -> sample.forces()[index])
                .toArray();
        int highest = IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
        OptionalDouble unbounded = resonances.undamped();
        if (unbounded.isPresent() && values[highest] > 0) {
            return new ResponseResult.Force(shown, Double.POSITIVE_INFINITY, unbounded.getAsDouble());
        }
        ResponseResult.Force worst = new ResponseResult.Force(shown, values[highest], speeds[highest]);
        for (double speed : resonances.peaks(values, each -> at.apply(each).forces()[index])) {
            double force = at.apply(speed).forces()[index];
            worst = force > worst.peak() ? new ResponseResult.Force(shown, force, speed) : worst;
        }
        return worst;
    }

    private ResponseResult.Effort effort(int index, List<Sample> samples, Resonances resonances) {
        DoubleFunction<Sample> cursor = harmonic.cursor();
        List<ActuatorUse> uses = samples.stream()
                .map(sample -> Efforts.of(sample.efforts().get(index)))
                .toList();
        double[] voltage = uses.stream().mapToDouble(ActuatorUse::peakVoltage).toArray();
        Stream<ActuatorUse> between = Arrays.stream(resonances.peaks(
                        voltage,
                        speed -> Efforts.of(cursor.apply(speed).efforts().get(index))
                                .peakVoltage()))
                .mapToObj(speed -> Efforts.of(cursor.apply(speed).efforts().get(index)));
        ActuatorUse peaks =
                Stream.concat(uses.stream(), between).reduce(ActuatorUse::max).orElseThrow();
        Efforts.checkLimits(loop.actuators().get(index), peaks, job);
        List<ActuatorUse> shown = listed(uses);
        return new ResponseResult.Effort(
                shown.stream().mapToDouble(ActuatorUse::peakVoltage).toArray(),
                column(shown, ActuatorUse::peakCurrent),
                column(shown, ActuatorUse::peakForce),
                column(shown, ActuatorUse::peakMoment),
                peaks);
    }

    private static double @Nullable [] column(List<ActuatorUse> uses, Function<ActuatorUse, @Nullable Double> value) {
        return value.apply(uses.get(0)) == null
                ? null
                : uses.stream()
                        .mapToDouble(use -> requireNonNull(value.apply(use)))
                        .toArray();
    }

    private ResponseResult.Reading reading(int index, Part.Sensor sensor, List<Sample> samples, Resonances resonances) {
        Function<ToDoubleFunction<Orbit>, double[]> column = value -> listed(samples).stream()
                .map(sample -> sample.orbits().get(index))
                .mapToDouble(value)
                .toArray();
        DoubleFunction<Sample> cursor = harmonic.cursor();
        double[] major = samples.stream()
                .mapToDouble(sample -> sample.orbits().get(index).major())
                .toArray();
        double noise = ROUND_OFF
                * samples.stream()
                        .flatMap(sample -> sample.orbits().stream())
                        .mapToDouble(Orbit::major)
                        .max()
                        .orElse(0);
        List<ResponseResult.Peak> peaks = new ArrayList<>();
        double[] tops = Arrays.stream(major).allMatch(value -> value <= noise)
                ? new double[0]
                : resonances.peaks(
                        major, at -> cursor.apply(at).orbits().get(index).major());
        for (double speed : tops) {
            Orbit orbit = cursor.apply(speed).orbits().get(index);
            peaks.add(new ResponseResult.Peak(
                    speed,
                    orbit.major(),
                    orbit.x().abs(),
                    orbit.y().abs(),
                    orbit.x().getArgument(),
                    orbit.y().getArgument()));
        }
        Double angle = sensor.angle();
        return new ResponseResult.Reading(
                sensor.position(),
                column.apply(orbit -> orbit.x().abs()),
                column.apply(orbit -> orbit.y().abs()),
                column.apply(orbit -> orbit.x().getArgument()),
                column.apply(orbit -> orbit.y().getArgument()),
                column.apply(Orbit::major),
                peaks,
                angle == null ? null : column.apply(orbit -> orbit.along(angle).abs()),
                angle == null ? null : column.apply(orbit -> orbit.along(angle).getArgument()));
    }
}
