package dev.whirl.analysis;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A 1 m steel beam and a Jeffcott rotor, with the constants that their closed forms need. */
final class Beams {
    static final double DIAMETER = 0.05;
    static final double MASS = 7850 * Math.PI / 4 * DIAMETER * DIAMETER;
    static final double EI = 210e9 * Math.PI / 64 * Math.pow(DIAMETER, 4);
    /** Times (βL)², an Euler-Bernoulli frequency. */
    static final double UNIT = Math.sqrt(EI / MASS);

    static final String PINS = "pin left at 0 m  pin right at 1 m";
    static final double DISK = 20;
    static final double SPRING = 48 * EI;
    static final double JEFFCOTT = Math.sqrt(SPRING / DISK);

    private Beams() {}

    /** The rotor "r". Its material has the given extra properties. */
    static String beam(String theory, String damping, String parts) {
        return "material m { young = 210 GPa  poisson = 0.3  density = 7850 kg/m^3 " + damping
                + " }\nrotor r { shaft { beam = " + theory
                + "  tube t { length = 1 m  outer_diameter = 50 mm  material = m } }\n" + parts + " }\n";
    }

    /** A point mass in the middle of a massless beam on pins. */
    static String jeffcott(String damping, String parts) {
        return beam(
                        "euler_bernoulli",
                        damping,
                        PINS + " disk d at 0.5 m { mass = 20 kg  eccentricity = 0.1 mm } " + parts)
                .replace("7850", "0");
    }

    /** The roots of a complex polynomial, whose coefficients are given from the constant one up. */
    static List<Complex> roots(Complex... coefficients) {
        return List.of(new DurandKerner().of(coefficients));
    }

    /** Durand and Kerner's iteration. */
    private static final class DurandKerner {
        Complex[] of(Complex[] c) {
            int n = c.length - 1;
            double radius = Math.pow(c[0].divide(c[n]).abs(), 1.0 / n);
            Complex[] roots = new Complex[n];
            Arrays.setAll(roots, i -> new Complex(0.4, 0.9).pow(i + 1).multiply(radius));
            for (int round = 0; round < 200; round++) {
                for (int i = 0; i < n; i++) {
                    Complex value = Complex.ZERO;
                    Complex divisor = c[n];
                    for (int k = n; k >= 0; k--) {
                        value = value.multiply(roots[i]).add(c[k]);
                    }
                    for (int j = 0; j < n; j++) {
                        divisor = j == i ? divisor : divisor.multiply(roots[i].subtract(roots[j]));
                    }
                    roots[i] = roots[i].subtract(value.divide(divisor));
                }
            }
            return roots;
        }
    }
}
