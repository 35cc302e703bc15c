package dev.whirl.dsl.units;

/**
 * A value in SI units, with its dimension.
 *
 * @param impliedTurns the power of the revolution that the value and its dimension hold although the text has none: 1
 *     for {@code 2950 1/min}, and 0 for {@code 2950 rpm}; see {@link PerMinute}
 */
public record Quantity(double value, Dimension dimension, double impliedTurns) {
    public Quantity(double value, Dimension dimension) {
        this(value, dimension, 0);
    }

    public static Quantity number(double value) {
        return new Quantity(value, Dimension.NONE);
    }

    public Quantity times(Quantity other) {
        return new Quantity(value * other.value, dimension.times(other.dimension), impliedTurns + other.impliedTurns);
    }

    public Quantity over(Quantity other) {
        return new Quantity(
                value / other.value, dimension.times(other.dimension.power(-1)), impliedTurns - other.impliedTurns);
    }

    public Quantity power(double exponent) {
        return new Quantity(
                Math.pow(value, exponent), dimension.power(exponent), impliedTurns == 0 ? 0 : impliedTurns * exponent);
    }

    public Quantity with(double other) {
        return new Quantity(other, dimension, impliedTurns);
    }

    Quantity withImpliedTurns(double turns) {
        return new Quantity(value, dimension, turns);
    }
}
