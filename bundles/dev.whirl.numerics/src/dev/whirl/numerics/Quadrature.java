package dev.whirl.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A quadrature rule on the interval from 0 to 1. */
public final class Quadrature {
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    private final double[] points;
    private final double[] weights;

    private Quadrature(int order, double... edges) {
        GaussIntegrator rule = GAUSS.legendre(order);
        points = new double[order * (edges.length - 1)];
        weights = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double start = edges[i / order];
            double half = (edges[i / order + 1] - start) / 2;
            points[i] = start + half * (1 + rule.getPoint(i % order));
            weights[i] = half * rule.getWeight(i % order);
        }
    }

    /** Gauss-Legendre, exact for polynomials of a degree below twice the order. */
    public static Quadrature gauss(int order) {
        return new Quadrature(order, 0, 1);
    }

    /**
     * Gauss-Legendre on panels that shrink geometrically towards both ends. It suits powers of s or of 1 - s, which
     * are singular at an end for a small exponent and steep there for a large one.
     */
    public static Quadrature clustered(int order) {
        int panels = 14;
        double[] edges = new double[2 * panels + 1];
        for (int i = 1; i <= panels; i++) {
            edges[i] = 0.5 * Math.pow(0.35, panels - i);
        }
        for (int i = 0; i < panels; i++) {
            edges[2 * panels - i] = 1 - edges[i];
        }
        return new Quadrature(order, edges);
    }

    public int size() {
        return points.length;
    }

    public double point(int index) {
        return points[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public double integrate(DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            sum += weights[i] * function.applyAsDouble(points[i]);
        }
        return sum;
    }
}
