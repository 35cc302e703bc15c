package dev.whirl.exporters.mat;

import dev.whirl.exporters.plant.Signal;
import dev.whirl.numerics.Feedback;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Struct;

/** The equations as E·x' = A·x + B·u and y = C·x. The states are the unknowns, their rates and those of a feedback. */
final class DescriptorSystem {
    /** A pivot that keeps less of its own mass than this has lost its digits. */
    private static final double LEAST_PIVOT = 1e-10;

    private final Equations equations;
    private final int size;
    private final int order;
    private final SparseMatrix a;
    private final SparseMatrix b;
    private final SparseMatrix c;
    private final List<Signal> inputs;
    private final List<Signal> outputs;
    private final List<String> states;

    DescriptorSystem(Equations equations, Feedback feedback, Rows rows, List<Signal> inputs, List<Signal> outputs) {
        this.equations = equations;
        this.inputs = inputs;
        this.outputs = outputs;
        size = equations.mass().rows();
        order = 2 * size + feedback.law().states();
        states = Stream.of(
                        rows.names().stream(),
                        rows.names().stream().map(name -> name + "_rate"),
                        IntStream.rangeClosed(1, feedback.law().states()).mapToObj(i -> "controller.state" + i))
                .flatMap(names -> names)
                .toList();
        a = new SparseMatrix(order, order);
        for (int i = 0; i < size; i++) {
            a.add(i, size + i, 1);
        }
        a.add(size, 0, -1, equations.stiffness());
        a.add(size, 0, -equations.speed(), equations.circulatory());
        a.add(size, size, -1, equations.damping());
        a.add(size, size, -equations.speed(), equations.gyroscopic());
        close(feedback);
        double[] one = {1};
        b = new SparseMatrix(order, inputs.size());
        for (int i = 0; i < inputs.size(); i++) {
            b.addOuter(size, i, 1, inputs.get(i).weights(), one);
        }
        c = new SparseMatrix(outputs.size(), order);
        for (int i = 0; i < outputs.size(); i++) {
            c.addOuter(i, 0, 1, one, outputs.get(i).weights());
        }
    }

    private void close(Feedback feedback) {
        StateSpace law = feedback.law();
        double[][] sensors = feedback.sensors();
        for (int i = 0; i < feedback.loads().length; i++) {
            double[] load = feedback.loads()[i];
            a.addOuter(size, 2 * size, 1, load, law.c()[i]);
            for (int j = 0; j < sensors.length; j++) {
                a.addOuter(size, 0, law.d()[i][j], load, sensors[j]);
                a.addOuter(size, size, law.e()[i][j], load, sensors[j]);
            }
        }
        double[] one = {1};
        for (int i = 0; i < law.states(); i++) {
            a.addOuter(2 * size + i, 2 * size, 1, one, law.a()[i]);
            for (int j = 0; j < sensors.length; j++) {
                a.addOuter(2 * size + i, 0, law.b()[i][j], one, sensors[j]);
            }
        }
    }

    /** With the sparse E and A. */
    Struct descriptor() {
        SparseMatrix e = new SparseMatrix(order, order);
        e.add(size, size, 1, equations.mass());
        IntStream.range(0, order).filter(i -> i < size || i >= 2 * size).forEach(i -> e.add(i, i, 1));
        return struct(new MatSparse(a), b.dense()).set("E", new MatSparse(e));
    }

    /** Solved for x', unless the mass is singular. */
    Optional<Struct> standard() {
        double[][] denseA = a.dense();
        double[][] denseB = b.dense();
        return divideByMass(List.of(denseA, denseB))
                ? Optional.of(struct(MatArrays.dense(denseA, order), denseB))
                : Optional.empty();
    }

    /**
     * Gauss's elimination on the rows of the forces. It skips the zeros outside the band, and a mass needs no pivoting.
     */
    private boolean divideByMass(List<double[][]> sides) {
        double[][] mass = equations.mass().dense();
        double[] diagonal =
                IntStream.range(0, size).mapToDouble(i -> mass[i][i]).toArray();
        for (int k = 0; k < size; k++) {
            if (!(mass[k][k] > LEAST_PIVOT * Math.abs(diagonal[k]))) {
                return false;
            }
            for (int i = k + 1; i < size; i++) {
                double factor = -mass[i][k] / mass[k][k];
                if (factor != 0) {
                    Vectors.addScaled(factor, mass[k], mass[i]);
                    for (double[][] side : sides) {
                        Vectors.addScaled(factor, side[size + k], side[size + i]);
                    }
                }
            }
        }
        for (double[][] side : sides) {
            for (int k = size - 1; k >= 0; k--) {
                for (int j = k + 1; j < size; j++) {
                    if (mass[k][j] != 0) {
                        Vectors.addScaled(-mass[k][j], side[size + j], side[size + k]);
                    }
                }
                Vectors.scale(1 / mass[k][k], side[size + k]);
            }
        }
        return true;
    }

    private Struct struct(Array dynamics, double[][] input) {
        return Mat5.newStruct()
                .set("A", dynamics)
                .set("B", MatArrays.dense(input, inputs.size()))
                .set("C", MatArrays.dense(c.dense(), order))
                .set("D", MatArrays.dense(new double[outputs.size()][inputs.size()], inputs.size()))
                .set("inputs", MatArrays.texts(inputs.stream().map(Signal::name).toList()))
                .set(
                        "outputs",
                        MatArrays.texts(outputs.stream().map(Signal::name).toList()))
                .set("states", MatArrays.texts(states));
    }
}
