package dev.whirl.testing.reference;

/** A complex number. */
public record Phasor(double re, double im) {
    public static final Phasor ZERO = new Phasor(0, 0);

    public static Phasor polar(double size, double angle) {
        return new Phasor(size * Math.cos(angle), size * Math.sin(angle));
    }

    public Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    public Phasor minus(Phasor other) {
        return new Phasor(re - other.re, im - other.im);
    }

    public Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Phasor times(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    public Phasor over(Phasor other) {
        return times(other.conjugate()).times(1 / (other.re * other.re + other.im * other.im));
    }

    public Phasor conjugate() {
        return new Phasor(re, -im);
    }

    /** This number times i. */
    public Phasor turned() {
        return new Phasor(-im, re);
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    Phasor sqrt() {
        return polar(Math.sqrt(abs()), Math.atan2(im, re) / 2);
    }

    /** The semi-major axis of the ellipse that two amplitudes at right angles trace. */
    public static double major(Phasor x, Phasor y) {
        return (x.plus(y.turned()).abs() + x.minus(y.turned()).abs()) / 2;
    }
}
