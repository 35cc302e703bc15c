package dev.whirl.dsl.units;

import java.util.function.BinaryOperator;

/**
 * The two meanings of {@code 1/min}. As a speed of rotation it counts revolutions, as on a nameplate. Anywhere else it
 * is a plain rate, so that the textbook's ω = 2π·n, v = π·d·n and T = 1/n hold as they are written. A value starts as
 * a speed with an implied revolution, and loses it in the operation that makes it something else.
 */
final class PerMinute {
    static final Quantity TURN = new Quantity(2 * Math.PI, Dimension.ANGLE, 1);

    /** Takes 3.1416 and 6.283 for π and 2π, but not 3.14, which may be a gear ratio. */
    private static final double NEAR_PI = 1e-4;

    private PerMinute() {}

    /** The value without its implied revolutions. */
    static Quantity asRate(Quantity value) {
        return value.impliedTurns() == 0 ? value : value.over(TURN.power(value.impliedTurns()));
    }

    /** A product or a quotient. */
    static Quantity scaled(Quantity left, Quantity right, BinaryOperator<Quantity> operation) {
        Quantity result = operation.apply(left, right);
        if (result.impliedTurns() == 0) {
            return result;
        }
        Quantity other = left.impliedTurns() == 0 ? left : right;
        if (isStatedSpeed(other)) {
            return result.withImpliedTurns(0);
        }
        boolean converts = other.dimension().equals(Dimension.NONE)
                && (isNear(other.value(), Math.PI, result) || isNear(other.value(), 2 * Math.PI, result));
        return converts ? asRate(result) : settled(result);
    }

    /** A speed, or a power of one, keeps its revolutions. */
    static Quantity settled(Quantity value) {
        double turns = value.impliedTurns();
        return turns > 0 && value.dimension().equals(new Dimension(0, 0, -turns, 0, turns)) ? value : asRate(value);
    }

    /** A value that is added to or compared with another, which tells whether both are speeds. */
    static Quantity beside(Quantity value, Quantity other) {
        if (other.impliedTurns() == value.impliedTurns()) {
            return value;
        }
        return isStatedSpeed(other) ? value.withImpliedTurns(0) : asRate(value);
    }

    private static boolean isStatedSpeed(Quantity value) {
        Dimension dimension = value.dimension();
        return value.impliedTurns() == 0
                && dimension.angle() != 0
                && dimension.equals(new Dimension(0, 0, -dimension.angle(), 0, dimension.angle()));
    }

    private static boolean isNear(double factor, double base, Quantity result) {
        return Math.abs(Math.abs(factor) / Math.pow(base, result.impliedTurns()) - 1) < NEAR_PI;
    }
}
