package dev.whirl.analysis;

import static java.util.Objects.requireNonNull;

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
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.Load;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.SupportLoads;
import dev.whirl.input.Analysis;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SpeedRange;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.LinearSolver;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.SolverException;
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
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The steady vibration that unbalance causes, from a direct solution of the full model at each speed. */
final class ResponseAnalysis {
    /** The mesh must also suit the modes just above the range, which shape the response at its end. */
    private static final double MESH_MARGIN = 1.5;

    private static final int LEAST_MODES = 4;

    /** What is kept of the solution at one speed: the orbit at each sensor, the force on each support, and each actuator's effort. */
    private record Sample(List<Orbit> orbits, double[] forces, List<ActuatorUse> uses) {}

    private final ClosedLoop loop;
    private final RotorModel model;
    private final Job job;
    private final Load unbalance;
    private final Map<String, Double> sensors;
    private final List<Part.Support> supports;

    private ResponseAnalysis(ClosedLoop loop, Job job) {
        this.loop = loop;
        model = loop.model();
        this.job = job;
        unbalance = Load.unbalance(model);
        sensors = sensorsOf(model.rotor());
        supports = model.rotor().parts(Part.Support.class);
    }

    static ResponseResult run(Rotor rotor, Analysis.Response analysis, Job job) {
        SpeedRange range = analysis.speeds();
        ModeSolver solver = job.solver(rotor, new Demand(LEAST_MODES, MESH_MARGIN * range.to()), range);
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
        Watch.checkHighModes(rotor, range, job, consequence);
        criticals.found().stream()
                .filter(critical -> critical.logDec() == 0 && critical.whirl() != Whirl.BACKWARD)
                .findFirst()
                .ifPresent(critical -> job.warn(
                        "undamped-resonance",
                        "nothing damps the critical speed at " + job.show(Measure.SPEED, critical.speed())
                                + ", so the response there has no bound and no peak is given"));
        return new ResponseAnalysis(solver.loop(), job).sweep(Job.speeds(range), criticals.found());
    }

    /** The rotor's sensors. One that has none is read at its disks, or else at the middle of its shaft. */
    static Map<String, Double> sensorsOf(Rotor rotor) {
        Map<String, Double> positions = new LinkedHashMap<>();
        rotor.parts(Part.Sensor.class).forEach(sensor -> positions.put(sensor.name(), sensor.position()));
        if (positions.isEmpty()) {
            rotor.parts(Part.Disk.class).forEach(disk -> positions.put(disk.name(), disk.position()));
        }
        return positions.isEmpty() ? Map.of("mid_length", rotor.length() / 2) : positions;
    }

    private ResponseResult sweep(double[] speeds, List<CampbellResult.CriticalSpeed> criticals) {
        List<Sample> samples = new ArrayList<>();
        for (double speed : speeds) {
            samples.add(solve(speed));
            job.progress(samples.size() / (double) speeds.length);
        }
        Resonances resonances = new Resonances(speeds, criticals);
        Map<String, ResponseResult.Reading> readings = new LinkedHashMap<>();
        sensors.forEach(
                (name, position) -> readings.put(name, reading(readings.size(), position, samples, resonances)));
        Map<String, ResponseResult.Force> forces = new LinkedHashMap<>();
        for (Part.Support support : supports) {
            int index = forces.size();
            double[] values =
                    samples.stream().mapToDouble(sample -> sample.forces[index]).toArray();
            DoubleUnaryOperator curve = speed -> solve(speed).forces[index];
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
                samples.stream().map(sample -> sample.uses.get(index)).toList();
        double[] voltage = uses.stream().mapToDouble(ActuatorUse::peakVoltage).toArray();
        Stream<ActuatorUse> between = Arrays.stream(resonances.peaks(
                        voltage, speed -> solve(speed).uses.get(index).peakVoltage()))
                .mapToObj(speed -> solve(speed).uses.get(index));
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

    private ResponseResult.Reading reading(int index, double position, List<Sample> samples, Resonances resonances) {
        Function<ToDoubleFunction<Orbit>, double[]> column = value -> samples.stream()
                .map(sample -> sample.orbits.get(index))
                .mapToDouble(value)
                .toArray();
        double[] major = column.apply(Orbit::major);
        List<ResponseResult.Peak> peaks = new ArrayList<>();
        for (double speed :
                resonances.peaks(major, at -> solve(at).orbits.get(index).major())) {
            Orbit orbit = solve(speed).orbits.get(index);
            peaks.add(new ResponseResult.Peak(
                    speed,
                    orbit.major(),
                    orbit.x().abs(),
                    orbit.y().abs(),
                    orbit.x().getArgument(),
                    orbit.y().getArgument()));
        }
        return new ResponseResult.Reading(
                position,
                column.apply(orbit -> orbit.x().abs()),
                column.apply(orbit -> orbit.y().abs()),
                column.apply(orbit -> orbit.x().getArgument()),
                column.apply(orbit -> orbit.y().getArgument()),
                major,
                peaks);
    }

    private Sample solve(double speed) {
        Pencil equations = loop.pencil(speed, Hysteresis.SYNCHRONOUS);
        Complex lambda = new Complex(0, speed);
        ComplexVector motion = speed == 0
                ? new ComplexVector(equations.extendedSize())
                : new LinearSolver(equations, lambda)
                        .solve(unbalance.vector().times(new Complex(speed * speed)))
                        .orElseThrow(() -> new SolverException("the equations are singular at "
                                + job.show(Measure.SPEED, speed) + ", as at a critical speed that nothing damps"));
        List<ClosedLoop.Effort> efforts = loop.efforts(equations, lambda, motion);
        SupportLoads loads = new SupportLoads(
                model, equations, lambda, motion, unbalance, speed * speed, ClosedLoop.loadsOf(efforts));
        return new Sample(
                sensors.values().stream()
                        .map(position -> model.shaft().displacement(position).read(motion))
                        .toList(),
                supports.stream()
                        .mapToDouble(support -> loads.force(support).major())
                        .toArray(),
                efforts.stream().map(Efforts::of).toList());
    }
}
