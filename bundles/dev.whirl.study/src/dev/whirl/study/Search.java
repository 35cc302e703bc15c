package dev.whirl.study;

import dev.whirl.study.result.Trial;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.Well19937c;

/** One local search in the unit cube, with a budget of its own: Brent's method for one parameter, and CMA-ES with a final simplex for more. */
final class Search {
    /** A share of the range. */
    private static final double ACCURACY = 1e-5;

    /** The budget is spent. */
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Space space;
    private final SolvedDesigns solvedDesigns;
    private final ToDoubleFunction<Trial> merit;
    private final Map<List<Double>, Trial> tried = new LinkedHashMap<>();
    private int budget;
    private double[] best = new double[0];
    private double least = Double.POSITIVE_INFINITY;
    private boolean cutShort;

    Search(Space space, SolvedDesigns solvedDesigns, ToDoubleFunction<Trial> merit) {
        this.space = space;
        this.solvedDesigns = solvedDesigns;
        this.merit = merit;
    }

    Collection<Trial> tried() {
        return tried.values();
    }

    /** Whether the budget ended the last refinement. */
    boolean wasCutShort() {
        return cutShort;
    }

    private double value(double[] point) {
        double[] design = space.design(point);
        Trial trial = tried.computeIfAbsent(SolvedDesigns.key(design), unused -> {
            if (tried.size() >= budget) {
                throw new Spent();
            }
            return solvedDesigns.solve(List.of(design)).get(0);
        });
        // The slope outside the cube leads a simplex back.
        double value = merit.applyAsDouble(trial)
                + Arrays.stream(point)
                        .map(x -> Math.max(0, Math.max(-x, x - 1)))
                        .sum();
        if (value < least) {
            least = value;
            best = Arrays.stream(point).map(x -> Math.max(0, Math.min(1, x))).toArray();
        }
        return value;
    }

    /** Searches from a point whose neighbours in the first sample lie so far away. */
    Search run(double[] start, double spacing, int designs, long seed) {
        best = start;
        if (space.dimensions() > 1) {
            within(designs * 3 / 5, () -> evolve(start, spacing, seed));
        }
        cutShort = !within(designs, () -> {
            double before;
            double reach = space.dimensions() == 1 ? spacing : spacing / 4;
            do {
                before = least;
                neighbours();
                refine(reach);
            } while (space.dimensions() > 1 && least < before - 1e-5);
        });
        return this;
    }

    private boolean within(int designs, Runnable work) {
        budget = designs;
        try {
            work.run();
            return true;
        } catch (Spent | TooManyEvaluationsException e) {
            return false;
        }
    }

    private void evolve(double[] start, double spacing, long seed) {
        int n = start.length;
        new CMAESOptimizer(10_000, Double.NEGATIVE_INFINITY, true, 0, 5, new Well19937c(seed), false, null)
                .optimize(
                        new MaxEval(20 * budget + 100),
                        new ObjectiveFunction(this::value),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new SimpleBounds(new double[n], filled(n, 1)),
                        new CMAESOptimizer.Sigma(filled(n, Math.min(0.3, spacing))),
                        new CMAESOptimizer.PopulationSize(6 + 2 * n));
    }

    private static double[] filled(int size, double value) {
        return DoubleStream.generate(() -> value).limit(size).toArray();
    }

    /** Walks along the levels of one parameter or of two at a time, in strides that shrink. */
    private void neighbours() {
        int[] stepped = IntStream.range(0, space.dimensions())
                .filter(i -> !space.isContinuous(i))
                .toArray();
        value(best);
        for (int stride = 64; stride >= 1; ) {
            double before = least;
            double[] centre = best;
            for (int i : stepped) {
                for (int j : stepped) {
                    for (int signs = 0; j <= i && signs < 4 && stride * space.pitch(i) < 1; signs++) {
                        double[] point = centre.clone();
                        point[i] += (signs % 2 == 0 ? stride : -stride) * space.pitch(i);
                        point[j] += j == i ? 0 : (signs < 2 ? 1 : -1) * space.pitch(j);
                        value(point);
                    }
                }
            }
            stride = least < before ? stride : stride / 4;
        }
    }

    private void refine(double reach) {
        int[] free = IntStream.range(0, space.dimensions())
                .filter(space::isContinuous)
                .toArray();
        double[] centre = best;
        MultivariateFunction partial = values -> {
            double[] point = centre.clone();
            for (int k = 0; k < free.length; k++) {
                point[free[k]] = values[k];
            }
            return value(point);
        };
        if (free.length == 1) {
            double start = centre[free[0]];
            new BrentOptimizer(1e-12, ACCURACY)
                    .optimize(
                            new MaxEval(200),
                            new UnivariateObjectiveFunction(x -> partial.value(new double[] {x})),
                            GoalType.MINIMIZE,
                            new SearchInterval(Math.max(0, start - reach), Math.min(1, start + reach), start));
        } else if (free.length > 1) {
            new SimplexOptimizer(new SimplePointChecker<>(0, ACCURACY))
                    .optimize(
                            new MaxEval(20 * budget + 100),
                            new ObjectiveFunction(partial),
                            GoalType.MINIMIZE,
                            new InitialGuess(Arrays.stream(free)
                                    .mapToDouble(i -> centre[i])
                                    .toArray()),
                            new NelderMeadSimplex(Arrays.stream(free)
                                    .mapToDouble(i -> centre[i] > 0.5 ? -reach : reach)
                                    .toArray()));
        }
    }
}
