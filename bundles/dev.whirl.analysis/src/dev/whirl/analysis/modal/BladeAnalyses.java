package dev.whirl.analysis.modal;

import static java.util.Objects.requireNonNull;

import dev.whirl.analysis.job.Job;
import dev.whirl.fe.BladeModel;
import dev.whirl.input.Analysis;
import dev.whirl.input.Blade;
import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.Limits;
import dev.whirl.input.Measure;
import dev.whirl.input.SpeedRange;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.BladeModalResult;
import dev.whirl.results.FanPlotResult;
import dev.whirl.solvers.modes.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A blade's modes, and its fan plot. */
public final class BladeAnalyses {
    /** The change of a frequency that four more terms may still make. */
    private static final double TOLERANCE = 1e-6;
    /** A larger error than this gets a warning, as it does for a rotor's mesh. */
    private static final double TOLERABLE = 1e-3;

    private static final int DEFAULT_ORDERS = 6;
    private static final int STATIONS = 51;
    /** Length over depth. Below it shear lowers the second mode by several percent. */
    private static final double SLENDER = 10;

    /** An error of the lag frequency below this is less than that of a measured modulus. */
    private static final double NEGLIGIBLE_CORIOLIS = 0.01;

    /** A mode by its plane and its index there. */
    private record Key(Blade.Bending bending, int index) {}

    private final Map<Blade.Bending, BladeModel> planes = new EnumMap<>(Blade.Bending.class);
    private final int terms;

    private BladeAnalyses(Blade blade, Analysis.ModeChoice choice, int terms) {
        this.terms = terms;
        for (Blade.Bending bending : Blade.Bending.values()) {
            if (choice.bending() == null || choice.bending() == bending) {
                planes.put(bending, new BladeModel(blade, bending, terms));
            }
        }
    }

    public static BladeModalResult modal(Blade blade, Analysis.Modal analysis, Job job) {
        Demand demand = new Demand(analysis.modes().count(), 0);
        BladeAnalyses solved = converged(blade, analysis.modes(), demand, analysis.speed(), job);
        double[] shares = Vectors.evenlySpaced(0, 1, STATIONS);
        List<BladeModalResult.BladeMode> modes = new ArrayList<>();
        solved.lowest(demand, analysis.speed())
                .forEach((key, mode) -> modes.add(new BladeModalResult.BladeMode(
                        mode.frequency(),
                        mode.logDecrement(),
                        key.bending,
                        Arrays.stream(shares).map(mode.shape()).toArray())));
        return new BladeModalResult(
                blade.name(),
                job.warnings(),
                analysis.speed(),
                BladeModel.massOf(blade),
                solved.terms,
                Vectors.evenlySpaced(0, blade.length(), STATIONS),
                modes);
    }

    public static FanPlotResult fanPlot(Blade blade, Analysis.Campbell analysis, Job job) {
        SpeedRange range = analysis.speeds();
        int orders = Objects.requireNonNullElse(analysis.orders(), DEFAULT_ORDERS);
        Demand demand = new Demand(analysis.modes().count(), orders * range.to());
        BladeAnalyses solved = converged(blade, analysis.modes(), demand, range.to(), job);
        double[] speeds = Job.speeds(range);
        Map<Key, double[]> curves = new LinkedHashMap<>();
        solved.lowest(demand, range.to()).keySet().forEach(key -> curves.put(key, new double[speeds.length]));
        for (int i = 0; i < speeds.length; i++) {
            int point = i;
            Map<Key, BladeModel.Mode> modes = solved.all(speeds[i]);
            curves.forEach((key, curve) ->
                    curve[point] = requireNonNull(modes.get(key)).frequency());
            job.progress((i + 1.0) / speeds.length);
        }
        List<FanPlotResult.BladeBranch> branches = new ArrayList<>();
        List<FanPlotResult.Crossing> crossings = new ArrayList<>();
        curves.forEach((key, curve) -> {
            branches.add(new FanPlotResult.BladeBranch(key.bending, key.index + 1, curve));
            // ω/Ω only falls as the speed rises, so a mode meets each order at most once.
            for (int order = 1; order <= orders; order++) {
                if (curve[0] > order * range.from() && curve[curve.length - 1] <= order * range.to()) {
                    crossings.add(solved.crossing(key, order, range));
                }
            }
        });
        crossings.sort(Comparator.comparingDouble(FanPlotResult.Crossing::speed));
        return new FanPlotResult(
                blade.name(),
                job.warnings(),
                BladeModel.massOf(blade),
                solved.terms,
                orders,
                crossings,
                speeds,
                branches);
    }

    private FanPlotResult.Crossing crossing(Key key, int order, SpeedRange range) {
        DoubleFunction<BladeModel.Mode> mode =
                speed -> requireNonNull(planes.get(key.bending)).modes(speed).get(key.index);
        double speed = new BrentSolver(1e-10, 1e-10 * range.to())
                .solve(200, at -> mode.apply(at).frequency() - order * at, range.from(), range.to());
        return new FanPlotResult.Crossing(speed, mode.apply(speed).logDecrement(), order, key.bending, key.index + 1);
    }

    private static BladeAnalyses converged(
            Blade blade, Analysis.ModeChoice choice, Demand demand, double speed, Job job) {
        Integer fixed = choice.terms();
        BladeAnalyses current = new BladeAnalyses(
                blade, choice, fixed != null ? fixed : Math.min(Limits.BLADE_TERMS - 4, 2 * choice.count() + 4));
        double change;
        do {
            BladeAnalyses finer = new BladeAnalyses(blade, choice, current.terms + (fixed != null ? 12 : 4));
            Map<Key, BladeModel.Mode> better = finer.all(speed);
            change = current.lowest(demand, speed).entrySet().stream()
                    .mapToDouble(mode -> Math.abs(mode.getValue().frequency()
                                    / requireNonNull(better.get(mode.getKey())).frequency()
                            - 1))
                    .max()
                    .orElse(0);
            current = fixed != null ? current : finer;
        } while (fixed == null && change > TOLERANCE && current.terms < Limits.BLADE_TERMS);
        if (change > TOLERABLE) {
            job.warn(
                    Code.MESH_NOT_CONVERGED,
                    "with " + current.terms + " terms a frequency of '" + blade.name() + "' is "
                            + job.show(Measure.PERCENT, Double.parseDouble(DisplayUnits.number(change, 2)))
                            + " too high, above the limit of " + job.show(Measure.PERCENT, TOLERABLE));
        }
        Map<Key, BladeModel.Mode> modes = current.lowest(demand, speed);
        job.checkEnough(modes.size(), choice.count());
        if (modes.values().stream().anyMatch(mode -> mode.logDecrement() > 0.6)) {
            job.warn(
                    Code.HEAVY_DAMPING,
                    "a blade's frequencies are the undamped ones; with a log decrement above 0.6 the damped ones are"
                            + " lower by more than 0.5 %");
        }
        if (modes.keySet().stream().anyMatch(key -> key.bending == Blade.Bending.LAG)) {
            checkCoriolis(blade, speed, job);
        }
        double depth = current.planes.keySet().stream()
                .mapToDouble(bending -> (bending == Blade.Bending.LAG
                                ? blade.profile().width()
                                : blade.profile().thickness())
                        .at(0.5))
                .max()
                .orElseThrow();
        if (blade.length() < SLENDER * depth) {
            job.warn(Diagnostic.warning(
                    Code.SHORT_BLADE,
                    "blade '" + blade.name() + "' is " + DisplayUnits.number(blade.length() / depth, 3)
                            + " times as long as it is deep; below " + DisplayUnits.number(SLENDER, 2)
                            + " the neglect of shear makes its frequencies too high",
                    blade));
        }
        return current;
    }

    /**
     * The Coriolis force of a lag motion stretches the blade, and that of the stretching pushes back. With the stretching
     * frequency ωs this multiplies the first lag mode's inertia by about 1 + 4Ω²/(ωs² − Ω²), which the model leaves out.
     */
    private static void checkCoriolis(Blade blade, double speed, Job job) {
        double ratio = Math.pow(speed / BladeModel.stretchingFrequency(blade), 2);
        double error = ratio < 1 ? Math.sqrt(1 + 4 * ratio / (1 - ratio)) - 1 : Double.POSITIVE_INFINITY;
        if (error > NEGLIGIBLE_CORIOLIS) {
            job.warn(Diagnostic.warning(
                    Code.NO_CORIOLIS,
                    "the lag modes of '" + blade.name() + "' have no Coriolis coupling with stretching; at "
                            + job.show(Measure.SPEED, speed) + " that makes the first "
                            + (error < 1
                                    ? "about " + DisplayUnits.number(100 * error, 2) + " % too high"
                                    : "meaningless"),
                    blade));
        }
    }

    /** The demanded modes, by rising frequency. */
    private Map<Key, BladeModel.Mode> lowest(Demand demand, double speed) {
        Map<Key, BladeModel.Mode> lowest = new LinkedHashMap<>();
        all(speed).entrySet().stream()
                .sorted(Comparator.comparingDouble(mode -> mode.getValue().frequency()))
                .forEach(mode -> {
                    if (lowest.size() < demand.count() || mode.getValue().frequency() <= demand.frequency()) {
                        lowest.put(mode.getKey(), mode.getValue());
                    }
                });
        return lowest;
    }

    private Map<Key, BladeModel.Mode> all(double speed) {
        Map<Key, BladeModel.Mode> all = new LinkedHashMap<>();
        planes.forEach((bending, model) -> {
            List<BladeModel.Mode> modes = model.modes(speed);
            for (int i = 0; i < modes.size(); i++) {
                all.put(new Key(bending, i), modes.get(i));
            }
        });
        return all;
    }
}
