package dev.whirl.fe;

import dev.whirl.input.Coefficients;
import org.apache.commons.math3.complex.Complex;

/** The ellipse that a point traces: its position is the real part of (x, y)·exp(iωt). */
public record Orbit(Complex x, Complex y) {
    public static final Orbit ZERO = new Orbit(Complex.ZERO, Complex.ZERO);

    /** A forward circle that starts at an angle from x towards y, in rad. */
    public static Orbit forward(double radius, double phase) {
        Complex x = new Complex(radius * Math.cos(phase), radius * Math.sin(phase));
        return new Orbit(x, x.multiply(Complex.I.negate()));
    }

    /** Likewise, a backward one. */
    public static Orbit backward(double radius, double phase) {
        Orbit forward = forward(radius, phase);
        return new Orbit(forward.x.conjugate(), forward.y.conjugate());
    }

    /** The radius of the part that circles with the spin. */
    public double forward() {
        return x.add(y.multiply(Complex.I)).abs() / 2;
    }

    /** The radius of the part that circles against the spin. */
    public double backward() {
        return x.subtract(y.multiply(Complex.I)).abs() / 2;
    }

    /** The semi-major axis: the largest distance from the centre. */
    public double major() {
        return forward() + backward();
    }

    /** The motion along a direction at an angle from x towards y, in rad. */
    public Complex along(double angle) {
        return x.multiply(Math.cos(angle)).add(y.multiply(Math.sin(angle)));
    }

    public Orbit plus(Orbit other) {
        return new Orbit(x.add(other.x), y.add(other.y));
    }

    public Orbit minus(Orbit other) {
        return new Orbit(x.subtract(other.x), y.subtract(other.y));
    }

    public Orbit times(double factor) {
        return new Orbit(x.multiply(factor), y.multiply(factor));
    }

    public Orbit times(Complex factor) {
        return new Orbit(x.multiply(factor), y.multiply(factor));
    }

    /** A bearing's coefficients applied to this motion. */
    public Orbit times(Coefficients matrix) {
        return new Orbit(
                x.multiply(matrix.xx()).add(y.multiply(matrix.xy())),
                x.multiply(matrix.yx()).add(y.multiply(matrix.yy())));
    }
}
