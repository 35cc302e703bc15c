package dev.whirl.dsl.units;

import dev.whirl.dsl.scoping.Names;
import dev.whirl.input.Code;
import dev.whirl.model.BinaryOperation;
import dev.whirl.model.Expression;
import dev.whirl.model.FunctionCall;
import dev.whirl.model.Negation;
import dev.whirl.model.NumberLiteral;
import dev.whirl.model.Operator;
import dev.whirl.model.Requirement;
import dev.whirl.model.RotorPackage;
import dev.whirl.model.Value;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The value of a number with its unit, where that depends on its place: which pound, and whether a hyphen subtracts. */
final class Literals {
    private Literals() {}

    static Optional<Quantity> value(NumberLiteral literal, Evaluator evaluator) {
        if (literal.getDigits() == null) {
            return Optional.empty();
        }
        Quantity number = Quantity.number(Double.parseDouble(literal.getDigits().replace('−', '-')));
        String unit = Objects.requireNonNullElse(literal.getUnit(), "1");
        if (Hyphens.subtracts(
                unit, isFactor(literal), name -> named(name, literal).isPresent())) {
            return difference(number, unit, literal, evaluator);
        }
        List<Quantity> readings = Units.readings(unit);
        return Optional.of(number.times(
                readings.size() == 1
                        ? readings.get(0)
                        : Units.parse(unit, wanted(literal, evaluator).orElse(null))));
    }

    /** The scanner knows the names of its own file only, so it takes {@code 5 kg-m} for a unit if m is imported. */
    private static Optional<Quantity> difference(
            Quantity number, String unit, NumberLiteral literal, Evaluator evaluator) {
        List<String> words = Hyphens.words(unit);
        boolean subtracted = literal.eContainer() instanceof Negation
                || (literal.eContainer() instanceof BinaryOperation operation
                        && operation.getOperator() == Operator.MINUS
                        && literal.equals(operation.getRight()));
        if (!unit.matches("\\p{L}+.\\p{L}+\\d?") || isFactor(literal) || subtracted) {
            throw new EvaluationException(
                    Code.AMBIGUOUS_UNIT,
                    "'" + unit + "' is a unit, but '" + words.get(1) + "' is also an imported name; write the unit with"
                            + " *, or put spaces round the minus");
        }
        Quantity first = number.times(Units.parse(words.get(0)));
        return named(words.get(1), literal)
                .flatMap(evaluator::valueOf)
                .map(second -> Arithmetic.apply(Operator.MINUS, first, second));
    }

    private static Optional<Value> named(String name, EObject place) {
        return Names.called(name, place, RotorPackage.Literals.VALUE).stream()
                .flatMap(group -> group.get().stream())
                .map(Value.class::cast)
                .findFirst();
    }

    private static boolean isFactor(Expression expression) {
        return expression.eContainer() instanceof BinaryOperation operation && !isSum(operation);
    }

    private static boolean isSum(BinaryOperation operation) {
        return operation.getOperator() == Operator.PLUS || operation.getOperator() == Operator.MINUS;
    }

    /** The dimension that is due at a place. A wrong guess does no harm: the result then has the wrong dimension. */
    private static Optional<Dimension> wanted(Expression expression, Evaluator evaluator) {
        EObject holder = expression.eContainer();
        if (holder instanceof BinaryOperation operation) {
            boolean first = expression.equals(operation.getLeft());
            if (isSum(operation)) {
                return first ? wanted(operation, evaluator) : dimension(operation.getLeft(), evaluator);
            }
            Expression other = first ? operation.getRight() : operation.getLeft();
            boolean scales =
                    operation.getOperator() == Operator.TIMES || (first && operation.getOperator() == Operator.DIVIDE);
            boolean plain = other instanceof NumberLiteral number ? number.getUnit() == null : other != null;
            return scales && plain ? wanted(operation, evaluator) : Optional.empty();
        }
        if (holder instanceof Negation
                || (holder instanceof FunctionCall call
                        && Set.of("min", "max", "abs").contains(String.valueOf(call.getFunction())))) {
            return wanted((Expression) holder, evaluator);
        }
        if (holder instanceof Requirement requirement && expression.equals(requirement.getRight())) {
            return dimension(requirement.getLeft(), evaluator);
        }
        return QuantityKind.of(expression.eContainingFeature())
                .filter(kind -> kind != QuantityKind.ANY)
                .map(QuantityKind::dimension);
    }

    private static Optional<Dimension> dimension(Expression expression, Evaluator evaluator) {
        return evaluator.evaluate(expression).map(Quantity::dimension);
    }
}
