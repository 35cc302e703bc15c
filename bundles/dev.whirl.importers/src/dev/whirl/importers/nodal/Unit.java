package dev.whirl.importers.nodal;

import dev.whirl.input.Taper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToIntFunction;

/** A unit in which values are written. */
record Unit(String symbol, double size) {
    static final Unit NONE = new Unit("", 1);
    static final Unit SECOND = new Unit("s", 1);
    static final Unit PER_SECOND = new Unit("s^-1", 1);
    static final Unit RPM = new Unit("rpm", Math.PI / 30);
    static final Unit DEGREE = new Unit("deg", Math.PI / 180);
    static final Unit RAD_S = new Unit("rad/s", 1);

    /** Enough to keep a mass within a millionth, and few enough to shed the noise of unit conversions. */
    private static final int DIGITS = 7;

    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * 9.80665;

    /** The units of one file. */
    record Family(
            Unit length,
            Unit mass,
            Unit inertia,
            Unit density,
            Unit modulus,
            Unit force,
            Unit stiffness,
            Unit damping,
            Unit angularStiffness,
            Unit angularDamping) {
        static Family of(boolean customary) {
            return customary
                    ? new Family(
                            new Unit("in", INCH),
                            new Unit("lbm", POUND),
                            new Unit("lbm*in^2", POUND * INCH * INCH),
                            new Unit("lbm/in^3", POUND / INCH / INCH / INCH),
                            new Unit("psi", POUND_FORCE / INCH / INCH),
                            new Unit("lbf", POUND_FORCE),
                            new Unit("lbf/in", POUND_FORCE / INCH),
                            new Unit("lbf*s/in", POUND_FORCE / INCH),
                            new Unit("lbf*in/rad", POUND_FORCE * INCH),
                            new Unit("lbf*in*s/rad", POUND_FORCE * INCH))
                    : new Family(
                            new Unit("mm", 1e-3),
                            new Unit("kg", 1),
                            new Unit("kg*m^2", 1),
                            new Unit("kg/m^3", 1),
                            new Unit("GPa", 1e9),
                            new Unit("N", 1),
                            new Unit("N/m", 1),
                            new Unit("N*s/m", 1),
                            new Unit("N*m/rad", 1),
                            new Unit("N*m*s/rad", 1));
        }
    }

    static Unit ofUnbalance(boolean customary) {
        return customary ? new Unit("oz*in", POUND / 16 * INCH) : new Unit("g*mm", 1e-6);
    }

    /** Whichever of rpm and rad/s the speeds are round in. */
    static Unit ofSpeeds(List<Double> speeds) {
        ToIntFunction<Unit> digits = unit -> speeds.stream()
                .mapToInt(speed -> unit.number(speed).precision())
                .sum();
        return digits.applyAsInt(RAD_S) < digits.applyAsInt(RPM) ? RAD_S : RPM;
    }

    /** The number that stands for an SI value. */
    BigDecimal number(double value) {
        return BigDecimal.valueOf(value)
                .divide(BigDecimal.valueOf(size), new MathContext(DIGITS))
                .stripTrailingZeros();
    }

    String write(double value) {
        return write(number(value));
    }

    String write(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        int shift = number.signum() == 0 || (exponent >= -3 && exponent < 6) ? 0 : 3 * Math.floorDiv(exponent, 3);
        String digits = number.movePointLeft(shift).stripTrailingZeros().toPlainString();
        return (digits + (shift == 0 ? "" : "e" + shift) + " " + symbol).strip();
    }

    String write(Taper taper) {
        String start = write(taper.start());
        String end = write(taper.end());
        return start.equals(end) ? start : start + " to " + end;
    }
}
