package dev.whirl.solvers.time;

import dev.whirl.control.ClosedLoop;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.Load;
import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Analysis;
import dev.whirl.input.Disturbance;
import dev.whirl.input.Part;
import dev.whirl.input.SmartSpring;
import dev.whirl.input.SpeedProfile;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Feedback;
import dev.whirl.numerics.LinearSolver;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A rotor's loads and ports in a reduced basis. It is shared by runs with different steps. */
public final class Plant {
    /** The rows of {@link #forcings}: the unbalance's two parts, the weight, then the impulses, the films and the Smart Springs. */
    static final int WEIGHT = 2;

    static final int FIRST_IMPULSE = 3;

    /** The shaft's largest motion is looked for at so many places, its ends and its middle among them. */
    private static final int STATIONS = 9;

    final ClosedLoop loop;
    final Analysis.Transient analysis;
    final List<Part.Sensor> probes;
    final List<Disturbance.Impulse> impulses;
    final List<SmartSpring> springs;
    final double firstFrequency;

    final double[][] forcings;
    final double[][] sensors;
    final double[][] signals;
    final double[][] loads;
    final double[] start;
    final double[] startingStates;

    final List<Film> films;
    final Ringing ringing;
    final double length;
    final double[][] alongShaft;
    private final Subspace basis;

    /** The basis holds the modes that matter. The deflection under every load is added to it, so slow motions are exact. */
    public Plant(
            ClosedLoop loop,
            Subspace basis,
            Analysis.Transient analysis,
            List<Part.Sensor> probes,
            List<Film> films,
            double firstFrequency) {
        this.films = films;
        this.loop = loop;
        this.basis = basis;
        this.analysis = analysis;
        this.probes = probes;
        this.firstFrequency = firstFrequency;
        RotorModel model = loop.model();
        length = model.rotor().length();
        impulses = analysis.disturbances().stream()
                .filter(Disturbance.Impulse.class::isInstance)
                .map(Disturbance.Impulse.class::cast)
                .toList();
        springs = model.rotor().parts(SmartSpring.class);

        ComplexVector unbalance = Load.unbalance(model).vector();
        ComplexVector weight = Load.gravity(model, analysis.gravity()).vector();
        List<double[]> full = new ArrayList<>(List.of(unbalance.re(), unbalance.im(), weight.re()));
        for (Disturbance.Impulse impulse : impulses) {
            full.add(directed(model, impulse.position(), impulse.x(), impulse.y()));
        }
        // The weight, with the steady forces of the films that carry it.
        ComplexVector steady = weight.copy();
        for (Film film : films) {
            double[] force = film.steadyForce(analysis.speeds().from());
            for (int axis = 0; axis < 2; axis++) {
                double[] port = Port.across(film.journal(), model).vector(model, axis);
                full.add(port);
                Vectors.addScaled(force[axis], port, steady.re());
            }
        }
        Collections.addAll(
                full,
                Port.vectors(
                        model,
                        springs.stream()
                                .map(spring -> Port.at(model.shaft().stationOf(spring)))
                                .toList()));
        full.forEach(basis::addDeflection);

        Pencil atRest = loop.pencil(analysis.speeds().from(), Hysteresis.NONE);
        double[][] stations = Port.vectors(
                model,
                Arrays.stream(Vectors.evenlySpaced(0, length, STATIONS))
                        .mapToObj(Port::at)
                        .toList());
        // A rotor that nothing holds at this speed has no equilibrium within reach. It starts undeflected, and falls.
        ComplexVector sag = Optional.of(loop)
                .filter(held -> held.rigidBodyModes() == 0)
                .flatMap(held -> new LinearSolver(atRest, Complex.ZERO).solve(steady))
                .filter(found -> found.resized(model.size()).through(stations).norm() < length)
                .orElseGet(() -> new ComplexVector(atRest.extendedSize()));
        double[] displaced = displaced(model, atRest.with(Feedback.NONE));
        double[] initial = Arrays.copyOf(sag.re(), model.size());
        Vectors.addScaled(1, displaced, initial);
        basis.add(initial);

        forcings = basis.project(full.toArray(double[][]::new));
        sensors = basis.project(Port.vectors(
                model, probes.stream().map(probe -> Port.of(probe, model)).toList()));
        alongShaft = basis.project(stations);
        signals = basis.project(loop.signals());
        loads = basis.project(loop.loads());
        start = basis.coordinates(initial);
        startingStates = atRest.feedback().statesOf(sag).re();
        settle(Vectors.times(loop.signals(), displaced));
        ringing = new Ringing(this, basis, basis.coordinates(displaced));
    }

    private static double[] directed(RotorModel model, double position, double x, double y) {
        double[] vector = Port.at(position).vector(model, 0);
        Vectors.scale(x, vector);
        Vectors.addScaled(y, Port.at(position).vector(model, 1), vector);
        return vector;
    }

    /** The deflection under the forces that hold the shaft at its initial displacements. */
    private double[] displaced(RotorModel model, Pencil passive) {
        List<Disturbance.Displacement> held = analysis.disturbances().stream()
                .filter(Disturbance.Displacement.class::isInstance)
                .map(Disturbance.Displacement.class::cast)
                .toList();
        double[] motion = new double[model.size()];
        if (held.isEmpty()) {
            return motion;
        }
        double[][] ports = Port.vectors(
                model,
                held.stream()
                        .map(displacement -> Port.at(displacement.position()))
                        .toList());
        // A trace of inertia lets a free rotor be held too; it then moves as a rigid body.
        LinearSolver solver = new LinearSolver(
                passive, new Complex(model.rigidBodyModes(List.of()) > 0 ? 0.03 * model.frequencyScale() : 0));
        double[][] shapes = Arrays.stream(ports)
                .map(port -> solver.solve(new ComplexVector(port, new double[port.length]))
                        .orElseThrow(() -> new SolverException("the rotor has no static deflection to start from"))
                        .re())
                .toArray(double[][]::new);
        RealMatrix flexibility = new Array2DRowRealMatrix(Arrays.stream(shapes)
                        .map(shape -> Vectors.times(ports, shape))
                        .toArray(double[][]::new))
                .transpose();
        DecompositionSolver forces =
                new LUDecomposition(flexibility, 1e-12 * flexibility.getNorm() + Double.MIN_NORMAL).getSolver();
        if (!forces.isNonSingular()) {
            throw new SolverException("an initial displacement lies on a rigid support, or on another one");
        }
        double[] amounts = forces.solve(new ArrayRealVector(held.stream()
                        .flatMapToDouble(displacement -> DoubleStream.of(displacement.x(), displacement.y()))
                        .toArray()))
                .toArray();
        for (int i = 0; i < amounts.length; i++) {
            Vectors.addScaled(amounts[i], shapes[i], motion);
        }
        return motion;
    }

    /** Lets the filters come to rest on a held signal, so that the release gives no false kick. Integrators stay as they are. */
    private void settle(double[] signal) {
        StateSpace law = loop.law(analysis.speeds().from());
        if (law.states() == 0) {
            return;
        }
        DecompositionSolver leastSquares =
                new SingularValueDecomposition(new Array2DRowRealMatrix(law.a())).getSolver();
        Vectors.addScaled(
                -1,
                leastSquares
                        .solve(new ArrayRealVector(Vectors.times(law.b(), signal)))
                        .toArray(),
                startingStates);
    }

    public List<Film> films() {
        return films;
    }

    public ClosedLoop loop() {
        return loop;
    }

    public SpeedProfile speeds() {
        return analysis.speeds();
    }

    /** The voltages of the continuous controllers at the start. */
    public double[] startingVoltages() {
        return loop.law(analysis.speeds().from())
                .output(startingStates, Vectors.times(signals, start), new double[signals.length]);
    }

    /** The number of coordinates. */
    public int size() {
        return start.length;
    }

    /** The row of {@link #forcings} for x of the first Smart Spring. */
    int firstSpring() {
        return firstFilm() + 2 * films.size();
    }

    /** The row of {@link #forcings} for x of the first film. */
    int firstFilm() {
        return FIRST_IMPULSE + impulses.size();
    }

    /** The stiffness, the damping and the mass, in that order. */
    List<RealMatrix> matrices(double speed, double acceleration) {
        Pencil pencil = loop.model().pencilInTime(speed, acceleration, firstFrequency);
        return List.of(basis.project(pencil, 0), basis.project(pencil, 1), basis.project(pencil, 2));
    }
}
