package dev.whirl.analysis;

import dev.whirl.analysis.modes.Demand;
import dev.whirl.analysis.modes.MeshRefiner;
import dev.whirl.analysis.modes.ModeSolver;
import dev.whirl.analysis.modes.Spectrum;
import dev.whirl.input.Analysis;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.JournalBearing;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.input.SpeedRange;
import dev.whirl.numerics.Vectors;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What every analysis needs while it runs: a place for its doubts, the user's units for them, and a progress line. */
final class Job {
    private final Analysis analysis;
    private final SolverInput input;
    private final @Nullable Peer peer;
    private final DisplayUnits units;
    private final DoubleConsumer progress;
    private final Set<Diagnostic> warnings;

    Job(Analysis analysis, SolverInput input, List<Diagnostic> known, DoubleConsumer progress, @Nullable Peer peer) {
        this.input = input;
        this.peer = peer;
        this.analysis = analysis;
        units = input.units();
        this.progress = progress;
        warnings = new LinkedHashSet<>(known);
    }

    static double[] speeds(SpeedRange range) {
        return Vectors.evenlySpaced(range.from(), range.to(), range.points());
    }

    /** Reports the share of the work that is done. */
    synchronized void progress(double share) {
        progress.accept(share);
    }

    void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    /** Adds a warning about the analysis, unless it has one with this code. */
    void warn(String code, String message) {
        if (warnings.stream().noneMatch(warning -> warning.code().equals(code))) {
            warn(Diagnostic.warning(code, message, analysis));
        }
    }

    SolverInput input() {
        return input;
    }

    Optional<Peer> peer() {
        return Optional.ofNullable(peer);
    }

    DisplayUnits units() {
        return units;
    }

    String show(Measure measure, double value) {
        return units.format(measure, value);
    }

    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** A job for a variant of this analysis, with warnings of its own. */
    Job variant() {
        return new Job(analysis, input, List.of(), this::progress, null);
    }

    /** A solver whose mesh has converged at both ends of a range. */
    ModeSolver solver(Rotor rotor, Demand demand, SpeedRange range) {
        ModeSolver solver = MeshRefiner.converge(rotor, demand, new double[] {range.to(), range.from()}, this::warn);
        for (Part part : rotor.parts()) {
            double moved = Math.abs(solver.model().shaft().stationOf(part) - part.position());
            if (moved > 2 * Rotor.POSITION_TOLERANCE * rotor.length()) {
                warn(Diagnostic.warning(
                        "part-moved",
                        "'" + part.name() + "' is only " + show(Measure.SIZE, moved)
                                + " from the next station, and was put on it",
                        part));
            }
        }
        checkTables(rotor, range);
        return solver;
    }

    /** Warns of each bearing whose coefficients are not known over all of a range. */
    void checkTables(Rotor rotor, SpeedRange range) {
        for (Part.Flexible mount : rotor.mounts()) {
            double[] knots = mount.knots();
            // Tables are often written to four digits.
            if (knots.length == 0
                    || (range.from() >= (1 - 1e-4) * knots[0] && range.to() <= (1 + 1e-4) * knots[knots.length - 1])) {
                continue;
            }
            String reach = "'" + analysis.name() + "' "
                    + (range.from() == range.to()
                            ? "is at "
                            : "runs from " + show(Measure.SPEED, range.from()) + " to ")
                    + show(Measure.SPEED, range.to());
            warn(Diagnostic.warning(
                    "outside-table",
                    mount instanceof JournalBearing
                            ? "the film of '" + mount.name() + "' carries its load from "
                                    + show(Measure.SPEED, knots[0]) + " on, and " + reach
                                    + "; below that its coefficients are held"
                            : "the table of '" + mount.name() + "' covers " + show(Measure.SPEED, knots[0]) + " to "
                                    + show(Measure.SPEED, knots[knots.length - 1]) + ", and " + reach
                                    + "; outside it the coefficients are extrapolated",
                    mount));
        }
    }

    /** Warns if a spectrum has a root that grows. */
    void checkStable(Spectrum spectrum, String consequence) {
        spectrum.unstable()
                .ifPresent(root -> warn(
                        "unstable",
                        "'" + analysis.subject() + "' is unstable at " + show(Measure.SPEED, spectrum.speed()) + ": "
                                + (spectrum.divergent().contains(root)
                                        ? "it diverges statically"
                                        : "its mode at " + show(Measure.FREQUENCY, root.frequency()) + " grows")
                                + consequence));
    }

    void checkEnough(int found, int asked) {
        if (found < asked) {
            warn(
                    "fewer-modes",
                    "'" + analysis.name() + "' asks for " + asked + " modes, but the model has only " + found
                            + " that vibrate");
        }
    }

    void checkFrame(Analysis.Frame frame, Rotor rotor) {
        if (frame == Analysis.Frame.ROTATING) {
            rotor.mounts().stream()
                    .filter(bearing -> !bearing.samples().stream().allMatch(BearingRow::isIsotropic))
                    .findFirst()
                    .ifPresent(bearing -> warn(
                            "rotating-frame",
                            "bearing '" + bearing.name()
                                    + "' is not isotropic, so in the rotating frame each mode has two"
                                    + " frequencies; the stronger is given"));
        }
    }
}
