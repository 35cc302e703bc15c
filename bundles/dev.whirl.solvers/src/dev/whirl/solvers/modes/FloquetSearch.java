package dev.whirl.solvers.modes;

import dev.whirl.numerics.Bisection;
import dev.whirl.numerics.ComplexEigenvalues;
import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.Branch;
import dev.whirl.results.Whirl;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lowest speed at which a pulsating loop is unstable: where an eigenvalue μ of its {@link Monodromy} matrix leaves the unit circle. The
 * growth rate is ln|μ|/T, in 1/s. Besides an even grid it tries each speed Ω at which 2Ω = |ωᵢ ± ωⱼ| for two modes, since parametric
 * resonances lie there.
 */
public final class FloquetSearch {
    /** A multiplier within this of 1 is neutral. The exponentials of stiff matrices lose about nine digits. */
    private static final double NEUTRAL = 1e-7;

    private static final double ACCURACY = 1e-5;
    private static final int LEAST_STEPS = 24;
    /** The modes whose pairs are tried. Higher ones have windows too narrow to survive any damping. */
    private static final int PAIRED = 6;

    private final ModeSolver solver;
    private final Demand demand;
    private final double firstFrequency;
    private @Nullable Spectrum onset;

    /** The solver has been through the range, so that its basis holds the watched modes. */
    public FloquetSearch(ModeSolver solver, Demand demand) {
        this.solver = solver;
        this.demand = demand;
        firstFrequency = solver.firstFrequency();
    }

    /** Searches a range, and returns the growth rate at its listed speeds. */
    public double[] scan(double[] speeds, List<Branch> averaged, DoubleConsumer progress) {
        double[] grid = speeds.length > LEAST_STEPS
                ? speeds
                : Vectors.evenlySpaced(speeds[0], speeds[speeds.length - 1], LEAST_STEPS + 1);
        double[] samples = Stream.of(speeds, grid, resonances(speeds, averaged))
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        double[] growth = new double[speeds.length];
        for (int i = 0; i < samples.length; i++) {
            int listed = Arrays.binarySearch(speeds, samples[i]);
            double rate = onset == null || listed >= 0 ? growthRate(samples[i]) : 0;
            if (listed >= 0) {
                growth[listed] = rate;
            }
            if (onset == null && rate > 0) {
                onset = solver.solve(
                        Bisection.firstTrue(
                                samples[Math.max(0, i - 1)], samples[i], ACCURACY, speed -> growthRate(speed) > 0),
                        demand);
            }
            progress.accept((i + 1.0) / samples.length);
        }
        return growth;
    }

    /** The averaged loop's spectrum just above the threshold, if one has been found. */
    public Optional<Spectrum> onset() {
        return Optional.ofNullable(onset);
    }

    private static double[] resonances(double[] speeds, List<Branch> branches) {
        DoubleStream.Builder found = DoubleStream.builder();
        List<Branch> lowest = branches.subList(0, Math.min(PAIRED, branches.size()));
        for (int a = 0; a < lowest.size(); a++) {
            for (int b = 0; b <= a; b++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    for (int i = 1; i < speeds.length; i++) {
                        double before = Math.abs(lowest.get(a).frequency()[i - 1]
                                        + sign * lowest.get(b).frequency()[i - 1])
                                - 2 * speeds[i - 1];
                        double after = Math.abs(lowest.get(a).frequency()[i]
                                        + sign * lowest.get(b).frequency()[i])
                                - 2 * speeds[i];
                        // Rounding merges the many twins.
                        if (before * after < 0) {
                            found.add(new BigDecimal(
                                            speeds[i - 1] + (speeds[i] - speeds[i - 1]) * before / (before - after))
                                    .round(new MathContext(5))
                                    .doubleValue());
                        }
                    }
                }
            }
        }
        return found.build()
                .filter(speed -> speed > speeds[0] && speed < speeds[speeds.length - 1])
                .toArray();
    }

    private double period(double speed) {
        return Math.PI / (speed > 0 ? speed : firstFrequency);
    }

    private double[][] map(double speed) {
        return new Monodromy(solver.loop(), solver.basis(), speed, firstFrequency).over(period(speed));
    }

    private double growthRate(double speed) {
        double[][] map = map(speed);
        boolean overflowed =
                !Arrays.stream(map).flatMapToDouble(Arrays::stream).allMatch(value -> Math.abs(value) < 1e100);
        double multiplier = overflowed
                ? 1e100
                : ComplexEigenvalues.of(map, new double[map.length][map.length]).stream()
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElseThrow();
        return Math.abs(multiplier - 1) < NEUTRAL ? 0 : Math.log(Math.max(multiplier, 1e-12)) / period(speed);
    }

    /** The mode of the averaged loop that is most like the motion that grows. */
    public Optional<Root> culprit(Spectrum spectrum) {
        double[][] map = map(spectrum.speed());
        for (int squaring = 0; squaring < 30; squaring++) {
            double largest = Arrays.stream(map)
                    .flatMapToDouble(Arrays::stream)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            for (double[] row : map) {
                Vectors.scale(1 / largest, row);
            }
            map = Matrices.product(map, map, map.length);
        }
        double[] growing = Vectors.times(map, new Random(1).doubles(map.length).toArray());
        // An average of circular modes is two planar ones just as well; forward whirl is the one that is fed.
        ToDoubleFunction<Root> likeness = root -> root.pair()
                        .coordinates()
                        .dot(new ComplexVector(growing, new double[growing.length]))
                        .abs()
                * (root.whirl() == Whirl.BACKWARD ? 0.99 : 1);
        return Stream.concat(spectrum.divergent().stream(), spectrum.modes().stream())
                .max(Comparator.comparingDouble(likeness));
    }
}
