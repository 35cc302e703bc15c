package dev.whirl.exporters.fmu;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.exporters.plant.Signal;
import dev.whirl.fe.Load;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.SolverException;
import dev.whirl.numerics.Subspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes model.h, which has all the numbers of one rotor. */
final class ModelHeader {
    private static final int NUMBERS_IN_A_LINE = 4;

    private final ReducedRotor rotor;
    private final StringBuilder text = new StringBuilder();

    private ModelHeader(ReducedRotor rotor) {
        this.rotor = rotor;
    }

    /** The header, all but its GUID. */
    static String of(ReducedRotor rotor) {
        ModelHeader header = new ModelHeader(rotor);
        List<BearingCurve> curves = BearingCurve.of(rotor.model().rotor());
        header.constants(curves.size());
        header.matrices();
        header.signals("input", "load", "INPUTS", rotor.inputs());
        header.signals("output", "reading", "OUTPUTS", rotor.outputs());
        header.bearings(curves);
        return header.text.toString();
    }

    /** A name with only what is safe in a C identifier, a string, a format and a file's name. */
    static String plain(String name) {
        return name.substring(0, Math.min(name.length(), 64)).replaceAll("[^A-Za-z0-9_]", "_");
    }

    /** The prefix of the functions, and the name of the binary. */
    static String identifier(Rotor rotor) {
        return "whirl_" + plain(rotor.name());
    }

    private void constants(int bearings) {
        text.append("/* A reduced model of a rotor, written by Whirl. All values are SI. */\n");
        define("MODEL_PREFIX", identifier(rotor.model().rotor()) + "_");
        define("SIZE", rotor.basis().size());
        define("INPUTS", rotor.inputs().size());
        define("OUTPUTS", rotor.outputs().size());
        define("BEARINGS", bearings);
        define("IS_HELD", rotor.held() ? 1 : 0);
        define("START_SPEED", rotor.speed());
        define("TOP_SPEED", rotor.topSpeed());
        define("FIRST_FREQUENCY", rotor.firstFrequency());
        define("DEFAULT_STEP", rotor.step());
    }

    private void define(String name, Object value) {
        text.append("#define ").append(name).append(' ').append(value).append('\n');
    }

    private void matrices() {
        RotorModel model = rotor.model();
        Subspace basis = rotor.basis();
        array("At rest, with the magnets' pull.", "stiffness[SIZE][SIZE]", rows(rotor.stiffness()));
        array("At rest.", "damping[SIZE][SIZE]", rows(rotor.atRest(1)));
        array("At rest.", "mass[SIZE][SIZE]", rows(rotor.atRest(2)));
        array(
                "It gives the gyroscopic matrix.",
                "polar_inertia[SIZE][SIZE]",
                rows(basis.project(model.polarInertia())));
        array(
                "The share of the damping that spins, and gives the circulatory stiffness.",
                "viscous[SIZE][SIZE]",
                rows(basis.project(model.viscous())));
        array("The loss factors times their stiffness.", "loss[SIZE][SIZE]", rows(rotor.loss()));
        ComplexVector unbalance = Load.unbalance(model).vector();
        array("The real and the imaginary part, at 1 rad/s.", "unbalance[2][SIZE]", rows(basis.project(new double[][] {
            unbalance.re(), unbalance.im()
        })));
        array(
                "For a gravity of 1 m/s^2.",
                "weight[SIZE]",
                row(basis.project(Load.gravity(model, 1).vector().re())));
    }

    private void signals(String kind, String weights, String count, List<Signal> signals) {
        array(
                "In the order of modelDescription.xml.",
                kind + "_" + weights + "[" + count + "][SIZE]",
                rows(rotor.basis().project(signals.stream().map(Signal::weights).toArray(double[][]::new))));
        text.append("\n/* 1 and 2 mark x and y of a device that has only one direction, which spins. */\n")
                .append("static const int " + kind + "_spins[" + count + "] = ")
                .append(signals.stream()
                        .map(signal -> Integer.toString(signal.spin().code))
                        .collect(Collectors.joining(", ", "{", "};\n")));
    }

    private void bearings(List<BearingCurve> curves) {
        List<String> bearings = new ArrayList<>();
        List<String> pieces = new ArrayList<>();
        for (BearingCurve curve : curves) {
            int first = pieces.size();
            curve.pieces()
                    .forEach(piece ->
                            pieces.add("{" + piece.from() + ", " + piece.to() + ", " + rows(piece.change()) + "}"));
            double[] knots = BearingCoefficients.of(curve.bearing()).knots();
            bearings.add("{\"" + plain(curve.bearing().name()) + "\", " + knots[0] + ", " + knots[knots.length - 1]
                    + ", " + first + ", " + (pieces.size() - 1) + ", "
                    + rows(rotor.basis().project(curve.motion(rotor.model()))) + "}");
        }
        // C has no empty arrays.
        if (curves.isEmpty()) {
            bearings.add("{\"\", 0, 0, 0, 0, {{0}}}");
            pieces.add("{0, 1, {{0}}}");
        }
        text.append("""

            /* The bearings that change with the speed, the speeds at which they are known, and the motion across them. */
            static const struct {
                const char *name;
                double from, to;
                int first_piece, last_piece;
                double motion[2][SIZE];
            } bearings[] = {
            """).append(String.join(",\n", bearings)).append("};\n");
        text.append("""

            /* At four speeds, the change from rest in xx, xy, yx and yy of the stiffness, the damping and the mass. */
            static const struct {
                double from, to, change[4][12];
            } pieces[] = {
            """).append(String.join(",\n", pieces)).append("};\n");
    }

    private void array(String comment, String declaration, String values) {
        text.append("\n/* " + comment + " */\nstatic const double " + declaration + " = " + values + ";\n");
    }

    private static String rows(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0)
                ? "{{0}}"
                : Arrays.stream(rows).map(ModelHeader::row).collect(Collectors.joining(",\n    ", "{\n    ", "}"));
    }

    private static String row(double[] values) {
        StringBuilder row = new StringBuilder("{");
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new SolverException("its equations have a coefficient that is not finite");
            }
            row.append(i == 0 ? "" : i % NUMBERS_IN_A_LINE == 0 ? ",\n     " : ", ")
                    .append(values[i]);
        }
        return row.append('}').toString();
    }
}
