package dev.whirl.analysis;

import static java.util.Objects.requireNonNull;

import dev.whirl.analysis.Harmonic.Sample;
import dev.whirl.analysis.modes.CriticalSpeeds;
import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Tracker;
import dev.whirl.analysis.result.ActuatorUse;
import dev.whirl.analysis.result.CampbellResult;
import dev.whirl.analysis.result.ResponseResult;
import dev.whirl.analysis.result.Whirl;
import dev.whirl.control.ClosedLoop;
import dev.whirl.control.Drive;
import dev.whirl.fe.Load;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Analysis;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steady vibration that unbalance causes, from a direct solution of the full model at each speed. */
final class ResponseAnalysis {
    /** The mesh must also suit the modes just above the range, which shape the response at its end. */
    private static final double MESH_MARGIN = 1.5;

    private static final int LEAST_MODES = 4;

    private final Harmonic harmonic;
    private final ClosedLoop loop;
    private final RotorModel model;
    private final Job job;

    private ResponseAnalysis(Harmonic harmonic, Job job) {
        this.harmonic = harmonic;
        loop = harmonic.loop();
        model = loop.model();
        this.job = job;
    }

    static ResponseResult run(Rotor rotor, Analysis.Response analysis, Job job) {
        SpeedRange range = analysis.speeds();
        ModeSolver solver = solver(rotor, range, job);
        List<CampbellResult.CriticalSpeed> criticals = criticalSpeeds(solver, range, job);
        criticals.stream()
                .filter(critical -> critical.logDec() == 0 && critical.whirl() != Whirl.BACKWARD)
                .findFirst()
                .ifPresent(critical -> job.warn(
                        "undamped-resonance",
                        "nothing damps the critical speed at " + job.show(Measure.SPEED, critical.speed())
                                + ", so the response there has no bound and no peak is given"));
        return new ResponseAnalysis(
                        new Harmonic(solver.loop(), Load.unbalance(solver.model()), sensorsOf(rotor), job), job)
                .sweep(Job.speeds(range), criticals);
    }

    /** A solver whose mesh suits the response over a range. */
    static ModeSolver solver(Rotor rotor, SpeedRange range, Job job) {
        return job.solver(rotor, new Demand(LEAST_MODES, MESH_MARGIN * range.to()), range);
    }

    /** The critical speeds in a range. The search also warns where the rotor is unstable. */
    static List<CampbellResult.CriticalSpeed> criticalSpeeds(ModeSolver solver, SpeedRange range, Job job) {
        Tracker tracker = new Tracker(
                solver,
                new Demand(LEAST_MODES, range.to()),
                DoubleStream.of(range.from(), range.to()).distinct().toArray(),
                Analysis.Frame.STATIONARY);
        CriticalSpeeds criticals = new CriticalSpeeds(solver);
        String consequence = ", so it will not settle to this response there";
        job.checkStable(tracker.first(), consequence);
        tracker.run(
                step -> {
                    criticals.search(step);
                    job.checkStable(step.to(), consequence);
                },
                share -> {});
        Watch.checkHighModes(solver.model().rotor(), range, job, consequence);
        return criticals.found();
    }

    /** The rotor's sensors. One that has none is read at its disks, or else at the middle of its shaft. */
    static List<Part.Sensor> sensorsOf(Rotor rotor) {
        List<Part.Sensor> sensors = rotor.parts(Part.Sensor.class);
        if (sensors.isEmpty()) {
            sensors = rotor.parts(Part.Disk.class).stream()
                    .map(disk -> new Part.Sensor(disk.name(), disk.origin(), disk.position()))
                    .toList();
        }
        return sensors.isEmpty() ? List.of(new Part.Sensor("mid_length", rotor.origin(), rotor.length() / 2)) : sensors;
    }

    private ResponseResult sweep(double[] speeds, List<CampbellResult.CriticalSpeed> criticals) {
        List<Sample> samples = new ArrayList<>();
        for (double speed : speeds) {
            samples.add(solve(speed));
            job.progress(samples.size() / (double) speeds.length);
        }
        Resonances resonances = new Resonances(speeds, criticals);
        Map<String, ResponseResult.Reading> readings = new LinkedHashMap<>();
        harmonic.sensors()
                .forEach(sensor -> readings.put(sensor.name(), reading(readings.size(), sensor, samples, resonances)));
        Map<String, ResponseResult.Force> forces = new LinkedHashMap<>();
        for (Part.Support support : model.rotor().parts(Part.Support.class)) {
            int index = forces.size();
            double[] values = samples.stream()
                    .mapToDouble(sample -> sample.forces()[index])
                    .toArray();
            DoubleUnaryOperator curve = speed -> solve(speed).forces()[index];
            double listed = speeds[
                    IntStream.range(0, values.length)
                            .boxed()
                            .max(Comparator.comparingDouble(i -> values[i]))
                            .orElseThrow()];
            double worst = DoubleStream.concat(DoubleStream.of(listed), Arrays.stream(resonances.peaks(values, curve)))
                    .boxed()
                    .max(Comparator.comparingDouble(curve::applyAsDouble))
                    .orElseThrow();
            forces.put(support.name(), new ResponseResult.Force(values, curve.applyAsDouble(worst), worst));
        }
        Map<String, ResponseResult.Effort> actuators = new LinkedHashMap<>();
        for (Drive drive : loop.drives()) {
            actuators.put(drive.part().name(), effort(actuators.size(), samples, resonances));
        }
        return new ResponseResult(
                model.rotor().name(), job.warnings(), model.mesh().elements(), speeds, readings, forces, actuators);
    }

    private ResponseResult.Effort effort(int index, List<Sample> samples, Resonances resonances) {
        List<ActuatorUse> uses =
                samples.stream().map(sample -> sample.uses().get(index)).toList();
        double[] voltage = uses.stream().mapToDouble(ActuatorUse::peakVoltage).toArray();
        Stream<ActuatorUse> between = Arrays.stream(resonances.peaks(
                        voltage, speed -> solve(speed).uses().get(index).peakVoltage()))
                .mapToObj(speed -> solve(speed).uses().get(index));
        ActuatorUse peaks =
                Stream.concat(uses.stream(), between).reduce(ActuatorUse::max).orElseThrow();
        Efforts.checkLimits(loop.drives().get(index), peaks, job);
        return new ResponseResult.Effort(
                voltage,
                column(uses, ActuatorUse::peakCurrent),
                column(uses, ActuatorUse::peakForce),
                column(uses, ActuatorUse::peakMoment),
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
        Function<ToDoubleFunction<Orbit>, double[]> column = value -> samples.stream()
                .map(sample -> sample.orbits().get(index))
                .mapToDouble(value)
                .toArray();
        double[] major = column.apply(Orbit::major);
        List<ResponseResult.Peak> peaks = new ArrayList<>();
        for (double speed :
                resonances.peaks(major, at -> solve(at).orbits().get(index).major())) {
            Orbit orbit = solve(speed).orbits().get(index);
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
                major,
                peaks,
                angle == null ? null : column.apply(orbit -> orbit.along(angle).abs()),
                angle == null ? null : column.apply(orbit -> orbit.along(angle).getArgument()));
    }

    private Sample solve(double speed) {
        return harmonic.at(speed);
    }
}
