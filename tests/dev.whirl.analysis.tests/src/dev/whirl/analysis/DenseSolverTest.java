package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.fe.Hysteresis;
import dev.whirl.fe.Mesh;
import dev.whirl.fe.RotorModel;
import dev.whirl.input.Analysis;
import dev.whirl.input.Material;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.numerics.ComplexEigenvalues;
import dev.whirl.numerics.Feedback;
import dev.whirl.numerics.Pencil;
import dev.whirl.numerics.StateSpace;
import dev.whirl.numerics.Term;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.Branch;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.solvers.modes.Demand;
import dev.whirl.solvers.modes.MeshRefiner;
import dev.whirl.solvers.modes.ModeSolver;
import dev.whirl.solvers.modes.ModeTracker;
import dev.whirl.solvers.modes.Root;
import dev.whirl.solvers.modes.Spectrum;
import dev.whirl.testing.RandomRotors;
import dev.whirl.testing.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The reduced eigen-solver against a dense solution of the full matrices of random rotors. The dense kernel is checked
 * against Commons Math in its own test; Commons Math itself fails to converge on some of these.
 */
class DenseSolverTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("whirl.seeds", 60));
    }

    /** All eigenvalues of the first-order form, shifted and inverted so that the low ones are accurate. */
    static List<Complex> denseRoots(Pencil pencil, double shift) {
        int n = pencil.extendedSize();
        RealMatrix[] byPower =
                Stream.generate(() -> new Array2DRowRealMatrix(n, n)).limit(3).toArray(RealMatrix[]::new);
        for (Term term : pencil.terms()) {
            for (int j = 0; j < n; j++) {
                double[] unit = new double[n];
                unit[j] = term.factor().getReal() * Math.pow(shift, term.power());
                double[] column =
                        term.matrix().times(term.turned() ? pencil.pairing().turned(unit) : unit);
                for (int i = 0; i < n; i++) {
                    byPower[term.power()].addToEntry(i, j, column[i]);
                }
            }
        }
        Feedback loop = pencil.feedback();
        StateSpace law = loop.law();
        int first = pencil.size();
        for (int j = 0; j < n; j++) {
            double[] unit = new double[n];
            unit[j] = 1;
            double[] input = Vectors.times(loop.sensors(), unit);
            double[] state = Arrays.copyOfRange(unit, first, n);
            double[][] outputs = {law.output(state, input, new double[input.length]), Vectors.times(law.e(), input)};
            for (int power = 0; power < 2; power++) {
                for (int k = 0; k < law.outputs(); k++) {
                    for (int i = 0; i < first; i++) {
                        byPower[power].addToEntry(
                                i, j, -Math.pow(shift, power) * outputs[power][k] * loop.loads()[k][i]);
                    }
                }
            }
            for (int i = first; i < n; i++) {
                byPower[0].setEntry(
                        i,
                        j,
                        -shift * (Vectors.dot(law.a()[i - first], state) + Vectors.dot(law.b()[i - first], input)));
                byPower[1].setEntry(i, j, shift * shift * unit[i]);
            }
        }
        RealMatrix weights = byPower[2].add(byPower[2].transpose()).scalarMultiply(0.5);
        IntStream.range(first, n).forEach(i -> weights.setEntry(i, i, shift * shift));
        RealMatrix toUnitMass = MatrixUtils.inverse(new CholeskyDecomposition(weights, 1e-9, 0).getL());
        UnaryOperator<RealMatrix> scaled = matrix -> toUnitMass.multiply(matrix).multiply(toUnitMass.transpose());
        RealMatrix flexibility = new LUDecomposition(
                        scaled.apply(byPower[0].add(byPower[1]).add(byPower[2])), 0)
                .getSolver()
                .getInverse()
                .scalarMultiply(-1);
        RealMatrix state = new Array2DRowRealMatrix(2 * n, 2 * n);
        state.setSubMatrix(
                flexibility
                        .multiply(scaled.apply(byPower[1].add(byPower[2].scalarMultiply(2))))
                        .getData(),
                0,
                0);
        state.setSubMatrix(flexibility.multiply(scaled.apply(byPower[2])).getData(), 0, n);
        state.setSubMatrix(MatrixUtils.createRealIdentityMatrix(n).getData(), n, 0);
        return ComplexEigenvalues.of(state.getData(), new double[2 * n][2 * n]).stream()
                .map(inverse -> inverse.reciprocal().add(1).multiply(shift))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSameModesWithNoneMissed(int seed) {
        String text = RandomRotors.rotor(seed, "elements = 4");
        Rotor rotor = Runs.rotor(text);
        RotorModel model = new RotorModel(Mesh.of(rotor, 1));
        ModeSolver solver = new ModeSolver(model);
        for (double speed : new double[] {0, 2500}) {
            compare(
                    solver.solve(speed, new Demand(8, 0)),
                    denseRoots(model.pencil(speed, Hysteresis.NONE), model.frequencyScale()),
                    model,
                    text);
        }
    }

    private static void compare(Spectrum spectrum, List<Complex> dense, RotorModel model, String text) {
        double shift = model.frequencyScale();
        double retardation = model.rotor().tubes().stream()
                .mapToDouble(
                        tube -> tube.layers().get(0).material() instanceof Material metal ? metal.retardation() : 0)
                .max()
                .orElseThrow();
        List<Complex> found = new ArrayList<>(
                spectrum.modes().stream().map(root -> root.pair().value()).toList());
        // The dense solver's own round-off sets the floor, for roots far below the shift.
        BiPredicate<Complex, Complex> same =
                (root, other) -> other.subtract(root).abs() < 1e-6 * root.abs() + 1e-7 * shift * shift / root.abs();
        for (Complex root : found) {
            assertTrue(
                    dense.stream().anyMatch(other -> same.test(root, other)),
                    () -> "false root " + root + " of\n" + text);
        }
        for (Complex root : dense) {
            if (root.getImaginary() > 1e-3 * shift
                    && root.getImaginary() < 0.9999 * spectrum.reach(8)
                    && -root.getReal() < 0.94 * root.abs()
                    && -root.getReal() * retardation < 0.9) {
                Optional<Complex> match =
                        found.stream().filter(other -> same.test(root, other)).findFirst();
                assertTrue(
                        match.isPresent() && found.remove(match.get()),
                        () -> "missed root " + root + " at " + spectrum.speed() + " of\n" + text);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
    void criticalSpeedsLieOnTheLineAndNoneIsMissed(int seed) {
        String rotor = RandomRotors.rotor(seed, "elements = 12");
        CampbellResult coarse =
                Runs.run(CampbellResult.class, rotor + "campbell c of r { to = 3000 rad/s  points = 2  modes = 1 }");
        CampbellResult fine =
                Runs.run(CampbellResult.class, rotor + "campbell c of r { to = 3000 rad/s  points = 90  modes = 6 }");
        double[] speeds = fine.criticalSpeeds().stream()
                .mapToDouble(CampbellResult.CriticalSpeed::speed)
                .toArray();
        assertEquals(speeds.length, coarse.criticalSpeeds().size());
        assertClose(
                speeds,
                coarse.criticalSpeeds().stream()
                        .mapToDouble(CampbellResult.CriticalSpeed::speed)
                        .toArray(),
                1e-5);
        ModeSolver solver = new ModeSolver(new RotorModel(Mesh.of(Runs.rotor(rotor), 1)));
        for (double speed : speeds) {
            assertTrue(solver.solve(speed, new Demand(1, speed)).modes().stream()
                    .anyMatch(mode -> Math.abs(mode.frequency() / speed - 1) < 1e-5));
        }
    }

    /** Every third rotor has a controller, and every third a seal whose table and added mass follow the speed. */
    private static String swept(int seed, String mesh) {
        if (seed % 3 == 0) {
            return RandomRotors.controlled(seed, mesh);
        }
        String rotor = RandomRotors.rotor(seed, mesh).stripTrailing();
        return seed % 3 == 1 ? rotor : rotor.substring(0, rotor.length() - 1) + """
            seal s at 120 mm { row at 0 rad/s { stiffness = 1e5 N/m  damping = 3e4 N*s/m }
              row at 900 rad/s { stiffness = 3e6 N/m  kxy = 2e5 N/m  kyx = -2e5 N/m  damping = 4000 N*s/m  mxx = 1 kg  myy = 2 kg }
              row at 2500 rad/s { stiffness = 2e6 N/m  kxy = 3e6 N/m  kyx = -3e6 N/m  damping = 500 N*s/m  mxx = 1 kg  myy = 1 kg  mxy = 0.01 kg } } }\
            """;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void followedModesAreThoseOfTheDenseSolution(int seed) {
        String text = swept(seed, "elements = 3");
        ModeSolver solver = new ModeSolver(new RotorModel(Mesh.of(Runs.rotor(text), 1)));
        double shift = solver.model().frequencyScale();
        List<Spectrum> spectra = new ArrayList<>();
        new ModeTracker(solver, new Demand(8, 0), Vectors.evenlySpaced(0, 2500, 60), Analysis.Frame.STATIONARY)
                .run(step -> spectra.add(step.to()), share -> {});
        for (int i = seed % 11; i < spectra.size(); i += spectra.size() / 4) {
            Spectrum spectrum = spectra.get(i);
            List<Complex> dense = denseRoots(solver.loop().pencil(spectrum.speed(), Hysteresis.NONE), shift);
            compare(spectrum, dense, solver.model(), text);
            Spectrum afresh = solver.solve(spectrum.speed(), new Demand(8, 0));
            assertClose(afresh.reach(8), spectrum.reach(8), 1e-6);
            assertEquals(
                    afresh.lowest(8).stream()
                            .map(mode -> Math.signum(mode.growthRate()))
                            .sorted()
                            .toList(),
                    spectrum.lowest(8).stream()
                            .map(mode -> Math.signum(mode.growthRate()))
                            .sorted()
                            .toList(),
                    text);
            assertEquals(afresh.divergent().size(), spectrum.divergent().size(), text);
        }
    }

    /** A diagram settles most whirls by a bound. A solver that has made none sums the area of each orbit. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 7, 8, 10, 11, 13, 14, 16, 17})
    void theWhirlInADiagramIsThatOfTheOrbits(int seed) {
        RotorModel model = new RotorModel(Mesh.of(Runs.rotor(swept(seed, "elements = 3")), 1));
        double[] speeds = Vectors.evenlySpaced(100, 2500, 13);
        List<Branch> branches = new ModeTracker(
                        new ModeSolver(model), new Demand(6, 0), speeds, Analysis.Frame.STATIONARY)
                .run(step -> {}, share -> {});
        ModeSolver plain = new ModeSolver(model);
        for (int i = 0; i < speeds.length; i++) {
            int point = i;
            for (Root mode : plain.solve(speeds[i], new Demand(6, 0)).lowest(6)) {
                assertTrue(
                        branches.stream()
                                .anyMatch(branch -> Math.abs(branch.frequency()[point] / mode.frequency() - 1) < 1e-5
                                        && branch.whirl().get(point) == mode.whirl()),
                        () -> mode.whirl() + " at " + mode.frequency() + " rad/s and the speed " + speeds[point]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3, 4, 5, 7, 8, 9, 10, 11})
    void aSweptResponseIsTheDirectOne(int seed) {
        String rotor = swept(seed, "elements = 6 eccentricity = 0.05 mm");
        ResponseResult swept =
                Runs.run(ResponseResult.class, rotor + " response s of r { to = 2400 rad/s points = 121 }");
        for (int i = 7; i < 121; i += 28) {
            ResponseResult one =
                    Runs.run(ResponseResult.class, rotor + " response s of r { speed = " + 20 * i + " rad/s }");
            for (String name : one.sensors().keySet()) {
                assertEquals(
                        one.sensors().get(name).major()[0],
                        swept.sensors().get(name).major()[i],
                        1e-6 * one.sensors().get(name).major()[0] + 1e-12);
            }
            for (String name : one.supports().keySet()) {
                assertClose(
                        one.supports().get(name).force()[0],
                        swept.supports().get(name).force()[i],
                        1e-5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theNumberOfThreadsChangesNoDigit(int seed) throws InterruptedException, ExecutionException {
        SolverInput input = Runs.input(swept(seed, "eccentricity = 0.05 mm")
                + " campbell c of r { to = 2500 rad/s } response s of r { to = 2500 rad/s } stability t of r {"
                + " to = 2500 rad/s }");
        Set<String> results = new HashSet<>();
        for (int threads : new int[] {1, 7}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() ->
                            Engine.run(input, Engine.Progress.NONE).results().toJson())
                    .get());
            pool.shutdown();
        }
        assertEquals(1, results.size());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMeshThatIsAcceptedUnhalvedIsFineEnough(int seed) {
        // Many stations make the first mesh a fine one.
        String rotor = RandomRotors.rotor(seed, "")
                .stripTrailing()
                .replaceFirst(
                        "}$",
                        IntStream.range(1, 40)
                                        .mapToObj(i -> "sensor s" + i + " at " + 5 * i + " mm ")
                                        .collect(Collectors.joining())
                                + "}");
        Demand demand = new Demand(2 + 2 * (seed % 3), 0);
        ModeSolver solver = MeshRefiner.converge(Runs.rotor(rotor), demand, new double[] {700}, warning -> {});
        ModeSolver finer = new ModeSolver(new RotorModel(solver.model().mesh().halved(tube -> true)));
        assertClose(
                finer.solve(700, demand).reach(demand.count()),
                solver.solve(700, demand).reach(demand.count()),
                3e-4);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 21, 22, 23, 24, 25, 26, 27})
    void theModesDoNotDependOnHowManyAreAskedFor(int seed) {
        IntFunction<double[]> modes = count -> Runs.frequencies(
                Runs.run(
                        ModalResult.class,
                        RandomRotors.rotor(seed, "") + "modal m of r { speed = 700 rad/s  modes = " + count + " }"),
                1);
        assertClose(modes.apply(3), modes.apply(12), 1e-3);
    }

    /** The loop's law is applied to the dense matrices here as extra unknowns without mass, which add infinite roots. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theSameModesAndVerdictUnderAController(int seed) {
        String text = RandomRotors.controlled(seed, "elements = 3");
        ModeSolver solver = new ModeSolver(new RotorModel(Mesh.of(Runs.rotor(text), 1)));
        double shift = solver.model().frequencyScale();
        Spectrum spectrum = solver.solve(900, new Demand(8, 0));
        List<Complex> dense = denseRoots(solver.loop().pencil(900, Hysteresis.NONE), shift);
        compare(spectrum, dense, solver.model(), text);
        assertEquals(
                dense.stream()
                        .filter(root -> root.getReal() > 1e-3 * shift
                                && root.abs() < 1e5 * shift
                                && Math.abs(root.getImaginary()) < 1e-7 * root.abs())
                        .count(),
                spectrum.divergent().stream()
                        .filter(root -> root.growthRate() > 1e-3 * shift)
                        .count(),
                text);
    }
}
