package dev.whirl.exporters.mat;

import dev.whirl.fe.Interpolation;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.fe.Shaft;
import dev.whirl.input.Part;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Struct;

/**
 * What each unknown of a model is.
 *
 * @param nodes the positions of the nodes
 */
record Rows(double[] nodes, List<Row> rows) {
    /**
     * One unknown.
     *
     * @param number that of its node or element, from 1; 0 for a support
     */
    record Row(String name, String kind, String axis, int number, double position) {}

    static final List<String> AXES = List.of("x", "y");

    static Rows of(RotorModel model) {
        Shaft shaft = model.shaft();

        DoubleStream.Builder positions = DoubleStream.builder();
        for (Mesh.Span span : model.mesh().spans()) {
            for (int i = 0; i < span.elements(); i++) {

                positions.add(shaft.stationAt(span.start() + span.length() * i / span.elements()));
            }
        }
        double[] nodes = positions.add(model.rotor().length()).build().toArray();

        // In this motion a probe at a node reads the number of its unknown, or 0 if that is held.
        double[] numbers =
                IntStream.rangeClosed(1, model.size()).asDoubleStream().toArray();
        SortedMap<Integer, Row> rows = new TreeMap<>();
        ToIntFunction<Interpolation> first = probe -> (int) Math.round(probe.read(numbers, 0)) - 1;
        for (int node = 1; node <= nodes.length; node++) {
            double z = nodes[node - 1];
            put(rows, first.applyAsInt(shaft.displacement(z)), "node" + node, "displacement", node, z);
            put(rows, first.applyAsInt(shaft.tilt(z)), "node" + node, "tilt", node, z);
        }
        for (Part.Pedestal pedestal : model.rotor().parts(Part.Pedestal.class)) {
            put(
                    rows,
                    first.applyAsInt(shaft.pedestal(pedestal.name())),
                    pedestal.name(),
                    "support",
                    0,
                    pedestal.position());
        }
        for (int element = 1; element < nodes.length; element++) {
            double z = (nodes[element - 1] + nodes[element]) / 2;
            put(rows, first.applyAsInt(shaft.innerShear(element - 1, 0)), "element" + element, "shear", element, z);
            put(
                    rows,
                    first.applyAsInt(shaft.innerShear(element - 1, 1)),
                    "element" + element,
                    "shear_slope",
                    element,
                    z);
        }
        if (rows.size() != model.size() || rows.lastKey() != model.size() - 1) {
            throw new IllegalStateException("the model has unknowns of a kind that the export does not know");
        }
        return new Rows(nodes, List.copyOf(rows.values()));
    }

    private static void put(Map<Integer, Row> rows, int first, String owner, String kind, int number, double position) {
        for (int axis = 0; axis < 2 && first >= 0; axis++) {
            rows.put(
                    first + axis,
                    new Row(owner + "." + kind + "_" + AXES.get(axis), kind, AXES.get(axis), number, position));
        }
    }

    List<String> names() {
        return rows.stream().map(Row::name).toList();
    }

    Struct toMat() {
        return Mat5.newStruct()
                .set("name", MatArrays.texts(names()))
                .set("kind", MatArrays.texts(rows.stream().map(Row::kind).toList()))
                .set("axis", MatArrays.texts(rows.stream().map(Row::axis).toList()))
                .set(
                        "number",
                        MatArrays.column(rows.stream().mapToDouble(Row::number).toArray()))
                .set(
                        "z",
                        MatArrays.column(
                                rows.stream().mapToDouble(Row::position).toArray()));
    }
}
