package dev.whirl.fe.section;

/** The shear factor k of a round tube (Cowper 1966). With the bore ratio m, 1/k = (7 + 20·b)/6 − (νG/E)·(1 + 8·b)/3, where b = m²/(1 + m²)². */
final class ShearFactor {
    private ShearFactor() {}

    /**
     * Cowper's factor, written so that it also holds for an orthotropic tube.
     *
     * @param boreRatio the inner radius over the outer
     * @param contraction νG/E, which is ν/(2 + 2ν) for an isotropic material
     */
    static double cowper(double boreRatio, double contraction) {
        double m2 = boreRatio * boreRatio;
        return 1 / ((7 + 20 * m2 / Math.pow(1 + m2, 2)) / 6 - contraction * poissonWeight(boreRatio));
    }

    /** How much the cross-section's Poisson distortion takes from 1/k, per unit of νG/E. */
    static double poissonWeight(double boreRatio) {
        double m2 = boreRatio * boreRatio;
        return (1 + 8 * m2 / Math.pow(1 + m2, 2)) / 3;
    }
}
