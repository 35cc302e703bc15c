package dev.whirl.input;

import dev.whirl.input.json.Si;
import java.util.List;

/** The coefficients of a bearing, seal or support at one speed. */
public record BearingRow(
        @Si("rad_s") double speed,
        @Si("n_m") Coefficients stiffness,
        @Si("n_s_m") Coefficients damping,
        @Si("kg") Coefficients mass) {
    /** Between the rows of a table by Fritsch and Carlson's monotone cubics (PCHIP), and beyond them along the end slopes. */
    static BearingRow interpolate(List<BearingRow> table, double speed) {
        if (table.size() == 1) {
            return of(speed, table.get(0).values());
        }
        int left = 0;
        for (int right = table.size() - 1; right - left > 1; ) {
            int middle = (left + right) / 2;
            if (table.get(middle).speed <= speed) {
                left = middle;
            } else {
                right = middle;
            }
        }
        int first = Math.max(0, left - 1);
        double[] knots = new double[Math.min(table.size(), left + 3) - first];
        double[][] values = new double[knots.length][];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = table.get(first + i).speed;
            values[i] = table.get(first + i).values();
        }
        return of(speed, Pchip.at(knots, values, left - first, speed));
    }

    private double[] values() {
        return new double[] {
            stiffness.xx(),
            stiffness.xy(),
            stiffness.yx(),
            stiffness.yy(),
            damping.xx(),
            damping.xy(),
            damping.yx(),
            damping.yy(),
            mass.xx(),
            mass.xy(),
            mass.yx(),
            mass.yy()
        };
    }

    private static BearingRow of(double speed, double[] v) {
        return new BearingRow(
                speed,
                new Coefficients(v[0], v[1], v[2], v[3]),
                new Coefficients(v[4], v[5], v[6], v[7]),
                new Coefficients(v[8], v[9], v[10], v[11]));
    }

    public boolean isZero() {
        return stiffness.isZero() && damping.isZero() && mass.isZero();
    }

    public boolean isIsotropic() {
        return stiffness.isIsotropic() && damping.isIsotropic() && mass.isIsotropic();
    }
}
