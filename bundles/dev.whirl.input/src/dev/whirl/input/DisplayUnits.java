package dev.whirl.input;

import java.math.BigDecimal;
import java.math.MathContext;

/** The units that a design is mostly written in. Tables and messages use them; the engines never do. */
public record DisplayUnits(Length length, Speed speed) {
    public static final DisplayUnits DEFAULT = new DisplayUnits(Length.M, Speed.RPM);

    /** The unit of positions. Inches bring the other US customary units along. */
    public enum Length {
        M,
        MM,
        IN
    }

    /** The unit of speeds of rotation. */
    public enum Speed {
        RPM,
        HZ,
        RAD_S
    }

    public Measure.Unit unit(Measure measure) {
        if ((measure == Measure.SPEED || measure == Measure.FREQUENCY) && speed == Speed.RAD_S) {
            return new Measure.Unit("rad/s", 1);
        }
        if (measure == Measure.SPEED && speed == Speed.HZ) {
            return unit(Measure.FREQUENCY);
        }
        return (measure == Measure.POSITION && length == Length.MM ? Measure.SIZE : measure).in(length == Length.IN);
    }

    /** An SI value with its unit, for a sentence. */
    public String format(Measure measure, double value) {
        Measure.Unit unit = unit(measure);
        return (number(unit.of(value), 6) + " " + unit.symbol()).strip();
    }

    /** Likewise, to four digits. */
    public String brief(Measure measure, double value) {
        Measure.Unit unit = unit(measure);
        return (number(unit.of(value), 4) + " " + unit.symbol()).strip();
    }

    /** A number to so many significant digits, without trailing zeros, whatever the locale. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded = rounded(value, digits).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return value == 0 || (exponent >= -4 && exponent < 6)
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** The exact decimal of a double has some fifty digits, and is slow to round. It is needed only near a tie. */
    private static BigDecimal rounded(double value, int digits) {
        double scale = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
        double scaled = Math.abs(value) * Math.pow(10, scale);
        boolean clear = digits >= 1
                && digits <= 12
                && scaled > Math.pow(10, digits - 1.0)
                && scaled < Math.pow(10, digits)
                && Math.abs(scaled - Math.rint(scaled)) < 0.49;
        return clear
                ? BigDecimal.valueOf((long) Math.copySign(Math.rint(scaled), value), (int) scale)
                : new BigDecimal(value).round(new MathContext(digits));
    }
}
