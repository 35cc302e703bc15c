package dev.whirl.dsl.units;

import dev.whirl.input.Code;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The powers of the base quantities. The angle is one of them, so that a speed of rotation can be told from a rate,
 * but it is loose: mass times speed squared is a stiffness.
 */
public record Dimension(double mass, double length, double time, double current, double angle, double temperature) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, 0, 1);

    public Dimension(double mass, double length, double time, double current, double angle) {
        this(mass, length, time, current, angle, 0);
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass,
                length + other.length,
                time + other.time,
                current + other.current,
                angle + other.angle,
                temperature + other.temperature);
    }

    public Dimension power(double exponent) {
        // Rounding lets the cube root of a volume be a length, and adding zero turns -0 into 0.
        DoubleUnaryOperator scaled = power -> {
            if (power != 0 && !(Math.abs(power * exponent) < 1e6)) {
                throw new EvaluationException(
                        Code.BAD_EXPRESSION,
                        "the power of a value with a unit must be of a usual size, and cannot depend on a result");
            }
            return power == 0 ? 0 : Math.rint(power * exponent * 720_720) / 720_720 + 0.0;
        };
        return new Dimension(
                scaled.applyAsDouble(mass),
                scaled.applyAsDouble(length),
                scaled.applyAsDouble(time),
                scaled.applyAsDouble(current),
                scaled.applyAsDouble(angle),
                scaled.applyAsDouble(temperature));
    }

    /** Whether values of both may be added, or stand for each other. A bare angle is not a plain number. */
    public boolean fits(Dimension other) {
        return withoutAngle().equals(other.withoutAngle())
                && (angle == other.angle || !withoutAngle().equals(NONE));
    }

    private Dimension withoutAngle() {
        return new Dimension(mass, length, time, current, 0, temperature);
    }

    /** Such as "a length", or the base units where the dimension has no name. */
    public String describe() {
        return Arrays.stream(QuantityKind.values())
                .filter(kind -> kind != QuantityKind.ANY && kind.dimension().fits(this))
                .map(QuantityKind::description)
                .findFirst()
                .orElseGet(() -> "a value in " + baseUnits());
    }

    public String baseUnits() {
        String[] symbols = {"kg", "m", "s", "A", "rad", "K"};
        double[] powers = powers();
        return IntStream.range(0, symbols.length)
                .filter(i -> powers[i] != 0)
                .mapToObj(i -> symbols[i]
                        + (powers[i] == 1
                                ? ""
                                : "^"
                                        + BigDecimal.valueOf(powers[i])
                                                .stripTrailingZeros()
                                                .toPlainString()))
                .collect(Collectors.joining("*"));
    }

    /** The form that Java would generate takes 20 ms to link, at the start of every command. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that && Arrays.equals(powers(), that.powers());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(powers());
    }

    private double[] powers() {
        return new double[] {mass, length, time, current, angle, temperature};
    }
}
