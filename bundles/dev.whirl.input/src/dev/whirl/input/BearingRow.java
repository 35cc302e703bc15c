package dev.whirl.input;

import dev.whirl.input.json.Si;
import java.util.List;
import java.util.function.Function;

/** The coefficients of a bearing, seal or support at one speed. */
public record BearingRow(
        @Si("rad_s") double speed,
        @Si("n_m") Coefficients stiffness,
        @Si("n_s_m") Coefficients damping,
        @Si("kg") Coefficients mass) {
    /** Between the rows of a table by Fritsch and Carlson's monotone cubics (PCHIP), and beyond them along the end slopes. */
    static BearingRow interpolate(List<BearingRow> table, double speed) {
        Pchip curve = new Pchip(table.stream().mapToDouble(BearingRow::speed).toArray(), speed);
        Function<Function<BearingRow, Coefficients>, Coefficients> matrix = part -> new Coefficients(
                curve.of(i -> part.apply(table.get(i)).xx()),
                curve.of(i -> part.apply(table.get(i)).xy()),
                curve.of(i -> part.apply(table.get(i)).yx()),
                curve.of(i -> part.apply(table.get(i)).yy()));
        return new BearingRow(
                speed,
                matrix.apply(BearingRow::stiffness),
                matrix.apply(BearingRow::damping),
                matrix.apply(BearingRow::mass));
    }

    public boolean isZero() {
        return stiffness.isZero() && damping.isZero() && mass.isZero();
    }

    public boolean isIsotropic() {
        return stiffness.isIsotropic() && damping.isIsotropic() && mass.isIsotropic();
    }
}
