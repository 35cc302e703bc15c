package dev.whirl.solvers.modes;

import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.Subspace;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A rotor's reduced matrices, for a state that is the coordinates and Lᵀ times their rates, where LLᵀ is the symmetric part of the mass M.
 *
 * @param toMomentum LᵀM⁻¹
 * @param toRate L⁻ᵀ
 */
public record FirstOrder(double[][] stiffness, double[][] damping, double[][] toMomentum, double[][] toRate) {
    public static FirstOrder of(Subspace basis, Pencil pencil) {
        int m = basis.size();
        RealMatrix mass = basis.project(pencil, 2);
        // A trace of mass gives a massless motion a very high frequency in place of none.
        double trace = 1e-13 * mass.getTrace();
        RealMatrix floor = MatrixUtils.createRealIdentityMatrix(m).scalarMultiply(trace);
        RealMatrix symmetric = mass.add(mass.transpose()).scalarMultiply(0.5).add(floor);
        double[][] inverse = Matrices.inverse(
                new CholeskyDecomposition(symmetric, 1e-9, 0).getL().getData());
        double[][] toRate = Matrices.transposed(inverse, m);
        double[][] skew = Matrices.product(
                Matrices.product(inverse, mass.subtract(mass.transpose()).getData(), m), toRate, m);
        // Such a motion alone is also damped critically, or a cross-coupling would feed it.
        RealMatrix massless =
                new Array2DRowRealMatrix(Matrices.product(toRate, inverse, m), false).scalarMultiply(trace);
        RealMatrix damping =
                basis.project(pencil, 1).add(massless.multiply(massless).scalarMultiply(2 * Math.sqrt(trace)));
        return new FirstOrder(
                basis.project(pencil, 0).getData(),
                damping.getData(),
                Matrices.product(Matrices.inverse(Matrices.identityPlus(0.5, skew)), inverse, m),
                toRate);
    }
}
