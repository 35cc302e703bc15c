package dev.whirl.fe;

import dev.whirl.numerics.Vectors;

/**
 * The shape functions of the shaft element in one plane, at one point. The unknowns are the displacement w and the tilt
 * ψ of the left node, two inner shear strains, and w and ψ of the right node.
 *
 * <p>The displacement is cubic, the tilt quadratic and the shear strain γ = w' - ψ linear. The nodal functions are the
 * exact static ones, so the element cannot lock; the inner ones raise the convergence of frequencies to h⁴.
 *
 * <p>Strains are given in terms of four deformations, which no rigid motion changes: the change of tilt, the chord's
 * slope less the mean tilt, and the two inner unknowns.
 */
record ShapeFunctions(double[] displacement, double[] tilt, double[] curvature, double[] shearStrain) {
    static final int UNKNOWNS = 6;
    /** The index of the right node's displacement. Its tilt follows. */
    static final int RIGHT_NODE = 4;

    static final int DEFORMATIONS = 4;

    /** The deformations in terms of the unknowns. */
    static double[][] deformations(double h) {
        return new double[][] {
            {0, -1, 0, 0, 0, 1}, {-1 / h, -0.5, 0, 0, 1 / h, -0.5}, {0, 0, 1, 0, 0, 0}, {0, 0, 0, 1, 0, 0}
        };
    }

    /**
     * Evaluates the functions at a share t of an element of length h.
     *
     * @param shearShare the share of shear in the element's deflection under a transverse force, Φ/(1 + Φ)
     */
    static ShapeFunctions at(double t, double h, double shearShare) {
        double[] shearStrain = {0, shearShare, 1, 2 * t - 1};
        double[] shearDeflection = {0, shearShare * t, t, t * t - t};
        // The parabolic part of the tilt. It is sized so that the slope ψ + γ integrates to the difference of the
        // nodes' displacements.
        double[] bubble = {0, 6 * (1 - shearShare), -6, 0};
        double[] curvature = {1 / h, 0, 0, 0};
        Vectors.addScaled((1 - 2 * t) / h, bubble, curvature);
        double[] displacement = {1, h * (t - t * t / 2), 0, 0, 0, h * t * t / 2};
        double[] tilt = {0, 1 - t, 0, 0, 0, t};
        double[][] deformations = deformations(h);
        for (int i = 0; i < DEFORMATIONS; i++) {
            Vectors.addScaled(bubble[i] * t * (1 - t), deformations[i], tilt);
            Vectors.addScaled(
                    h * (bubble[i] * t * t * (0.5 - t / 3) + shearDeflection[i]), deformations[i], displacement);
        }
        return new ShapeFunctions(displacement, tilt, curvature, shearStrain);
    }
}
