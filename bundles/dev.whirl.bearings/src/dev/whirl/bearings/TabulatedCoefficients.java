package dev.whirl.bearings;

import dev.whirl.input.BearingRow;
import dev.whirl.input.Coefficients;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Coefficients that are given against speed, and hold for any whirl frequency. Between the rows they follow monotone
 * cubics (PCHIP; Fritsch and Carlson, 1980), and beyond them the end slopes.
 */
final class TabulatedCoefficients implements BearingCoefficients {

    private record Interval(int left, Pchip curves) {}

    private final List<BearingRow> table;

    /** Some that were used lately. Threads may overwrite each other's, which only costs time. */
    private final @Nullable Interval[] recent = new Interval[16];

    /** The speeds of the rows rise. A single row holds at every speed. */
    TabulatedCoefficients(List<BearingRow> table) {
        this.table = table;
    }

    @Override
    public BearingRow at(double speed, double whirlFrequency) {
        if (table.size() == 1) {
            BearingRow only = table.get(0);
            return new BearingRow(speed, only.stiffness(), only.damping(), only.mass());
        }
        int left = 0;
        for (int right = table.size() - 1; right - left > 1; ) {
            int middle = (left + right) / 2;
            if (table.get(middle).speed() <= speed) {
                left = middle;
            } else {
                right = middle;
            }
        }
        Interval interval = recent[left % recent.length];
        if (interval == null || interval.left != left) {
            interval = new Interval(left, curvesFrom(left));
            recent[left % recent.length] = interval;
        }
        return row(speed, interval.curves.at(speed));
    }

    private Pchip curvesFrom(int left) {
        int first = Math.max(0, left - 1);
        double[] knots = new double[Math.min(table.size(), left + 3) - first];
        double[][] values = new double[knots.length][];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = table.get(first + i).speed();
            values[i] = values(table.get(first + i));
        }
        return new Pchip(knots, values, left - first);
    }

    @Override
    public double[] knots() {
        return table.size() < 2
                ? new double[0]
                : table.stream().mapToDouble(BearingRow::speed).toArray();
    }

    private static double[] values(BearingRow row) {
        return new double[] {
            row.stiffness().xx(),
            row.stiffness().xy(),
            row.stiffness().yx(),
            row.stiffness().yy(),
            row.damping().xx(),
            row.damping().xy(),
            row.damping().yx(),
            row.damping().yy(),
            row.mass().xx(),
            row.mass().xy(),
            row.mass().yx(),
            row.mass().yy()
        };
    }

    private static BearingRow row(double speed, double[] v) {
        return new BearingRow(
                speed,
                new Coefficients(v[0], v[1], v[2], v[3]),
                new Coefficients(v[4], v[5], v[6], v[7]),
                new Coefficients(v[8], v[9], v[10], v[11]));
    }
}
