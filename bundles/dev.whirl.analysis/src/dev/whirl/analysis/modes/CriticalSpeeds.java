package dev.whirl.analysis.modes;

import dev.whirl.analysis.result.CampbellResult;
import dev.whirl.analysis.result.Whirl;
import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.RotorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Solves for the speeds at which a frequency equals the speed. It works on the k-th lowest frequency, which is
 * continuous through crossings and veerings, so it does not depend on how modes are tracked. Each answer is checked
 * against ω = Ω, which rejects the jumps where a mode appears or becomes overdamped.
 */
public final class CriticalSpeeds {
    private static final double ACCURACY = 1e-9;
    private static final double MISMATCH = 1e-5;
    private static final double TWINS = 1e-6;

    private final ModeSolver solver;
    private final List<Spectrum> crossings = new ArrayList<>();
    private final List<CampbellResult.CriticalSpeed> found = new ArrayList<>();

    public CriticalSpeeds(ModeSolver solver) {
        this.solver = solver;
    }

    public void search(Step step) {
        RotorModel model = solver.model();
        Demand toTheLine = new Demand(1, step.to().speed());
        Spectrum from = model.hasHysteresis() ? solve(step.from().speed(), toTheLine) : step.from();
        Spectrum to = model.hasHysteresis() ? solve(step.to().speed(), toTheLine) : step.to();
        // A free rotor's nutation starts from zero with the spin, and may stay below it: that is no crossing.
        if (from.speed() == 0 && solver.loop().rigidBodyModes() > 0) {
            from = solve(to.speed() / 64, toTheLine);
        }
        for (int rank = Math.min(slower(from), slower(to)); rank < Math.max(slower(from), slower(to)); rank++) {
            locate(rank, from, to);
        }
    }

    /** The critical speeds so far, rising. Of twins, the backward one comes first. */
    public List<CampbellResult.CriticalSpeed> found() {

        List<CampbellResult.CriticalSpeed> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparingDouble(CampbellResult.CriticalSpeed::speed)
                .thenComparing(critical -> critical.whirl() != Whirl.BACKWARD));
        return sorted;
    }

    private static int slower(Spectrum spectrum) {
        return (int) spectrum.modes().stream()
                .filter(mode -> mode.frequency() <= spectrum.speed())
                .count();
    }

    private Spectrum solve(double speed, Demand demand) {
        return solver.solve(speed, demand, Hysteresis.SYNCHRONOUS);
    }

    private static double lead(Spectrum spectrum, int rank) {
        return rank < spectrum.modes().size()
                ? spectrum.modes().get(rank).frequency() - spectrum.speed()
                : Double.POSITIVE_INFINITY;
    }

    private void locate(int rank, Spectrum from, Spectrum to) {
        Demand demand = new Demand(1, to.speed());
        Bridge bridge = new Bridge(solver, Step.between(from, to), new Demand(rank + 1, to.speed()));
        Map<Double, Spectrum> known = new HashMap<>(Map.of(from.speed(), from, to.speed(), to));
        DoubleFunction<Spectrum> at =
                speed -> known.computeIfAbsent(speed, unused -> bridge.at(speed).orElseGet(() -> solve(speed, demand)));
        UnivariateFunction lead = speed -> Math.min(lead(at.apply(speed), rank), to.speed());
        double speed = new BrentSolver(ACCURACY, ACCURACY * to.speed(), 0).solve(500, lead, from.speed(), to.speed());
        if (Math.abs(lead(at.apply(speed), rank)) > MISMATCH * speed) {
            return;
        }
        // Twins of one frequency may differ in damping, and round-off decides their order. Only within one spectrum
        // do two ranks surely mean two modes.
        Spectrum spectrum = crossings.stream()
                .filter(twin -> Math.abs(twin.speed() - speed) < TWINS * speed
                        && Math.abs(lead(twin, rank)) <= MISMATCH * speed)
                .findFirst()
                .orElseGet(() -> at.apply(speed));
        crossings.add(spectrum);
        Root mode = spectrum.modes().get(rank);
        found.add(new CampbellResult.CriticalSpeed(
                spectrum.speed(),
                mode.logDecrement(),
                mode.whirl(),
                solver.sampler().shape(mode)));
    }
}
