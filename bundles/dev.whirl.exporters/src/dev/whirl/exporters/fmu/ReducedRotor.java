package dev.whirl.exporters.fmu;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.control.ClosedLoop;
import dev.whirl.exporters.plant.Signal;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.Load;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SmartSpring;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.Subspace;
import dev.whirl.numerics.Term;
import dev.whirl.numerics.Vectors;
import dev.whirl.solvers.modes.Demand;
import dev.whirl.solvers.modes.MeshRefiner;
import dev.whirl.solvers.modes.ModeSolver;
import dev.whirl.solvers.modes.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A rotor without its controllers, in a basis that holds its lowest modes and the deflection under every load and
 * sensor, so that slow motions are exact.
 *
 * @param speed that at the start
 * @param topSpeed the highest that the basis is made for
 * @param reach the frequency of the fastest mode that was asked for
 * @param held whether its supports give it a static deflection to start from
 */
record ReducedRotor(
        ClosedLoop loop,
        Subspace basis,
        List<Signal> inputs,
        List<Signal> outputs,
        double speed,
        double topSpeed,
        double firstFrequency,
        double reach,
        boolean held) {
    /** The model holds every mode up to this multiple of its top speed. */
    private static final double BANDWIDTH = 3;
    /** What lies outside the basis has at least twice that frequency. */
    private static final double COVER = 0.25;
    /** The default step follows no faster mode, or a nearly rigid shaft would take hours. */
    private static final double FASTEST = 2 * Math.PI * 20e3;
    /** With so many radians in a step the integration adds a damping ratio of 4e-6. */
    private static final double STEP_PHASE = 0.5;

    /** The rotor must have no controllers. */
    static ReducedRotor of(Rotor rotor, double speed, int modes, Consumer<Diagnostic> warnings) {
        Demand demand = new Demand(modes, BANDWIDTH * speed);
        double[] speeds = {
            Math.min(speed, BearingCoefficients.lowestKnownSpeed(rotor)),
            speed == 0 ? BearingCoefficients.lowestKnownSpeed(rotor) : speed
        };
        ModeSolver solver = MeshRefiner.converge(rotor, demand, speeds, warnings);
        List<Spectrum> spectra =
                Arrays.stream(speeds).mapToObj(end -> solver.solve(end, demand)).toList();
        double first = solver.firstFrequency();
        double reach = spectra.stream()
                .flatMap(spectrum -> Stream.concat(spectrum.modes().stream(), spectrum.divergent().stream()))
                .mapToDouble(root -> root.pair().value().abs())
                .reduce(first, Math::max);
        RotorModel model = solver.model();
        Predicate<Part> places = part -> part instanceof Part.Body || part instanceof SmartSpring;
        List<Signal> inputs = Signal.inputs(solver.loop(), places);
        // Over a turn a spinning direction passes half of a vector, so its gain is twice the mean.
        inputs.stream()
                .filter(input -> input.spin() != Signal.Spin.NONE)
                .forEach(input -> Vectors.scale(2, input.weights()));
        List<Signal> outputs = Signal.outputs(model, places);
        Subspace basis = solver.basis();
        ComplexVector unbalance = Load.unbalance(model).vector();
        Stream.of(
                        unbalance.re(),
                        unbalance.im(),
                        Load.gravity(model, 1).vector().re())
                .forEach(basis::addDeflection);
        Stream.concat(inputs.stream(), outputs.stream()).map(Signal::weights).forEach(basis::addDeflection);
        double top = Math.max(speed, Math.min(reach, FASTEST) / BANDWIDTH);
        // The gyroscopic moments of a higher speed bend the modes into other shapes.
        solver.solve(top, new Demand(2, 1.5 * top));
        Pencil inertia = model.inertia(BANDWIDTH * top, top);
        boolean more = true;
        while (more) {
            more = basis.addSlowest(inertia, COVER);
        }
        boolean held = model.rigidBodyModes(List.of()) == 0
                && !model.isJointed()
                && spectra.stream().allMatch(spectrum -> spectrum.divergent().isEmpty());
        return new ReducedRotor(solver.loop(), basis, inputs, outputs, speed, top, first, reach, held);
    }

    RotorModel model() {
        return loop.model();
    }

    /** The highest frequency that the default step follows. */
    double resolved() {
        return Math.max(BANDWIDTH * speed, Math.min(reach, FASTEST));
    }

    /** The longest step of the integration: 1, 2 or 5 times a power of ten, so that it divides a master's round step. */
    double step() {
        double longest = STEP_PHASE / resolved();
        int exponent = (int) Math.floor(Math.log10(longest));
        double digit = longest / Math.pow(10, exponent);
        return Double.parseDouble((digit >= 5 ? 5 : digit >= 2 ? 2 : 1) + "e" + exponent);
    }

    /** The coefficient of a power of λ at rest, without the loss factors. */
    double[][] atRest(int power) {
        return basis.project(model().pencil(0, Hysteresis.NONE), power).getData();
    }

    /** The stiffness at rest, with the magnets' pull. */
    double[][] stiffness() {
        List<Term> others = new ArrayList<>(model().pencil(0, Hysteresis.NONE).terms());
        others.remove(Term.of(model().elastic(), 0, 1));
        double[][] sum = basis.project(new Pencil(model().pairing(), others), 0).getData();
        double[][] elastic = basis.project(model().elastic());
        // A free rotor's basis starts with its rigid motions. Their stiffness is round-off, which would make it drift.
        int rigid = model().rigidBodyModes(List.of()) == 0
                ? 0
                : model().rotor().parts(Part.Pin.class).isEmpty() ? 4 : 2;
        double[][] loads = basis.project(loop.loads());
        for (int i = 0; i < sum.length; i++) {
            for (int j = rigid; i >= rigid && j < sum.length; j++) {
                sum[i][j] += elastic[i][j];
            }
            for (int k = 0; k < loads.length; k++) {
                Vectors.addScaled(-loop.actuators().get(k / 2).pull() * loads[k][i], loads[k], sum[i]);
            }
        }
        return sum;
    }

    /** The loss factors times their stiffness: the damping that stands for them in a whirl of 1 rad/s. */
    double[][] loss() {
        return basis.project(model().pencilInTime(0, 0, 1), 1)
                .subtract(basis.project(model().pencil(0, Hysteresis.NONE), 1))
                .getData();
    }
}
