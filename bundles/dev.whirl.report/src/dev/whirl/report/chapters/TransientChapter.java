package dev.whirl.report.chapters;

import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Measure;
import dev.whirl.report.content.Axis;
import dev.whirl.report.content.Chapter;
import dev.whirl.report.content.Chart;
import dev.whirl.report.content.Table;
import dev.whirl.results.ActuatorUse;
import dev.whirl.results.TransientResult;
import dev.whirl.results.TransientResult.Effort;
import dev.whirl.results.TransientResult.Reading;
import dev.whirl.results.TransientResult.Slip;
import dev.whirl.results.TransientResult.Spell;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Histories, envelopes, orbits and spectra, and what the devices did. */
final class TransientChapter {
    private static final Axis TIME = new Axis("time", Measure.TIME);
    private static final Axis FREQUENCY = new Axis("frequency", Measure.FREQUENCY);
    private static final Axis AMPLITUDE = new Axis("amplitude", Measure.AMPLITUDE);
    /** The highest peak of a waterfall spans this share of its height. */
    private static final double RELIEF = 0.25;
    /** A longer table of spells stays out of the terminal. */
    private static final int FEW_SPELLS = 10;

    private TransientChapter() {}

    static void write(Chapter chapter, TransientResult result, DisplayUnits units) {
        TransientResult.Stop stop = result.stopped();
        if (stop != null) {
            chapter.headline("The run ended early, at " + units.format(Measure.TIME, stop.time()) + ": "
                    + (stop.reason() == TransientResult.Reason.CONTACT
                            ? "the shaft touched " + stop.part()
                            : "the motion diverged")
                    + ".");
        }
        chapter.headline("Step " + DisplayUnits.number(result.step(), 3)
                + " s; a factor of two in it changes the result by " + DisplayUnits.number(100 * result.stepError(), 2)
                + (result.smartSprings().isEmpty() ? " %." : " % of the peak."));
        Collection<Reading> readings = result.sensors().values();
        chapter.add(new Table("Sensors", Table.Audience.EVERYWHERE))
                .words("sensor", result.sensors().keySet(), name -> name)
                .numbers("peak x", Measure.AMPLITUDE, readings, Reading::peakX)
                .numbers("at", Measure.SPEED, readings, Reading::peakXSpeed)
                .numbers("peak y", Measure.AMPLITUDE, readings, Reading::peakY)
                .numbers("at", Measure.SPEED, readings, Reading::peakYSpeed)
                .numbers("final x", Measure.AMPLITUDE, readings, Reading::finalX)
                .numbers("final y", Measure.AMPLITUDE, readings, Reading::finalY);
        Map<String, ActuatorUse> uses = new LinkedHashMap<>();
        result.actuators().forEach((name, effort) -> uses.put(name, effort.peaks()));
        ControlTables.actuators(chapter, uses)
                .numbers("saturated", Measure.TIME, result.actuators().values(), Effort::saturated);
        springs(chapter, result.smartSprings());
        List<TransientResult.Energy> energy = List.of(result.energy());
        chapter.add(new Table("Energy", Table.Audience.PAGE))
                .numbers("supplied", Measure.ENERGY, energy, TransientResult.Energy::supplied)
                .numbers("from actuators", Measure.ENERGY, energy, TransientResult.Energy::actuators)
                .numbers("to damping", Measure.ENERGY, energy, TransientResult.Energy::damping)
                .numbers("to friction", Measure.ENERGY, energy, TransientResult.Energy::friction)
                .numbers("stored", Measure.ENERGY, energy, TransientResult.Energy::stored)
                .numbers("imbalance", Measure.PERCENT, energy, TransientResult.Energy::imbalance);

        Chart envelope = chapter.add(new Chart("Envelope against speed", Chart.Form.WIDE, Axis.SPEED, AMPLITUDE));
        result.sensors().forEach((name, reading) -> {
            Optional.ofNullable(reading.envelope()).ifPresent(curve -> {
                envelope.add(name, Chart.Mark.LINE, curve.speed(), curve.radius());
                chapter.add(new Table(name + " envelope", Table.Audience.CSV_ONLY))
                        .numbers("speed", Measure.SPEED, curve.speed())
                        .numbers("radius", Measure.AMPLITUDE, curve.radius());
            });
            sensor(chapter, name, reading, units);
        });
        Chart voltage = chapter.add(
                new Chart("Actuator voltage in x", Chart.Form.WIDE, TIME, new Axis("voltage", Measure.VOLTAGE)));
        result.actuators()
                .forEach((name, effort) -> voltage.add(
                        name,
                        Chart.Mark.FINE,
                        effort.voltage().time(),
                        effort.voltage().value()));
    }

    private static void springs(Chapter chapter, Map<String, Slip> springs) {
        Collection<Slip> slips = springs.values();
        Table table = chapter.add(new Table("Smart Springs", Table.Audience.EVERYWHERE))
                .words("spring", springs.keySet(), name -> name)
                .numbers("energy taken", Measure.ENERGY, slips, Slip::energy)
                .numbers("slipping", Measure.TIME, slips, Slip::slipping)
                .numbers("stuck", Measure.TIME, slips, Slip::stuck)
                .numbers("peak friction", Measure.FORCE, slips, Slip::peakFrictionForce)
                .numbers("normal force", Measure.FORCE, slips, Slip::peakNormalForce);
        ControlTables.optional(table, "voltage", Measure.VOLTAGE, slips, Slip::peakVoltage);
        springs.forEach((name, slip) -> chapter.add(new Table(
                        "When " + name + " slips",
                        slip.slips().size() <= FEW_SPELLS ? Table.Audience.EVERYWHERE : Table.Audience.PAGE))
                .numbers("from", Measure.TIME, slip.slips(), Spell::from)
                .numbers("to", Measure.TIME, slip.slips(), Spell::to)
                .numbers("from", Measure.SPEED, slip.slips(), Spell::fromSpeed)
                .numbers("to", Measure.SPEED, slip.slips(), Spell::toSpeed));
    }

    private static void sensor(Chapter chapter, String name, Reading reading, DisplayUnits units) {
        Chart history = chapter.add(
                new Chart("History of " + name, Chart.Form.WIDE, TIME, new Axis("displacement", Measure.AMPLITUDE)));
        for (String axis : List.of("y", "x")) {
            TransientResult.History values = axis.equals("x") ? reading.historyX() : reading.historyY();
            history.add(axis, Chart.Mark.FINE, values.time(), values.value());
            chapter.add(new Table(name + " history " + axis, Table.Audience.CSV_ONLY))
                    .numbers("time", Measure.TIME, values.time())
                    .numbers(axis, Measure.AMPLITUDE, values.value());
        }
        waterfall(chapter, name, reading.waterfall(), units);
        chapter.add(new Chart(
                        "last orbits of " + name,
                        Chart.Form.ORBIT,
                        new Axis("x", Measure.AMPLITUDE),
                        new Axis("y", Measure.AMPLITUDE)))
                .add(
                        "orbit",
                        Chart.Mark.FINE,
                        reading.orbit().x(),
                        reading.orbit().y());
        for (double[] amplitudes : reading.spectrum().amplitude()) {
            chapter.add(new Chart("spectrum of " + name + " at the end", Chart.Form.SMALL, FREQUENCY, AMPLITUDE))
                    .add(name, Chart.Mark.LINE, reading.spectrum().frequency(), amplitudes);
            chapter.add(new Table(name + " spectrum", Table.Audience.CSV_ONLY))
                    .numbers("frequency", Measure.FREQUENCY, reading.spectrum().frequency())
                    .numbers("amplitude", Measure.AMPLITUDE, amplitudes);
        }
    }

    /** Each spectrum stands on the line of its time. */
    private static void waterfall(Chapter chapter, String name, TransientResult.Spectra spectra, DisplayUnits units) {
        double highest = spectra.amplitude().stream()
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(0);
        double[] times = spectra.time();
        if (highest == 0 || times.length < 2) {
            return;
        }
        double relief = RELIEF * (times[times.length - 1] - times[0]) / highest;
        Chart chart = chapter.add(new Chart(
                "Waterfall of " + name + "; the highest peak is " + units.format(Measure.AMPLITUDE, highest),
                Chart.Form.WIDE,
                FREQUENCY,
                TIME));
        for (int i = 0; i < times.length; i++) {
            double base = times[i];
            chart.add(
                    "spectrum",
                    Chart.Mark.FINE,
                    spectra.frequency(),
                    Arrays.stream(spectra.amplitude().get(i))
                            .map(amplitude -> base + relief * amplitude)
                            .toArray());
        }
        chart.add("1×", Chart.Mark.GUIDE, spectra.speed(), times);
    }
}
