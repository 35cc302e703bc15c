package dev.whirl.solvers.harmonic;

import static java.util.Objects.requireNonNull;

import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Excitation;
import dev.whirl.fe.Load;
import dev.whirl.fe.Orbit;
import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.SupportLoads;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Joint;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Train;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.LinearSolver;
import dev.whirl.numerics.Parallel;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.ProjectedPencil;
import dev.whirl.numerics.ProjectedSolver;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Subspace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The steady motion of a linear machine under one {@link Excitation} f, of the frequency ω = n·Ω at the speed Ω. It is
 * Re(q·exp(iωt)), where P(iω)·q = f and P is the pencil of the closed loop at that speed.
 *
 * <p>A few direct solutions of the full model make a small basis for the other speeds. Wherever that leaves a residual,
 * the full model is solved again.
 */
public final class SynchronousResponse {
    /** The residual in the energy norm, relative to the motion. */
    private static final double TOLERANCE = 1e-7;

    /** So many speeds are solved directly in each round. With no more than twice that left, no basis is worth while. */
    private static final int SNAPSHOTS = 5;

    private static final int LARGEST_BASIS = 140;

    /** The speeds of one task. They do not depend on the number of threads, and so neither does the round-off. */
    private static final int RUN = 64;

    /** What is kept of the solution at one speed: the orbit at each sensor, the force on each support and then on each joint of a train, and each actuator's effort. */
    public record Sample(List<Orbit> orbits, double[] forces, List<ClosedLoop.Effort> efforts) {}

    private final ClosedLoop loop;
    private final RotorModel model;
    private final Load load;
    private final Excitation excitation;
    private final List<Joint> joints;
    private final List<Port> sensors;
    private final List<Part.Restraint> supports;
    private final DisplayUnits units;
    private final DoubleConsumer progress;
    private final Subspace basis;
    private boolean trained;

    public SynchronousResponse(
            ClosedLoop loop, Load unbalance, List<Part.Sensor> sensors, DisplayUnits units, DoubleConsumer progress) {
        this(loop, Excitation.synchronous(loop.model(), unbalance), sensors, units, progress);
    }

    public SynchronousResponse(
            ClosedLoop loop,
            Excitation excitation,
            List<Part.Sensor> sensors,
            DisplayUnits units,
            DoubleConsumer progress) {
        this.loop = loop;
        this.excitation = excitation;
        load = excitation.load();
        this.units = units;
        this.progress = progress;
        model = loop.model();
        this.sensors = sensors.stream().map(sensor -> Port.of(sensor, model)).toList();
        supports = model.machine().parts(Part.Restraint.class);
        joints = model.machine() instanceof Train train ? train.joints() : List.of();
        basis = loop.startingBasis(model.frequencyScale());
        basis.addDeflection(load.vector().re());
    }

    /** The samples at rising speeds. This also prepares the basis for the speeds between them. */
    public List<Sample> sweep(double[] speeds) {
        Map<Integer, Sample> samples = new ConcurrentHashMap<>();
        int[] open = IntStream.range(0, speeds.length).toArray();
        // The reduced solver knows one load, and a bow is a second.
        while (load.bow().isEmpty() && open.length > 2 * SNAPSHOTS && basis.size() < LARGEST_BASIS) {
            int[] left = open;
            List<Integer> chosen = IntStream.range(0, SNAPSHOTS)
                    .mapToObj(i -> left[
                            (int) Math.round((left.length - 1) * (1 - Math.cos(Math.PI * (i + 0.5) / SNAPSHOTS)) / 2)])
                    .toList();
            List<ComplexVector> motions = Parallel.map(chosen, index -> direct(speeds[index]));
            for (int i = 0; i < SNAPSHOTS; i++) {
                double speed = speeds[chosen.get(i)];
                samples.put(chosen.get(i), sample(speed, equations(speed), motions.get(i)));
                basis.add(Arrays.copyOf(motions.get(i).re(), model.size()));
                basis.add(Arrays.copyOf(motions.get(i).im(), model.size()));
            }
            trained = true;
            basis.prepareResiduals(equations(speeds[speeds.length - 1]));
            Parallel.forEach((left.length + RUN - 1) / RUN, run -> {
                ProjectedSolver solver = new ProjectedSolver(basis, load.vector());
                int failures = 0;
                for (int i = RUN * run; i < Math.min(left.length, RUN * (run + 1)) && failures < SNAPSHOTS; i++) {
                    Optional<Sample> sample = reduced(solver, speeds[left[i]]);
                    int index = left[i];
                    sample.ifPresent(found -> samples.putIfAbsent(index, found));
                    failures += sample.isEmpty() ? 1 : 0;
                }
            });
            open = Arrays.stream(left)
                    .filter(index -> !samples.containsKey(index))
                    .toArray();
            progress.accept(samples.size() / (double) speeds.length);
        }
        int[] rest = open;
        Parallel.forEach(rest.length, i -> samples.put(rest[i], directSample(speeds[rest[i]])));
        return IntStream.range(0, speeds.length)
                .mapToObj(index -> requireNonNull(samples.get(index)))
                .toList();
    }

    /** The samples at any speeds, for one thread. */
    public DoubleFunction<Sample> cursor() {
        ProjectedSolver solver = new ProjectedSolver(basis, load.vector());
        Map<Double, Sample> known = new HashMap<>();
        return speed -> known.computeIfAbsent(
                speed,
                unused -> (trained ? reduced(solver, speed) : Optional.<Sample>empty())
                        .orElseGet(() -> directSample(speed)));
    }

    public RotorModel model() {
        return model;
    }

    /** The complex amplitudes of all unknowns at some speeds, in rad/s. */
    public List<ComplexVector> motions(double[] speeds) {
        ProjectedSolver solver = new ProjectedSolver(basis, load.vector());
        return Arrays.stream(speeds)
                .mapToObj(speed -> (trained
                                ? reducedMotion(solver, speed, equations(speed))
                                : Optional.<ComplexVector>empty())
                        .orElseGet(() -> direct(speed)))
                .toList();
    }

    private Pencil equations(double speed) {
        return loop.pencil(speed, excitation.hysteresis(), excitation.frequency(speed));
    }

    private Optional<Sample> reduced(ProjectedSolver solver, double speed) {
        Pencil equations = equations(speed);
        return reducedMotion(solver, speed, equations).map(motion -> sample(speed, equations, motion));
    }

    private Optional<ComplexVector> reducedMotion(ProjectedSolver solver, double speed, Pencil equations) {
        Complex lambda = new Complex(0, excitation.frequency(speed));
        return (speed == 0
                        ? Optional.<ComplexVector>empty()
                        : solver.solve(new ProjectedPencil(equations, basis, model.frequencyScale()), lambda))
                .filter(x -> basis.residual(equations, lambda, x.resized(basis.size()))
                        <= TOLERANCE * x.resized(basis.size()).norm())
                .map(x -> {
                    ComplexVector motion = basis.expand(x.resized(basis.size())).resized(equations.extendedSize());
                    for (int i = basis.size(); i < x.size(); i++) {
                        motion.set(model.size() + i - basis.size(), x.get(i));
                    }
                    return motion.times(new Complex(excitation.scale(speed)));
                });
    }

    /** See {@link SupportLoads#bendingMoments}. */
    public double[] moments(double speed) {
        return loadsAt(speed).bendingMoments();
    }

    /** The loads of the full model's solution at a speed in rad/s, without those of the actuators. */
    public SupportLoads loadsAt(double speed) {
        return supportLoads(speed, equations(speed), direct(speed), Map.of());
    }

    private SupportLoads supportLoads(
            double speed, Pencil equations, ComplexVector motion, Map<Port, Orbit> actuators) {
        Optional<Load> bowed = load.bow().map(bow -> bow.plus(excitation.scale(speed), load));
        return new SupportLoads(
                model,
                equations,
                new Complex(0, excitation.frequency(speed)),
                motion,
                bowed.orElse(load),
                bowed.isPresent() ? 1 : excitation.scale(speed),
                actuators,
                speed);
    }

    private Sample directSample(double speed) {
        return sample(speed, equations(speed), direct(speed));
    }

    private ComplexVector direct(double speed) {
        Pencil equations = equations(speed);
        ComplexVector whole = load.vector().times(new Complex(excitation.scale(speed)));
        load.bow().ifPresent(bow -> whole.addScaled(Complex.ONE, bow.vector()));
        return speed == 0 && load.bow().isEmpty()
                ? new ComplexVector(equations.extendedSize())
                : new LinearSolver(equations, new Complex(0, excitation.frequency(speed)))
                        .solve(whole)
                        .orElseThrow(() -> new SolverException("the equations are singular at "
                                + units.format(Measure.SPEED, speed) + ", as at a critical speed that nothing damps"));
    }

    private Sample sample(double speed, Pencil equations, ComplexVector motion) {
        Complex lambda = new Complex(0, excitation.frequency(speed));
        List<ClosedLoop.Effort> efforts = loop.efforts(equations, lambda, motion);
        SupportLoads loads = supportLoads(speed, equations, motion, ClosedLoop.loadsOf(efforts));
        return new Sample(
                sensors.stream().map(sensor -> sensor.read(model, motion)).toList(),
                Stream.concat(
                                supports.stream().map(loads::force),
                                joints.stream().map(loads::force))
                        .mapToDouble(Orbit::major)
                        .toArray(),
                efforts);
    }
}
