package dev.whirl.fe;

import dev.whirl.input.Blade;
import dev.whirl.input.Material;
import dev.whirl.numerics.Quadrature;
import dev.whirl.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A rotating Euler-Bernoulli cantilever by the Rayleigh-Ritz method (Mazzei 2011, eqs. 4 to 18). At the distance x from the root, the
 * deflection w of a mode solves
 *
 * <pre>(EI·w'')'' − (T·w')' = ρA·(ω² + Ω²)·w   in lag, and without Ω² in flap</pre>
 *
 * where T is the centrifugal force of all that lies outboard. There is no shear, twist, Coriolis coupling or hub motion.
 *
 * <p>The trial functions span the same polynomials as the paper's, but it is their curvatures that are orthogonal: they are Legendre
 * polynomials, integrated twice. So the condition of the stiffness matrix depends on how much EI varies, and not on the number of terms.
 */
public final class BladeModel {
    /** Exact for the products of the trial functions on the widest panel, with room for the material law. */
    private static final Quadrature RULE = Quadrature.clustered(40);

    private static final Quadrature BETWEEN_POINTS = Quadrature.gauss(4);

    /** The midpoint rule on so many pieces is far more accurate than the Rayleigh quotient that it serves. */
    private static final int STRETCH_PIECES = 100;

    /**
     * An undamped mode.
     *
     * @param frequency as seen on the blade, in rad/s
     * @param logDecrement from the share of its energy that the material dissipates, which holds for light damping
     * @param shape the deflection at a share of the length, with 1 at the tip
     */
    public record Mode(double frequency, double logDecrement, DoubleUnaryOperator shape) {}

    private final Blade.Bending bending;
    private final RealMatrix mass;
    private final RealMatrix elastic;
    private final RealMatrix viscous;
    private final RealMatrix hysteretic;
    /** The stiffness that the centrifugal tension adds at 1 rad/s. */
    private final RealMatrix centrifugal;

    public BladeModel(Blade blade, Blade.Bending bending, int terms) {
        this.bending = bending;
        double[][] m = new double[terms][terms];
        double[][] k = new double[terms][terms];
        double[][] c = new double[terms][terms];
        double[][] h = new double[terms][terms];
        double[][] g = new double[terms][terms];
        double length = blade.length();
        DoubleUnaryOperator pull = s -> massPerLength(blade, s) * (blade.hubRadius() + s * length) * length;
        double tension = blade.tipMass() * (blade.hubRadius() + length);
        double outboard = 1;
        for (int i = RULE.size() - 1; i >= 0; i--) {
            double s = RULE.point(i);
            double gap = outboard - s;
            tension += gap * BETWEEN_POINTS.integrate(t -> pull.applyAsDouble(s + t * gap));
            outboard = s;
            double[][] trial = trialFunctions(s, terms);
            addOuter(RULE.weight(i) * massPerLength(blade, s) * length, trial[0], m);
            addOuter(RULE.weight(i) * tension / length, trial[1], g);
            Material material = blade.material().at(0, s);
            double stiffness =
                    RULE.weight(i) * material.young() * blade.profile().secondMoment(bending, s) / Math.pow(length, 3);
            addOuter(stiffness, trial[2], k);
            addOuter(stiffness * material.retardation(), trial[2], c);
            addOuter(stiffness * material.lossFactor(), trial[2], h);
        }
        addOuter(blade.tipMass(), trialFunctions(1, terms)[0], m);
        mass = new Array2DRowRealMatrix(m, false);
        elastic = new Array2DRowRealMatrix(k, false);
        viscous = new Array2DRowRealMatrix(c, false);
        hysteretic = new Array2DRowRealMatrix(h, false);
        centrifugal = new Array2DRowRealMatrix(g, false);
    }

    /** The blade's mass in kg, with its tip mass. */
    public static double massOf(Blade blade) {
        return blade.tipMass() + blade.length() * RULE.integrate(s -> massPerLength(blade, s));
    }

    /**
     * The blade's first frequency of stretching at rest, in rad/s, by Rayleigh's quotient on its stretch under its own
     * inertia: ω² = ∫N²/EA ds / (∫ρA·u² ds + m·u(L)²), where N is the mass outboard of s and du/ds = N/EA.
     */
    public static double stretchingFrequency(Blade blade) {
        double piece = blade.length() / STRETCH_PIECES;
        double outboard = massOf(blade);
        double stretch = 0;
        double strain = 0;
        double kinetic = 0;
        for (int i = 0; i < STRETCH_PIECES; i++) {
            double s = (i + 0.5) / STRETCH_PIECES;
            double own = massPerLength(blade, s) * piece;
            double force = outboard - own / 2;
            double longer = force
                    * piece
                    / (blade.material().at(0, s).young() * blade.profile().area(s));
            strain += force * longer;
            kinetic += own * Math.pow(stretch + longer / 2, 2);
            stretch += longer;
            outboard -= own;
        }
        return Math.sqrt(strain / (kinetic + blade.tipMass() * stretch * stretch));
    }

    private static double massPerLength(Blade blade, double s) {
        return blade.material().at(0, s).density() * blade.profile().area(s);
    }

    private static void addOuter(double factor, double[] v, double[][] matrix) {
        for (int i = 0; factor != 0 && i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] += factor * (v[i] * v[j]);
            }
        }
    }

    /** The values, slopes and curvatures of the trial functions, with respect to s. */
    private static double[][] trialFunctions(double s, int terms) {
        double x = 2 * s - 1;
        double[] legendre = new double[terms + 2];
        legendre[0] = 1;
        legendre[1] = x;
        for (int n = 1; n <= terms; n++) {
            legendre[n + 1] = ((2 * n + 1) * x * legendre[n] - n * legendre[n - 1]) / (n + 1);
        }
        double[] slopes = integrated(legendre, s);
        return new double[][] {integrated(slopes, s * s / 2), slopes, legendre};
    }

    /** Integrals from the root, by the identity (2n + 1)·P(n) = P'(n + 1) - P'(n - 1). */
    private static double[] integrated(double[] functions, double first) {
        double[] integrals = new double[functions.length - 1];
        integrals[0] = first;
        for (int n = 1; n < integrals.length; n++) {
            integrals[n] = (functions[n + 1] - functions[n - 1]) / (4 * n + 2);
        }
        return integrals;
    }

    /** All modes at a speed in rad/s, by rising frequency. */
    public List<Mode> modes(double speed) {
        RealMatrix stiffness = elastic.add(centrifugal.scalarMultiply(speed * speed));
        int terms = mass.getRowDimension();
        RealMatrix root = new CholeskyDecomposition(stiffness, 1e-12, 0).getL();
        RealMatrix inverse = new QRDecomposition(root).getSolver().getInverse();
        // The flexibility form, in which the lowest modes are the most accurate.
        RealMatrix product = inverse.multiply(mass).multiply(inverse.transpose());
        double scale = product.getTrace();
        EigenDecomposition solution =
                new EigenDecomposition(product.add(product.transpose()).scalarMultiply(0.5 / scale));
        List<Mode> modes = new ArrayList<>();
        for (int i = 0; i < terms && solution.getRealEigenvalue(i) > 0; i++) {
            // In the plane of rotation the centrifugal force also pulls the blade sideways.
            double squared =
                    1 / (scale * solution.getRealEigenvalue(i)) - (bending == Blade.Bending.LAG ? speed * speed : 0);
            double[] weights = inverse.preMultiply(solution.getEigenvector(i)).toArray();
            double tip = Vectors.dot(weights, trialFunctions(1, terms)[0]);
            double frequency = Math.sqrt(Math.max(0, squared));
            double loss = frequency * Vectors.dot(weights, viscous.operate(weights))
                    + Vectors.dot(weights, hysteretic.operate(weights));
            modes.add(new Mode(
                    frequency,
                    Math.PI * loss / (squared * Vectors.dot(weights, mass.operate(weights))),
                    s -> Vectors.dot(weights, trialFunctions(s, terms)[0]) / tip));
        }
        return modes;
    }
}
