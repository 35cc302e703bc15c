package dev.whirl.input;

import dev.whirl.input.json.Si;

/** The coefficients of a bearing, seal or support at one speed. */
public record BearingRow(
        @Si("rad_s") double speed,
        @Si("n_m") Coefficients stiffness,
        @Si("n_s_m") Coefficients damping,
        @Si("kg") Coefficients mass) {
    public boolean isZero() {
        return stiffness.isZero() && damping.isZero() && mass.isZero();
    }

    public boolean isIsotropic() {
        return stiffness.isIsotropic() && damping.isIsotropic() && mass.isIsotropic();
    }
}
