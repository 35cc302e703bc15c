package dev.whirl.report.chapters;

import dev.whirl.input.Measure;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Table;
import dev.whirl.results.ActuatorUse;
import dev.whirl.results.Sensitivity;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the devices cost and gain, for any kind of result. */
final class ControlTables {

    private ControlTables() {}

    static Table actuators(Chapter chapter, Map<String, ActuatorUse> uses) {
        Table table = chapter.add(new Table("Actuators at their peak", Table.Audience.EVERYWHERE))
                .words("actuator", uses.keySet(), name -> name)
                .numbers("voltage", Measure.VOLTAGE, uses.values(), ActuatorUse::peakVoltage);
        optional(table, "control current", Measure.CURRENT, uses.values(), ActuatorUse::peakCurrent);
        optional(table, "force", Measure.FORCE, uses.values(), ActuatorUse::peakForce);
        optional(table, "moment", Measure.MOMENT, uses.values(), ActuatorUse::peakMoment);
        optional(table, "gap used", Measure.PERCENT, uses.values(), ActuatorUse::peakGapShare);
        return table;
    }

    /** Adds a column unless no row has a value for it. */
    static <T> void optional(
            Table table, String heading, Measure measure, Collection<T> rows, Function<T, @Nullable Double> value) {
        if (rows.stream().anyMatch(row -> value.apply(row) != null)) {
            table.numbers(heading, measure, rows, row -> Objects.requireNonNullElse(value.apply(row), Double.NaN));
        }
    }

    static void sensitivity(Chapter chapter, List<Sensitivity> peaks) {
        chapter.add(new Table("Sensitivity", Table.Audience.EVERYWHERE))
                .words("controller", peaks, Sensitivity::controller)
                .numbers("peak", Measure.NUMBER, peaks, Sensitivity::peak)
                .numbers("at", Measure.FREQUENCY, peaks, Sensitivity::frequency)
                .numbers("speed", Measure.SPEED, peaks, Sensitivity::speed)
                .words(
                        "ISO 14839-3 zone",
                        peaks,
                        peak -> peak.zone() == Sensitivity.Zone.UNSTABLE
                                ? "none: unstable"
                                : peak.zone().name());
    }
}
