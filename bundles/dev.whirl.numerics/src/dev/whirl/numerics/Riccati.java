package dev.whirl.numerics;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;

/** The algebraic Riccati equation AᵀX + XA - XBBᵀX + Q = 0, by the matrix sign function (Roberts; Byers 1987). */
public final class Riccati {
    /** The residual, relative to the size of the equation's terms. */
    private static final double TOLERANCE = 1e-6;

    private static final int MAX_ITERATIONS = 100;

    private Riccati() {}

    /** The stabilising solution, if there is one. Its residual and its closed loop have been checked. */
    public static Optional<RealMatrix> solve(RealMatrix a, RealMatrix b, RealMatrix q) {
        int n = a.getRowDimension();
        RealMatrix g = b.multiply(b.transpose());
        // Scaling X makes both off-diagonal blocks of the Hamiltonian equally large.
        double scale = g.getFrobeniusNorm() > 0 ? Math.sqrt(q.getFrobeniusNorm() / g.getFrobeniusNorm()) : 1;
        RealMatrix z = new Array2DRowRealMatrix(2 * n, 2 * n);
        z.setSubMatrix(a.getData(), 0, 0);
        z.setSubMatrix(g.scalarMultiply(-scale).getData(), 0, n);
        z.setSubMatrix(q.scalarMultiply(-1 / scale).getData(), n, 0);
        z.setSubMatrix(a.transpose().scalarMultiply(-1).getData(), n, n);
        try {
            RealMatrix projector = sign(z).add(MatrixUtils.createRealIdentityMatrix(2 * n));
            RealMatrix solved = new QRDecomposition(projector.getSubMatrix(0, 2 * n - 1, n, 2 * n - 1))
                    .getSolver()
                    .solve(projector.getSubMatrix(0, 2 * n - 1, 0, n - 1));
            RealMatrix x = solved.add(solved.transpose()).scalarMultiply(-scale / 2);
            RealMatrix linear = x.multiply(a);
            RealMatrix quadratic = x.multiply(g).multiply(x);
            double residual =
                    linear.add(linear.transpose()).subtract(quadratic).add(q).getFrobeniusNorm();
            boolean solves = residual <= TOLERANCE * (quadratic.getFrobeniusNorm() + q.getFrobeniusNorm());
            return solves
                            && ComplexEigenvalues.of(a.subtract(g.multiply(x)).getData(), new double[n][n]).stream()
                                    .allMatch(root -> root.getReal() < 0)
                    ? Optional.of(x)
                    : Optional.empty();
        } catch (SingularMatrixException e) {
            return Optional.empty();
        }
    }

    private static RealMatrix sign(RealMatrix start) {
        RealMatrix z = start;
        double change = 1;
        for (int i = 0; i < MAX_ITERATIONS && change > 1e-13; i++) {
            RealMatrix inverse = new Array2DRowRealMatrix(Matrices.inverse(z.getData()), false);
            double scale = change > 1e-3 ? Math.sqrt(inverse.getFrobeniusNorm() / z.getFrobeniusNorm()) : 1;
            RealMatrix next = z.scalarMultiply(scale / 2).add(inverse.scalarMultiply(0.5 / scale));
            change = next.subtract(z).getFrobeniusNorm() / next.getFrobeniusNorm();
            z = next;
        }
        return z;
    }
}
