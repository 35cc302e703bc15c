package dev.whirl.fe;

import dev.whirl.input.Lamina;
import dev.whirl.input.Laminate;
import dev.whirl.input.Tube;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * An independent check of the laminate theories: three-dimensional elasticity of an endless laminated tube. A helical
 * wave with one period round the tube reduces it to a problem in the radius, solved with finite elements.
 */
final class ElasticTube {
    private static final int SLICES = 40;

    private ElasticTube() {}

    /** The lowest frequency of a wave. The sign of the wavenumber is the hand of its helix. */
    static double frequency(Tube tube, double wavenumber) {
        Laminate stack = tube.laminates().get(0);
        double inner = tube.innerDiameter().start() / 2;
        double step = (tube.outerDiameter().start() / 2 - inner) / SLICES;
        int size = 3 * (SLICES + 1);
        RealMatrix stiffness = new Array2DRowRealMatrix(size, size);
        RealMatrix mass = new Array2DRowRealMatrix(size, size);
        for (int slice = 0; slice < SLICES; slice++) {
            Laminate.Ply ply = stack.plies().get(slice * stack.plies().size() / SLICES);
            Lamina lamina = stack.laminaOf(ply).orElseThrow();
            double r = inner + (slice + 0.5) * step;
            RealMatrix strain = toFibres(ply.angle()).multiply(strains(r, step, wavenumber));
            RealMatrix element = strain.transpose().multiply(moduli(lamina)).multiply(strain);
            for (int i = 0; i < 6; i++) {
                mass.addToEntry(3 * slice + i, 3 * slice + i, lamina.density() * r * step / 2);
                for (int j = 0; j < 6; j++) {
                    stiffness.addToEntry(3 * slice + i, 3 * slice + j, element.getEntry(i, j) * r * step);
                }
            }
        }
        DecompositionSolver solver = new LUDecomposition(stiffness).getSolver();
        RealVector x = new ArrayRealVector(size, 0);
        x.setEntry(0, 1);
        double squared = 0;
        for (int i = 0; i < 30; i++) {
            RealVector next = solver.solve(mass.operate(x));
            squared = x.getNorm() / next.getNorm();
            x = next.unitVector();
        }
        return Math.sqrt(squared);
    }

    /** The strains zz, θθ, rr, θr, zr, zθ for u_r = U cos(θ + kz), u_θ = V sin(θ + kz) and u_z = W sin(θ + kz). */
    private static RealMatrix strains(double r, double step, double k) {
        RealMatrix b = new Array2DRowRealMatrix(6, 6);
        for (int node = 0; node < 2; node++) {
            double slope = (2 * node - 1) / step;
            b.setColumn(3 * node, new double[] {0, 0.5 / r, slope, -0.5 / r, -0.5 * k, 0});
            b.setColumn(3 * node + 1, new double[] {0, 0.5 / r, 0, slope - 0.5 / r, 0, 0.5 * k});
            b.setColumn(3 * node + 2, new double[] {0.5 * k, 0, 0, 0, slope, 0.5 / r});
        }
        return b;
    }

    private static RealMatrix toFibres(double angle) {
        double c = Math.cos(angle);
        double s = Math.sin(angle);
        return new Array2DRowRealMatrix(new double[][] {
            {c * c, s * s, 0, 0, 0, s * c},
            {s * s, c * c, 0, 0, 0, -s * c},
            {0, 0, 1, 0, 0, 0},
            {0, 0, 0, c, -s, 0},
            {0, 0, 0, s, c, 0},
            {-2 * s * c, 2 * s * c, 0, 0, 0, c * c - s * s}
        });
    }

    /** A transversely isotropic ply. */
    private static RealMatrix moduli(Lamina lamina) {
        RealMatrix compliance = MatrixUtils.createRealDiagonalMatrix(new double[] {
            1 / lamina.e1(), 1 / lamina.e2(), 1 / lamina.e2(), 1 / lamina.g23(), 1 / lamina.g13(), 1 / lamina.g12()
        });
        for (int i = 1; i <= 2; i++) {
            compliance.setEntry(0, i, -lamina.nu12() / lamina.e1());
            compliance.setEntry(i, 0, -lamina.nu12() / lamina.e1());
            compliance.setEntry(i, 3 - i, 1 / lamina.e2() - 0.5 / lamina.g23());
        }
        return new LUDecomposition(compliance, 0).getSolver().getInverse();
    }
}
