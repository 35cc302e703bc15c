package dev.whirl.input.check;

import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Element;
import dev.whirl.input.Measure;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects what the checks find. NaN stands for a value that has already been reported as wrong, so no check fires on
 * it, and one mistake gives one message.
 */
final class Findings {
    private final DisplayUnits units;
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    Findings(DisplayUnits units) {
        this.units = units;
    }

    List<Diagnostic> all() {
        return List.copyOf(diagnostics);
    }

    String show(Measure measure, double value) {
        return units.format(measure, value);
    }

    void error(Element about, @Nullable String property, Code code, String message) {
        add(Diagnostic.Severity.ERROR, about, property, code, message);
    }

    void warning(Element about, @Nullable String property, Code code, String message) {
        add(Diagnostic.Severity.WARNING, about, property, code, message);
    }

    private void add(
            Diagnostic.Severity severity, Element about, @Nullable String property, Code code, String message) {
        diagnostics.add(new Diagnostic(severity, code, message, about.origin(), about.name(), property));
    }

    private String statement(Element about, String property, Measure measure, double value) {
        return property + " of '" + about.name() + "' is " + show(measure, value);
    }

    /** Reports an error unless the value is above a limit. Returns whether it is. */
    boolean above(Element about, String property, Measure measure, double value, double limit) {
        if (value <= limit) {
            error(
                    about,
                    property,
                    Code.OUT_OF_RANGE,
                    statement(about, property, measure, value) + "; it must be above " + show(measure, limit));
        }
        return value > limit;
    }

    boolean positive(Element about, String property, Measure measure, double value) {
        return above(about, property, measure, value, 0);
    }

    boolean notNegative(Element about, String property, Measure measure, double value) {
        if (value < 0) {
            error(
                    about,
                    property,
                    Code.OUT_OF_RANGE,
                    statement(about, property, measure, value) + "; it must be at least " + show(measure, 0));
        }
        return value >= 0;
    }

    void atMost(Element about, String property, Measure measure, double value, double limit) {
        if (value > limit) {
            error(
                    about,
                    property,
                    Code.OUT_OF_RANGE,
                    statement(about, property, measure, value) + "; it must be at most " + show(measure, limit));
        }
    }

    void count(Element about, String property, @Nullable Integer value, int least, int most) {
        if (value != null && (value < least || value > most)) {
            error(
                    about,
                    property,
                    Code.OUT_OF_RANGE,
                    property + " of '" + about.name() + "' is " + value + "; it must be from " + least + " to " + most);
        }
    }

    /** Warns of a value outside the range in which real ones lie. */
    void usual(Element about, String property, Measure measure, double value, double least, double most) {
        if (value < least || value > most) {
            warning(
                    about,
                    property,
                    Code.UNLIKELY_VALUE,
                    statement(about, property, measure, value) + ", outside the usual " + show(measure, least) + " to "
                            + show(measure, most) + "; check its unit");
        }
    }

    void distinctNames(List<? extends Element> elements) {
        Set<String> names = new HashSet<>();
        for (Element element : elements) {
            if (!names.add(element.name())) {
                error(element, null, Code.DUPLICATE_NAME, "the name '" + element.name() + "' is used twice");
            }
        }
    }
}
