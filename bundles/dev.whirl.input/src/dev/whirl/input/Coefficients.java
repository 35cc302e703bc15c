package dev.whirl.input;

import dev.whirl.input.json.Omissible;

/** A 2 by 2 matrix of a bearing: {@code xy} is the force in x for a motion in y. */
public record Coefficients(
        double xx, @Omissible double xy, @Omissible double yx, double yy) {
    public static final Coefficients ZERO = isotropic(0);

    public static Coefficients isotropic(double value) {
        return new Coefficients(value, 0, 0, value);
    }

    public double symmetricPart() {
        return (xy + yx) / 2;
    }

    /** The skew part. In a stiffness, a positive one feeds forward whirl. */
    public double skewPart() {
        return (xy - yx) / 2;
    }

    /** The smaller principal value of the symmetric part. */
    public double weakest() {
        double strongest = strongest();
        return strongest > 0 ? (xx * yy - symmetricPart() * symmetricPart()) / strongest : xx + yy - strongest;
    }

    /** The larger principal value of the symmetric part. */
    public double strongest() {
        return (xx + yy) / 2 + Math.hypot((xx - yy) / 2, symmetricPart());
    }

    public boolean isZero() {
        return xx == 0 && xy == 0 && yx == 0 && yy == 0;
    }

    public boolean isIsotropic() {
        return xx == yy && symmetricPart() == 0;
    }
}
