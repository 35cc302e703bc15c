package dev.whirl.importers.ross;

import dev.whirl.importers.nodal.NodalBearing;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Losses;
import dev.whirl.tables.FormatException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the stored coefficients of a bearing or seal of any class. */
final class RossBearing {
    private final Fields table;
    private final Losses losses;
    private final double[] speeds;

    private RossBearing(Fields table, Losses losses) throws FormatException {
        this.table = table;
        this.losses = losses;
        // Some classes keep the one speed of their design beside the table's list.
        double[] longest = {0};
        for (String key : List.of("frequency", "speed", "w")) {
            if (table.has(key) && table.numbers(key).length > longest.length) {
                longest = table.numbers(key);
            }
        }
        speeds = table.isGrid("kxx") ? table.numbers("speed") : longest;
    }

    static NodalBearing link(Fields table, Losses losses) throws FormatException {
        if (!table.has("kxx")) {
            throw table.error(
                    "kxx is missing; the file is cut short, or its version of ROSS did not store the coefficients of"
                            + " this class");
        }
        if (table.kind().contains("Magnetic")) {
            losses.add(
                    table.label(),
                    "a magnetic bearing becomes a table that is read at the speed of rotation, so it is right only for"
                            + " synchronous motion; a magnetic_actuator with a pid models the loop");
        }
        return new RossBearing(table, losses).link();
    }

    private NodalBearing link() throws FormatException {
        List<Coefficients> stiffness = matrix("k");
        List<Coefficients> damping = matrix("c");
        List<Coefficients> mass = matrix("m");
        Map<Double, BearingRow> rows = new TreeMap<>();
        for (int i = 0; i < speeds.length; i++) {
            if (rows.put(speeds[i], new BearingRow(speeds[i], stiffness.get(i), damping.get(i), mass.get(i))) != null) {
                throw table.error("the speed " + speeds[i] + " rad/s is listed twice");
            }
        }
        DoubleSummaryStatistics axial = Arrays.stream(column("kzz")).summaryStatistics();
        if (axial.getMin() != axial.getMax()) {
            losses.add(table.label(), "kzz changes with speed; its mean is used");
        }
        for (String key : List.of("czz", "mzz")) {
            if (Arrays.stream(column(key)).anyMatch(value -> value != 0)) {
                losses.add(table.label(), key + " is not carried over; it acts only on axial motion");
            }
        }
        return new NodalBearing(
                table.label(),
                table.node("n"),
                table.has("n_link") ? table.node("n_link") : null,
                table.kind().contains("Seal"),
                List.copyOf(rows.values()),
                axial.getAverage());
    }

    private List<Coefficients> matrix(String letter) throws FormatException {
        double[] xx = column(letter + "xx");
        double[] xy = column(letter + "xy");
        double[] yx = column(letter + "yx");
        double[] yy = table.has(letter + "yy") ? column(letter + "yy") : xx;
        return IntStream.range(0, speeds.length)
                .mapToObj(i -> new Coefficients(xx[i], xy[i], yx[i], yy[i]))
                .toList();
    }

    /** One value for each speed. */
    private double[] column(String key) throws FormatException {
        double[] values = !table.has(key) ? new double[1] : table.isGrid(key) ? synchronous(key) : table.numbers(key);
        if (values.length == 1) {
            return DoubleStream.generate(() -> values[0]).limit(speeds.length).toArray();
        }
        if (values.length != speeds.length) {
            throw table.error(key + " has " + values.length + " values, but frequency or speed has " + speeds.length);
        }
        return values;
    }

    /** Of a table against both speed and frequency of vibration, the values where the two are equal. */
    private double[] synchronous(String key) throws FormatException {
        List<double[]> grid = table.grid(key);
        if (!Arrays.equals(table.numbers("frequency"), table.numbers("speed"))
                || grid.stream().anyMatch(row -> row.length != grid.size())) {
            throw table.error(key
                    + " depends on both speed and frequency; Whirl takes that only where the two lists are the same");
        }
        losses.add(
                table.label(), "of the coefficients against speed and frequency, only the synchronous ones are kept");
        return IntStream.range(0, grid.size()).mapToDouble(i -> grid.get(i)[i]).toArray();
    }
}
