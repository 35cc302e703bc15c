package dev.whirl.testing.reference;

/** A root s of a motion exp(s·t), and whether a list of modes has to show it. */
public record Root(Phasor value, Listing listing) {
    /** Whether a root is a mode. */
    public enum Listing {
        REQUIRED,
        /** It lies at the edge of what counts as a mode. */
        OPTIONAL,
        FORBIDDEN
    }

    public double frequency() {
        return value.im();
    }

    public double dampingRatio() {
        return -value.re() / value.abs();
    }

    public double logDec() {
        return -2 * Math.PI * value.re() / value.im();
    }
}
