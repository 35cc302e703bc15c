package dev.whirl.analysis.job;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.emulation.transport.Peer;
import dev.whirl.fe.Shaft;
import dev.whirl.input.Analysis;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.JournalBearing;
import dev.whirl.input.Measure;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Shafting;
import dev.whirl.input.SolverInput;
import dev.whirl.input.SpeedRange;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.Instability;
import dev.whirl.results.StabilityResult;
import dev.whirl.solvers.modes.CriticalSpeeds;
import dev.whirl.solvers.modes.Demand;
import dev.whirl.solvers.modes.MeshRefiner;
import dev.whirl.solvers.modes.ModeSolver;
import dev.whirl.solvers.stability.StabilityCheck;
import dev.whirl.solvers.stability.StabilityVerdict;
import dev.whirl.solvers.time.SensorTap;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every analysis needs while it runs: a place for its doubts, the user's units for them, and a progress line. */
public final class Job {
    private final Analysis analysis;
    private final SolverInput input;
    private final @Nullable Peer peer;
    private final DisplayUnits units;
    private final DoubleConsumer progress;
    private final Set<Diagnostic> warnings;
    private final Map<Question, StabilityVerdict> verdicts = new ConcurrentHashMap<>();

    private double @Nullable [] listed;
    private @Nullable SensorTap tap;

    private record Question(Shafting rotor, double from, double to) {
        /** The hash of a whole rotor is slow at the first call. */
        @Override
        public int hashCode() {
            return rotor.name().hashCode() + Double.hashCode(from) + Double.hashCode(to);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Question that
                    && from == that.from
                    && to == that.to
                    && Objects.equals(rotor, that.rotor);
        }
    }

    public Job(
            Analysis analysis,
            SolverInput input,
            List<Diagnostic> known,
            DoubleConsumer progress,
            @Nullable Peer peer) {
        this.input = input;
        this.peer = peer;
        this.analysis = analysis;
        units = input.units();
        this.progress = progress;
        warnings = new LinkedHashSet<>(known);
    }

    public static double[] speeds(SpeedRange range) {
        return Vectors.evenlySpaced(range.from(), range.to(), range.points());
    }

    /** Has a response list these rising speeds in rad/s, in place of even ones. */
    public void listAt(double[] speeds) {
        listed = speeds;
    }

    /** The speeds that a response lists. */
    public double[] listed(SpeedRange range) {
        return listed != null ? listed : speeds(range);
    }

    /** Has a run in time tell a tap what its sensors read, once its step has converged. */
    public void tapWith(SensorTap listener) {
        tap = listener;
    }

    public Optional<SensorTap> tap() {
        return Optional.ofNullable(tap);
    }

    /** Reports the share of the work that is done. */
    public synchronized void progress(double share) {
        progress.accept(share);
    }

    public void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    /** Adds a warning about the analysis, unless it has one with this code. */
    public void warn(Code code, String message) {
        if (warnings.stream().noneMatch(warning -> warning.code() == code)) {
            warn(Diagnostic.warning(code, message, analysis));
        }
    }

    public SolverInput input() {
        return input;
    }

    public Optional<Peer> peer() {
        return Optional.ofNullable(peer);
    }

    public DisplayUnits units() {
        return units;
    }

    public String show(Measure measure, double value) {
        return units.format(measure, value);
    }

    /** The warnings so far. That the rotor is unstable comes first. */
    public List<Diagnostic> warnings() {
        return warnings.stream()
                .sorted(Comparator.comparing(warning -> warning.code() != Code.UNSTABLE))
                .toList();
    }

    /** A job for a variant of this analysis, with warnings of its own. */
    public Job variant() {
        return new Job(analysis, input, List.of(), this::progress, null);
    }

    /** A solver whose mesh has converged at both ends of a range. */
    public ModeSolver solver(Shafting rotor, Demand demand, SpeedRange range) {
        ModeSolver solver = MeshRefiner.converge(rotor, demand, new double[] {range.to(), range.from()}, this::warn);
        for (Part part : rotor.parts()) {
            Shaft shaft = solver.model().shaftOf(part);
            double moved = Math.abs(shaft.stationOf(part) - part.position());
            if (moved > 2 * Rotor.POSITION_TOLERANCE * shaft.rotor().length()) {
                warn(Diagnostic.warning(
                        Code.PART_MOVED,
                        "'" + part.name() + "' is only " + show(Measure.SIZE, moved)
                                + " from the next station, and was put on it",
                        part));
            }
        }
        checkTables(rotor, range);
        return solver;
    }

    /** Warns of each bearing whose coefficients are not known over all of a range. */
    public void checkTables(Shafting rotor, SpeedRange speeds) {
        for (Part.Flexible mount : rotor.mounts()) {
            double ratio = Math.abs(rotor.ratioOf(mount));
            SpeedRange range = new SpeedRange(ratio * speeds.from(), ratio * speeds.to(), speeds.points());
            FilmDoubts.check(mount, range.from(), range.to(), this);
            double[] knots = BearingCoefficients.of(mount).knots();
            // Tables are often written to four digits.
            if (knots.length == 0
                    || (range.from() >= (1 - 1e-4) * knots[0] && range.to() <= (1 + 1e-4) * knots[knots.length - 1])) {
                continue;
            }
            String reach = (ratio == 1 ? "'" + analysis.name() + "' " : "in '" + analysis.name() + "' its own speed ")
                    + (range.from() == range.to()
                            ? "is at "
                            : "runs from " + show(Measure.SPEED, range.from()) + " to ")
                    + show(Measure.SPEED, range.to());
            warn(Diagnostic.warning(
                    Code.OUTSIDE_TABLE,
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

    /** Whether a rotor is stable over a range, as a stability analysis would say. */
    public StabilityVerdict stability(Shafting rotor, SpeedRange range) {
        return stability(rotor, range, () -> new StabilityCheck(rotor, range));
    }

    /** Whether a rotor is stable over a range, by a check that may have seen an analysis's own steps. */
    public StabilityVerdict stability(Shafting rotor, SpeedRange range, Supplier<StabilityCheck> check) {
        return verdicts.computeIfAbsent(
                new Question(rotor, range.from(), range.to()),
                unused -> check.get().verdict());
    }

    /** Whether a rotor is stable over a range. If it is not, a warning says so and ends in the consequence. Modes that were not checked get one too. */
    public StabilityVerdict checkStability(Shafting rotor, SpeedRange range, String consequence) {
        StabilityVerdict verdict = stability(rotor, range);
        warnOf(verdict, rotor, range, consequence);
        return verdict;
    }

    /** Gives the warnings that a verdict on a range calls for. */
    public void warnOf(StabilityVerdict verdict, Shafting rotor, SpeedRange range, String consequence) {
        Instability instability = verdict.instability();
        if (instability != null) {
            warn(
                    Code.UNSTABLE,
                    "'" + analysis.subject() + "' is unstable " + (instability.speed() > range.from() ? "from " : "at ")
                            + show(Measure.SPEED, instability.speed()) + ": "
                            + (instability.growth() == StabilityResult.Growth.OSCILLATING
                                    ? "its mode at " + show(Measure.FREQUENCY, instability.frequency()) + " grows"
                                            + (rotor.tubes().stream()
                                                            .anyMatch(tube ->
                                                                    tube.torque() != 0 && tube.torqueFollower() != 0.5)
                                                    ? " (a steady torque feeds any mode that lacks damping, such as its material's loss_factor)"
                                                    : "")
                                    : rotor.mounts().stream()
                                            .filter(mount -> BearingCoefficients.of(mount)
                                                            .at(Math.abs(rotor.ratioOf(mount)) * instability.speed())
                                                            .damping()
                                                            .weakest()
                                                    < 0)
                                            .findFirst()
                                            .map(mount -> "a motion grows without vibrating, and '" + mount.name()
                                                    + "' has negative damping")
                                            .orElse("it diverges statically"))
                            + consequence);
        }
        warnOfUncheckedModes(verdict, rotor);
        if (verdict.isStable() && warnings.stream().noneMatch(warning -> warning.code() == Code.MESH_NOT_CONVERGED)) {
            verdict.doubts().forEach(this::warn);
        }
    }

    public void warnOfUncheckedModes(StabilityVerdict verdict, Shafting rotor) {
        Double unchecked = verdict.uncheckedAbove();
        if (unchecked != null) {
            warn(
                    Code.UNCHECKED_MODES,
                    "a "
                            + (!rotor.controllers().isEmpty()
                                    ? "controller"
                                    : rotor.tubes().stream().anyMatch(tube -> tube.torque() != 0)
                                            ? "steady torque or a bearing"
                                            : "bearing")
                            + " of '" + rotor.name()
                            + "' could also feed modes above " + show(Measure.FREQUENCY, unchecked)
                            + ", which were not checked");
        }
    }

    /** The critical speeds of a finished search, with a warning if it could not vouch for the list. */
    public List<CampbellResult.CriticalSpeed> criticalSpeeds(CriticalSpeeds search) {
        search.finish();
        search.unsure()
                .ifPresent(speed -> warn(
                        Code.UNSURE_CRITICAL_SPEEDS,
                        "near " + show(Measure.SPEED, speed) + " the modes of '" + analysis.subject()
                                + "' could not be told apart, and a critical speed may be missing there"));
        return search.found();
    }

    public void checkEnough(int found, int asked) {
        if (found < asked) {
            warn(
                    Code.FEWER_MODES,
                    "'" + analysis.name() + "' asks for " + asked + " modes, but the model has only " + found
                            + " that vibrate");
        }
    }

    public void checkFrame(Analysis.Frame frame, Shafting rotor) {
        if (frame == Analysis.Frame.ROTATING) {
            rotor.mounts().stream()
                    .filter(bearing ->
                            !BearingCoefficients.of(bearing).samples().stream().allMatch(BearingRow::isIsotropic))
                    .findFirst()
                    .ifPresent(bearing -> warn(
                            Code.ROTATING_FRAME,
                            "bearing '" + bearing.name()
                                    + "' is not isotropic, so in the rotating frame each mode has two"
                                    + " frequencies; the stronger is given"));
        }
    }

    /** A job for a variant of this analysis, whose progress fills the span between two shares of this job's. */
    public Job variant(double from, double to) {
        return new Job(analysis, input, List.of(), share -> progress(from + share * (to - from)), null);
    }

    /** Whether its analysis is of a kind. */
    boolean isOf(Class<? extends Analysis> kind) {
        return kind.isInstance(analysis);
    }
}
