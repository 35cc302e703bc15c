package dev.whirl.exporters.calculix;

import dev.whirl.input.Grading;
import dev.whirl.input.Lamina;
import dev.whirl.input.Laminate;
import dev.whirl.input.Material;
import dev.whirl.input.WallMaterial;
import dev.whirl.numerics.Quadrature;
import dev.whirl.numerics.Vectors;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The material of some elements.
 *
 * @param angle that of the fibres from the shaft's axis, towards the spin
 * @param cone the angle of the ply's surface from the axis, in a taper
 */
record Solid(Lamina lamina, double angle, double cone) {
    /** What stands for a density of zero, which CalculiX's eigen-solver cannot take. */
    static final double LEAST_DENSITY = 1e-6;

    /** The Poisson's ratio across the fibres where the moduli imply one that no solid can have. */
    private static final double FALLBACK_POISSON = 0.3;

    private static final Quadrature ACROSS_A_CELL = Quadrature.clustered(3);

    /** The pairs of axes of the six strains, in CalculiX's order. */
    private static final int[][] STRAINS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

    /** A band's material between two shares of the tube's length. A grading is averaged over that volume. */
    static Solid of(Band band, double start, double end, double length) {
        WallMaterial wall = band.layer().material();
        if (wall instanceof Laminate stack) {
            Laminate.Ply ply = stack.plies().get(band.ply());
            return new Solid(
                    stack.laminaOf(ply).orElseThrow(),
                    ply.angle(),
                    Math.atan2(band.radius(0.5, 1) - band.radius(0.5, 0), length));
        }
        return new Solid(
                Lamina.of(wall instanceof Grading grading ? mean(grading, band, start, end) : (Material) wall), 0, 0);
    }

    private static Material mean(Grading grading, Band band, double start, double end) {
        boolean axial = grading.direction() == Grading.Direction.AXIAL;
        double[] sums = new double[4];
        for (int i = 0; i < ACROSS_A_CELL.size(); i++) {
            double t = ACROSS_A_CELL.point(i);
            double volume = ACROSS_A_CELL.weight(i) * (axial ? 1 : band.radius(t, 0.5));
            Material here = grading.at(band.from() + t * (band.to() - band.from()), start + t * (end - start));
            Vectors.addScaled(volume, new double[] {1, here.young(), here.shear(), here.density()}, sums);
        }
        return new Material(
                grading.name(), grading.origin(), sums[1] / sums[0], sums[2] / sums[0], sums[3] / sums[0], 0, 0, 0);
    }

    private double impliedPoisson() {
        return lamina.e2() / (2 * lamina.g23()) - 1;
    }

    /** Whether the material is stable as a transversely isotropic one, and not so near incompressible that it locks. */
    boolean isConsistent() {
        return 1 - impliedPoisson() - 2 * lamina.nu12() * lamina.nu12() * lamina.e2() / lamina.e1() > 1e-3;
    }

    private boolean isIsotropic() {
        return isConsistent()
                && lamina.e1() == lamina.e2()
                && lamina.g12() == lamina.g13()
                && lamina.g12() == lamina.g23()
                && lamina.nu12() == impliedPoisson();
    }

    /** The modulus for a strain along the shaft, with all other stresses zero. */
    double axialModulus() {
        return 1 / inverse(moduli()).getEntry(2, 2);
    }

    /** The modulus for a shear in the plane of the wall, with all other stresses zero. */
    double shearModulus() {
        return 1 / inverse(moduli()).getEntry(5, 5);
    }

    private static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, 0).getSolver().getInverse();
    }

    /** The stiffness in the radial, hoop and axial directions. */
    private RealMatrix moduli() {
        RealMatrix compliance = MatrixUtils.createRealDiagonalMatrix(new double[] {
            1 / lamina.e1(), 1 / lamina.e2(), 1 / lamina.e2(), 1 / lamina.g12(), 1 / lamina.g13(), 1 / lamina.g23()
        });
        double limit = FALLBACK_POISSON * Math.sqrt(lamina.e1() / lamina.e2());
        double along = isConsistent() ? lamina.nu12() : Math.max(-limit, Math.min(limit, lamina.nu12()));
        double across = isConsistent() ? impliedPoisson() : FALLBACK_POISSON;
        for (int i = 1; i <= 2; i++) {
            compliance.setEntry(0, i, -along / lamina.e1());
            compliance.setEntry(i, 0, -along / lamina.e1());
            compliance.setEntry(i, 3 - i, -across / lamina.e2());
        }
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double[][] axes = {
            {cos * Math.sin(cone), sin, cos * Math.cos(cone)},
            {sin * Math.sin(cone), -cos, sin * Math.cos(cone)},
            {Math.cos(cone), 0, -Math.sin(cone)}
        };
        // The ply's engineering strains in terms of the tube's.
        RealMatrix turn = MatrixUtils.createRealMatrix(6, 6);
        for (int i = 0; i < 6; i++) {
            double[] a = axes[STRAINS[i][0]];
            double[] b = axes[STRAINS[i][1]];
            for (int j = 0; j < 6; j++) {
                int[] pair = STRAINS[j];
                turn.setEntry(i, j, (a[pair[0]] * b[pair[1]] + a[pair[1]] * b[pair[0]]) * (i < 3 ? 0.5 : 1));
            }
        }
        return turn.transpose().multiply(inverse(compliance)).multiply(turn);
    }

    /** Defines this material, and gives it to the set of elements of the same name. */
    void write(Deck deck, String set) {
        deck.line("*MATERIAL, NAME=" + set);
        if (isIsotropic()) {
            deck.line("*ELASTIC");
            deck.numbers(lamina.e1(), lamina.nu12());
        } else {
            RealMatrix moduli = moduli();
            deck.line("*ELASTIC, TYPE=ANISO");
            DoubleStream upperTriangle =
                    IntStream.range(0, 6).boxed().flatMapToDouble(j -> Arrays.stream(moduli.getColumn(j), 0, j + 1));
            // The last number is the temperature.
            deck.numbers(DoubleStream.concat(upperTriangle, DoubleStream.of(0)).toArray());
        }
        deck.line("*DENSITY");
        deck.numbers(Math.max(LEAST_DENSITY, lamina.density()));
        deck.line("*SOLID SECTION, ELSET=" + set + ", MATERIAL=" + set + (isIsotropic() ? "" : ", ORIENTATION=WALL"));
    }
}
