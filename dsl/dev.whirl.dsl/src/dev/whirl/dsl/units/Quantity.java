package dev.whirl.dsl.units;

/** A value in SI units, with its dimension. */
public record Quantity(double value, Dimension dimension) {
    public static Quantity number(double value) {
        return new Quantity(value, Dimension.NONE);
    }

    public Quantity times(Quantity other) {
        return new Quantity(value * other.value, dimension.times(other.dimension));
    }

    public Quantity over(Quantity other) {
        return new Quantity(value / other.value, dimension.times(other.dimension.power(-1)));
    }

    public Quantity power(double exponent) {
        return new Quantity(Math.pow(value, exponent), dimension.power(exponent));
    }

    public Quantity with(double other) {
        return new Quantity(other, dimension);
    }
}
