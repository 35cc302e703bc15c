package dev.whirl.dsl.units;

import dev.whirl.dsl.Words;
import dev.whirl.input.Code;
import dev.whirl.model.Operator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The operators and functions of expressions, with their rules for dimensions. */
public final class Arithmetic {
    private static final Map<String, UnaryOperator<Quantity>> UNARY = new TreeMap<>();
    private static final List<String> OTHERS = List.of("min", "max", "pow", "atan2", "hypot");

    static {
        UNARY.put("sqrt", x -> x.power(0.5));
        UNARY.put("cbrt", x -> x.power(1.0 / 3).with(Math.cbrt(x.value())));
        UNARY.put("abs", x -> x.with(Math.abs(x.value())));
        Map.<String, DoubleUnaryOperator>of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan)
                .forEach((name, function) -> UNARY.put(
                        name,
                        x -> Quantity.number(function.applyAsDouble(
                                x.dimension().equals(Dimension.ANGLE) ? x.value() : plain(name, x)))));
        Map.<String, DoubleUnaryOperator>of("asin", Math::asin, "acos", Math::acos, "atan", Math::atan)
                .forEach((name, function) ->
                        UNARY.put(name, x -> new Quantity(function.applyAsDouble(plain(name, x)), Dimension.ANGLE)));
        Map.<String, DoubleUnaryOperator>of(
                        "exp",
                        Math::exp,
                        "ln",
                        Math::log,
                        "log",
                        Math::log,
                        "log10",
                        Math::log10,
                        "sinh",
                        Math::sinh,
                        "cosh",
                        Math::cosh,
                        "tanh",
                        Math::tanh,
                        "floor",
                        Math::floor,
                        "ceil",
                        Math::ceil,
                        "round",
                        x -> Math.floor(x + 0.5))
                .forEach((name, function) ->
                        UNARY.put(name, x -> Quantity.number(function.applyAsDouble(plain(name, x)))));
    }

    private Arithmetic() {}

    public static List<String> functions() {
        return Stream.concat(UNARY.keySet().stream(), OTHERS.stream()).toList();
    }

    static Quantity apply(Operator operator, Quantity left, Quantity right) {
        return switch (operator) {
            case PLUS -> joined("add", left, right, Double::sum);
            case MINUS -> joined("subtract", left, right, (a, b) -> a - b);
            case TIMES -> PerMinute.scaled(left, right, Quantity::times);
            case DIVIDE -> PerMinute.scaled(left, right, Quantity::over);
            case POWER -> PerMinute.settled(left.power(plain("an exponent", right)));
        };
    }

    static Quantity call(String name, List<Quantity> arguments) {
        if (!functions().contains(name)) {
            throw new EvaluationException(
                    Code.UNKNOWN_NAME, "unknown function '" + name + "'" + Words.didYouMean(name, functions()));
        }
        Quantity first = arguments.get(0);
        if (name.equals("min") || name.equals("max")) {
            return arguments.stream()
                    .reduce(first, (a, b) -> joined("compare", a, b, name.equals("min") ? Math::min : Math::max));
        }
        UnaryOperator<Quantity> unary = UNARY.get(name);
        int wanted = unary != null ? 1 : 2;
        if (arguments.size() != wanted) {
            throw new EvaluationException(
                    Code.BAD_EXPRESSION,
                    name + " takes " + (wanted == 1 ? "1 argument" : "2 arguments") + ", not " + arguments.size());
        }
        if (unary != null) {
            return unary.apply(first);
        }
        Quantity second = arguments.get(1);
        return switch (name) {
            case "pow" -> apply(Operator.POWER, first, second);
            case "atan2" ->
                new Quantity(joined("compare", first, second, Math::atan2).value(), Dimension.ANGLE);
            default -> joined("combine", first, second, Math::hypot);
        };
    }

    private static Quantity joined(String verb, Quantity left, Quantity right, DoubleBinaryOperator operation) {
        if (!left.dimension().fits(right.dimension())) {
            throw new EvaluationException(
                    Code.WRONG_DIMENSION,
                    "cannot " + verb + " " + left.dimension().describe() + " and "
                            + right.dimension().describe());
        }
        Quantity first = PerMinute.beside(left, right);
        return first.with(operation.applyAsDouble(
                first.value(), PerMinute.beside(right, left).value()));
    }

    private static double plain(String user, Quantity value) {
        if (!value.dimension().equals(Dimension.NONE)) {
            throw new EvaluationException(
                    Code.WRONG_DIMENSION,
                    user + " needs a plain number, not " + value.dimension().describe());
        }
        return value.value();
    }
}
