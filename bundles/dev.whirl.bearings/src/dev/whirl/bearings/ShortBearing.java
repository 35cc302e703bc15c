package dev.whirl.bearings;

import dev.whirl.input.BearingRow;
import dev.whirl.input.Coefficients;
import java.util.stream.DoubleStream;

/**
 * The short plain bearing with a π film (Ocvirk, 1952): the oil is laminar, has one viscosity μ and no inertia, flows
 * only along the axis, and carries no tension. At the speed Ω and the eccentricity ratio ε, a bearing of diameter D, width
 * L and radial clearance c carries
 *
 * <p>W = μ·Ω·D·L³·ε·√(π²(1 − ε²) + 16ε²) / (8c²(1 − ε²)²).
 *
 * <p>Its coefficients are K = (W/c)·h·a(ε) and C = W/(c·Ω)·h·b(ε), where h = [π²(1 − ε²) + 16ε²]^(−3/2), and the matrices
 * a and b are those of Friswell, Penny, Garvey and Lees (2010). They do not depend on the whirl frequency.
 *
 * @param diameter D, in m
 * @param width L, in m
 * @param clearance c, in m
 * @param viscosity μ, in Pa·s
 * @param load W, in N, along −y
 */
record ShortBearing(double diameter, double width, double clearance, double viscosity, double load)
        implements FilmModel {
    /** Nearer the wall than this a real film gives way to contact. The coefficients of slower speeds are held at it. */
    private static final double HIGHEST_RATIO = 0.95;

    /** So many halvings find the eccentricity ratio to round-off. */
    private static final int HALVINGS = 60;

    private static final double PI2 = Math.PI * Math.PI;

    private record Steady(double clearance, double eccentricityRatio, BearingRow row) implements Solution {
        /** The journal lies ahead of the load by the attitude angle φ, with tan φ = π·√(1 − ε²)/(4ε). */
        @Override
        public double[] equilibrium() {
            double ratio = eccentricityRatio;
            double attitude = Math.atan2(Math.PI * Math.sqrt(1 - ratio * ratio), 4 * ratio);
            return new double[] {clearance * ratio * Math.sin(attitude), -clearance * ratio * Math.cos(attitude)};
        }

        @Override
        public BearingRow coefficients(double whirlFrequency) {
            return row;
        }
    }

    @Override
    public Solution solve(double speed) {
        double ratio = ratioAt(speed);
        return new Steady(clearance, ratio, coefficients(speed, ratio));
    }

    /** The speed at which the journal runs at an eccentricity ratio. */
    private double speedAt(double ratio) {
        double rest = 1 - ratio * ratio;
        return 8
                * load
                * clearance
                * clearance
                * rest
                * rest
                / (viscosity * diameter * width * width * width * ratio * Math.sqrt(PI2 * rest + 16 * ratio * ratio));
    }

    private double ratioAt(double speed) {
        double low = 0;
        double high = HIGHEST_RATIO;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (speedAt(middle) > speed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    @Override
    public double[] knots() {
        return DoubleStream.of(HIGHEST_RATIO, 0.85, 0.75, 0.6, 0.45, 0.3, 0.15, 0.05, 1e-2, 1e-4)
                .map(this::speedAt)
                .toArray();
    }

    private BearingRow coefficients(double speed, double e) {
        double e2 = e * e;
        double rest = 1 - e2;
        double root = e * Math.sqrt(rest);
        double k = load / clearance / Math.pow(PI2 * rest + 16 * e2, 1.5);
        double c = k / speedAt(e);
        double mixed = PI2 * (1 + 2 * e2) - 16 * e2;
        return new BearingRow(
                speed,
                new Coefficients(
                        k * 4 * (PI2 * (2 - e2) + 16 * e2),
                        k * Math.PI * (PI2 * rest * rest - 16 * e2 * e2) / root,
                        -k * Math.PI * (PI2 * rest * (1 + 2 * e2) + 32 * e2 * (1 + e2)) / root,
                        k * 4 * (PI2 * (1 + 2 * e2) + 32 * e2 * (1 + e2) / rest)),
                new Coefficients(
                        c * 2 * Math.PI * rest * mixed / root,
                        -c * 8 * mixed,
                        -c * 8 * mixed,
                        c * 2 * Math.PI * (PI2 * rest * rest + 48 * e2) / root),
                Coefficients.ZERO);
    }
}
