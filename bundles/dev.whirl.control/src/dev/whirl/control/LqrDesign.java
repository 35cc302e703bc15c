package dev.whirl.control;

import dev.whirl.fe.Port;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.UndampedModes;
import dev.whirl.input.Code;
import dev.whirl.input.Controller;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.Riccati;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Designs a linear-quadratic regulator and its Kalman observer on a rotor's lowest undamped modes, x′ = A·x + B·u and
 * y = C·x, at one speed:
 *
 * <pre>
 * u = −Bᵀ·P·x̂                          Aᵀ·P + P·A − P·B·Bᵀ·P + I = 0
 * x̂′ = A·x̂ + B·u + S·Cᵀ·(y − C·x̂)      A·S + S·Aᵀ − S·Cᵀ·C·S + W = 0
 * </pre>
 *
 * The weights are identities because all is scaled by Bryson's rule: a mode to its largest allowed amplitude, a voltage to
 * the largest allowed one, and a signal to its noise. W is the covariance of the disturbances. Time is scaled so that the
 * modes are of order 1. The design ignores the higher modes; the analyses close its loop on all of them.
 */
final class LqrDesign {
    /** A mode that moves a device by less than this, against its largest amplitude, has a node there. */
    private static final double NODE = 1e-4;

    /** A mode's largest amplitude is looked for at the ends of so many pieces of the shaft. */
    private static final int SAMPLES = 200;

    private final Controller.Lqr lqr;
    private final RotorModel model;
    private final Subspace modes;
    /** For each modal coordinate: the value at which the mode has the largest allowed amplitude. */
    private final double[] allowed;

    /** Each coordinate's undamped frequency, in rad/s. */
    private final double[] frequencies;

    /** The frequency by which time is scaled, in rad/s. */
    private final double unit;

    private LqrDesign(Controller.Lqr lqr, RotorModel model) {
        this.lqr = lqr;
        this.model = model;
        modes = withPlainRigidMotions(model, UndampedModes.lowest(model, lqr.modes() / 2));
        if (modes.size() < lqr.modes()) {
            throw new DesignException(
                    lqr,
                    Code.UNCONTROLLABLE,
                    "it asks for " + lqr.modes() + " modes, and the rotor has only " + modes.size());
        }
        double[][] samples = modes.project(Port.vectors(
                model,
                Arrays.stream(Vectors.evenlySpaced(0, model.rotor().length(), SAMPLES + 1))
                        .mapToObj(Port::at)
                        .toList()));
        allowed = new double[modes.size()];
        Arrays.setAll(
                allowed,
                j -> lqr.maxDisplacement()
                        / IntStream.rangeClosed(0, SAMPLES)
                                .mapToDouble(i -> Math.hypot(samples[2 * i][j], samples[2 * i + 1][j]))
                                .max()
                                .orElseThrow());
        RealMatrix mass = modes.project(model.conservativePencil(), 2);
        RealMatrix stiffness = modes.project(model.conservativePencil(), 0);
        frequencies = new double[modes.size()];
        Arrays.setAll(frequencies, j -> Math.sqrt(Math.max(0, stiffness.getEntry(j, j) / mass.getEntry(j, j))));
        unit = model.frequencyScale();
    }

    /**
     * Any mix of a free rotor's rigid motions is a mode, and rounding picks one, but the weights depend on the mix. So they
     * become the translation and the tilt about the centre of mass.
     */
    private static Subspace withPlainRigidMotions(RotorModel model, Subspace modes) {
        RealMatrix mass = modes.project(model.conservativePencil(), 2);
        RealMatrix stiffness = modes.project(model.conservativePencil(), 0);
        double slow = Math.pow(1e-3 * model.frequencyScale(), 2);
        int rigid = 0;
        while (rigid < modes.size() && stiffness.getEntry(rigid, rigid) < slow * mass.getEntry(rigid, rigid)) {
            rigid++;
        }
        if (rigid != 4) {
            return modes;
        }
        RealMatrix ends = new Array2DRowRealMatrix(modes.project(
                Port.vectors(model, List.of(Port.at(0), Port.at(model.rotor().length())))));
        DecompositionSolver shares = new SingularValueDecomposition(ends.getSubMatrix(0, 3, 0, 3)).getSolver();
        if (!shares.isNonSingular()) {
            return modes;
        }
        Subspace plain = model.emptyBasis(model.frequencyScale());
        // The basis takes the translation out of the tilt, which leaves that about the centre of mass.
        for (double right : new double[] {1, -1}) {
            RealVector share = shares.solve(new ArrayRealVector(new double[] {1, 0, right, 0}));
            double[] motion = new double[model.size()];
            for (int j = 0; j < rigid; j++) {
                Vectors.addScaled(share.getEntry(j), modes.vector(j), motion);
            }
            plain.add(motion);
        }
        for (int j = rigid; j < modes.size(); j += 2) {
            plain.add(modes.vector(j));
        }
        return plain;
    }

    /** The law from the sensors' signals to the actuators' voltages. The bias of every magnet on the rotor softens it, also of one that this controller does not drive. */
    static StateSpace of(
            Controller.Lqr lqr,
            RotorModel model,
            List<SensorModel> sensors,
            List<ActuatorModel> actuators,
            List<ActuatorModel> allActuators) {
        return new LqrDesign(lqr, model).design(sensors, actuators, allActuators);
    }

    private StateSpace design(
            List<SensorModel> sensors, List<ActuatorModel> actuators, List<ActuatorModel> allActuators) {
        int m = modes.size();
        Pencil pencil = model.pencilInTime(lqr.speed(), 0, unit);
        RealMatrix stiffness = modes.project(pencil, 0);
        for (ActuatorModel actuator : allActuators) {
            stiffness = stiffness.subtract(reach(List.of(actuator.port()))
                    .preMultiply(reach(List.of(actuator.port())).transpose())
                    .scalarMultiply(actuator.pull()));
        }
        // A mode's velocity is scaled by its frequency. A rigid motion has none, and takes that of the magnets' pull,
        // or at least a hundredth of the unit.
        RealMatrix inverseMass = MatrixUtils.inverse(modes.project(pencil, 2), 0);
        RealMatrix restoring = inverseMass.multiply(stiffness);
        double[] pace = new double[m];
        Arrays.setAll(
                pace,
                j -> Math.max(
                        frequencies[j],
                        Math.max(
                                Math.sqrt(Math.abs(restoring.getEntry(j, j))),
                                frequencies[j] > 1e-3 * unit ? 0 : 1e-2 * unit)));
        double[] sizes = new double[2 * m];
        Arrays.setAll(sizes, j -> allowed[j % m] * (j < m ? 1 : pace[j - m]));
        RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(sizes);
        RealMatrix unscale = MatrixUtils.createRealDiagonalMatrix(
                Arrays.stream(sizes).map(size -> 1 / size).toArray());

        RealMatrix plant = new Array2DRowRealMatrix(2 * m, 2 * m);
        plant.setSubMatrix(MatrixUtils.createRealIdentityMatrix(m).getData(), 0, m);
        plant.setSubMatrix(restoring.scalarMultiply(-1).getData(), m, 0);
        plant.setSubMatrix(
                inverseMass
                        .multiply(modes.project(pencil, 1))
                        .scalarMultiply(-1)
                        .getData(),
                m,
                m);
        RealMatrix a = unscale.multiply(plant).multiply(scale).scalarMultiply(1 / unit);

        RealMatrix acting =
                requireReach(actuators.stream().map(ActuatorModel::port).toList(), Code.UNCONTROLLABLE, "actuator");
        RealMatrix input = new Array2DRowRealMatrix(2 * m, acting.getRowDimension());
        input.setSubMatrix(
                inverseMass
                        .multiply(acting.transpose())
                        .multiply(
                                diagonal(actuators.size(), i -> actuators.get(i).gain() * lqr.maxVoltage() / unit))
                        .getData(),
                m,
                0);
        RealMatrix b = unscale.multiply(input);

        RealMatrix sensing =
                requireReach(sensors.stream().map(SensorModel::port).toList(), Code.UNOBSERVABLE, "sensor");
        RealMatrix output = new Array2DRowRealMatrix(sensing.getRowDimension(), 2 * m);
        output.setSubMatrix(sensing.getData(), 0, 0);
        RealMatrix signals = output.multiply(scale);
        RealMatrix perNoise = diagonal(
                sensors.size(),
                i -> 1
                        / Math.max(
                                1e-300,
                                lqr.sensorNoise() * signals.getRowVector(2 * i).getNorm()));
        RealMatrix c = perNoise.multiply(signals);

        RealMatrix feedback =
                b.transpose().multiply(riccati(a, b, MatrixUtils.createRealIdentityMatrix(2 * m), Code.UNCONTROLLABLE));
        // The disturbance on each mode is the force that would hold it at its largest amplitude.
        RealMatrix disturbance = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, 2 * m)
                .mapToDouble(j -> j < m ? 0 : Math.pow(pace[j - m] / unit, 2))
                .toArray());
        RealMatrix observer = riccati(a.transpose(), c.transpose(), disturbance, Code.UNOBSERVABLE)
                .multiply(c.transpose());
        StateSpace direct = StateSpace.zero(0, 2 * sensors.size(), 2 * actuators.size());
        return new StateSpace(
                direct.inputs(),
                a.subtract(b.multiply(feedback))
                        .subtract(observer.multiply(c))
                        .scalarMultiply(unit)
                        .getData(),
                observer.multiply(perNoise).scalarMultiply(unit).getData(),
                feedback.scalarMultiply(-lqr.maxVoltage()).getData(),
                direct.d(),
                direct.e());
    }

    /** A diagonal matrix with each value twice, for x and y. */
    private static RealMatrix diagonal(int pairs, IntToDoubleFunction value) {
        return MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, 2 * pairs)
                .mapToDouble(i -> value.applyAsDouble(i / 2))
                .toArray());
    }

    /** How each mode moves each port, by rows. */
    private RealMatrix reach(List<Port> ports) {
        return new Array2DRowRealMatrix(modes.project(Port.vectors(model, ports)));
    }

    private RealMatrix requireReach(List<Port> ports, Code code, String device) {
        RealMatrix reach = reach(ports);
        for (int j = 0; j < modes.size(); j += 2) {
            int mode = j;
            boolean felt = frequencies[j] < 1e-3 * unit
                    || IntStream.range(0, ports.size())
                            .anyMatch(i -> Math.hypot(reach.getEntry(2 * i, mode), reach.getEntry(2 * i + 1, mode))
                                            * allowed[mode]
                                    > NODE * lqr.maxDisplacement() * weight(ports.get(i)));
            if (!felt) {
                throw new DesignException(
                        lqr,
                        code,
                        "modes " + (j + 1) + " and " + (j + 2) + ", at "
                                + DisplayUnits.DEFAULT.format(Measure.FREQUENCY, frequencies[j])
                                + ", have a node at every " + device
                                + "; move one, add one, or design for fewer modes");
            }
        }
        return reach;
    }

    /** What a port reads, roughly, for a motion of unit amplitude. */
    private double weight(Port port) {
        return port.taps().stream()
                .mapToDouble(tap -> Math.abs(tap.displacement())
                        + Math.abs(tap.tilt()) / model.rotor().length())
                .max()
                .orElse(0);
    }

    private RealMatrix riccati(RealMatrix a, RealMatrix b, RealMatrix q, Code code) {
        return Riccati.solve(a, b, q)
                .orElseThrow(() -> new DesignException(
                        lqr,
                        code,
                        "the " + lqr.modes() + " modes are " + code
                                + " with these devices, or the weights are too extreme: the Riccati equation"
                                + " has no stabilising solution"));
    }
}
