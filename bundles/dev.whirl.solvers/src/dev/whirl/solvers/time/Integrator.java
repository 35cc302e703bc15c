package dev.whirl.solvers.time;

import dev.whirl.input.SpeedProfile;
import dev.whirl.numerics.Matrices;
import dev.whirl.numerics.Vectors;
import dev.whirl.results.TransientResult;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Steps the rotor through time with a constant step, and keeps the account of its energy. */
final class Integrator {
    /** The matrices follow the speed in stairs. There is one for so many steps, so they too converge as the step falls. */
    private static final int STEPS_PER_STAIR = 100;

    private static final int MAX_STAIRS = 2000;

    final Friction friction;
    final double[] q;
    LoopStage.@Nullable Solution loop;

    private final @Nullable Actuation board;

    /** What a board's actuators do at the present stage. */
    private final LoopStage.Solution held;

    private final double[] signals;
    private final Plant plant;
    private final SpeedProfile speeds;
    private final double step;
    private final int stairs;
    private final double[] v;
    private final double[] before;
    private final double[] baseQ;
    private final double[] middle;
    private final double[] first;
    private final double[] carried;
    private final double[] scratch;
    private final double[] amounts;
    private final double[] meanAmounts;
    private final double[] meanLoads;
    private double[] states;
    private Stage stage;
    private LoopStage loopStage;
    private int stair;

    private final double startingEnergy;
    private double supplied;
    private double actuated;
    private double damped;

    Integrator(Plant plant, double step, @Nullable Actuation board) {
        this.board = board;
        int channels = plant.loads.length;
        held = new LoopStage.Solution(
                new double[channels],
                board == null ? new double[0] : board.voltages(),
                new double[channels],
                new double[0],
                new double[0]);
        signals = new double[plant.signals.length];
        this.plant = plant;
        this.step = step;
        speeds = plant.analysis.speeds();
        stairs = (int) Math.max(1, Math.min(MAX_STAIRS, speeds.ramp() / step / STEPS_PER_STAIR));
        int n = plant.size();
        q = plant.start.clone();
        v = new double[n];
        before = new double[n];
        baseQ = new double[n];
        middle = new double[n];
        first = new double[n];
        carried = new double[n];
        scratch = new double[n];
        amounts = new double[plant.forcings.length];
        meanAmounts = new double[amounts.length];
        meanLoads = new double[plant.loads.length];
        states = board == null ? plant.startingStates : new double[0];
        friction = new Friction(plant, step);
        stair = stairAt(step / 2);
        stage = stageOn(stair);
        loopStage = new LoopStage(plant, stage, speedOn(stair));
        startingEnergy = energy();
    }

    private int stairAt(double time) {
        return time < speeds.ramp() ? (int) (stairs * time / speeds.ramp()) : stairs;
    }

    private double speedOn(int index) {
        return index == stairs ? speeds.to() : speeds.speed((index + 0.5) / stairs * speeds.ramp());
    }

    /** The speed for which the matrices are at present. */
    double stairSpeed() {
        return speedOn(stair);
    }

    private Stage stageOn(int index) {
        Stage next = new Stage(plant, step, speedOn(index), index == stairs ? 0 : speeds.acceleration(0));
        friction.use(next);
        for (int i = 0; i < plant.films.size(); i++) {
            System.arraycopy(plant.films.get(i).steadyForce(speedOn(index)), 0, amounts, plant.firstFilm() + 2 * i, 2);
        }
        return next;
    }

    /** Makes the step with an index. It returns false if the actuators' loads have no solution. */
    boolean advance(long index) {
        double time = index * step;
        if (stairAt(time + step / 2) != stair) {
            stair = stairAt(time + step / 2);
            // A bearing that stiffens with the speed does work.
            supplied -= energy();
            stage = stageOn(stair);
            supplied += energy();
            loopStage = new LoopStage(plant, stage, speedOn(stair));
        }
        if (board != null) {
            for (int i = 0; i < signals.length; i++) {
                signals[i] = Vectors.dot(plant.signals[i], q);
            }
            board.begin(index, signals);
        }
        for (int i = 0; i < friction.contacts.size(); i++) {
            Friction.Contact contact = friction.contacts.get(i);
            contact.normal = board == null
                    ? contact.spring.normalForce(speeds.speed(time + step / 2))
                    : board.normalForce(i / 2);
        }
        amounts[Plant.WEIGHT] = 1;
        for (int i = 0; i < plant.impulses.size(); i++) {
            amounts[Plant.FIRST_IMPULSE + i] =
                    (long) (plant.impulses.get(i).time() / step + 1e-6) == index ? 1 / step : 0;
        }
        for (int i = 0; i < friction.contacts.size(); i++) {
            amounts[plant.firstSpring() + i] = friction.contacts.get(i).force;
        }
        Arrays.fill(meanAmounts, 0);
        Arrays.fill(meanLoads, 0);
        System.arraycopy(q, 0, before, 0, q.length);

        double[] startStates = states;
        stage.solveFirst(q, v, first, carried);
        if (!finishStage(time + stage.g, 1 - Stage.GAMMA, q, first)) {
            return false;
        }
        for (int i = 0; i < q.length; i++) {
            baseQ[i] = q[i] + (step - stage.g) * first[i];
        }
        for (int i = 0; i < states.length; i++) {
            states[i] = Stage.base(startStates[i], states[i]);
        }
        stage.solveSecond(carried, first, v);
        if (!finishStage(time + step, Stage.GAMMA, baseQ, v)) {
            return false;
        }
        for (int i = 0; i < q.length; i++) {
            q[i] = baseQ[i] + stage.g * v[i];
        }
        friction.finishStep(before, q, v);
        account();
        return true;
    }

    /** Adds the forcings and the actuators to the rates of the free motion. */
    private boolean finishStage(double time, double weight, double[] fromQ, double[] rates) {
        // The unbalance is driven by the second derivative of its position: (Ω² - iα)·exp(iθ).
        double speed = speeds.speed(time);
        double angle = speeds.angle(time);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        amounts[0] = speed * speed * cos + speeds.acceleration(time) * sin;
        amounts[1] = speeds.acceleration(time) * cos - speed * speed * sin;
        Vectors.addScaled(weight, amounts, meanAmounts);
        stage.force(amounts, rates);
        if (board != null) {
            actuate(board, weight == Stage.GAMMA, angle, fromQ, rates);
            Vectors.addScaled(weight, held.load(), meanLoads);
            return true;
        }
        if (meanLoads.length == 0) {
            return true;
        }
        LoopStage.Solution solution = loopStage
                .solve(fromQ, rates, states, loop == null ? new double[meanLoads.length] : loop.load(), angle, speed)
                .orElse(null);
        if (solution == null) {
            return false;
        }
        loop = solution;
        states = solution.states();
        Vectors.addScaled(weight, solution.load(), meanLoads);
        return true;
    }

    /** A board's currents are known, so only a magnet's pull depends on the stage's own motion. It is weak within a step, and two passes settle it. */
    private void actuate(Actuation from, boolean last, double angle, double[] fromQ, double[] rates) {
        double[] load = held.load();
        double[] idle = new double[load.length];
        for (int i = 0; i < load.length; i++) {
            idle[i] = Vectors.dot(plant.loads[i], fromQ) + stage.g * Vectors.dot(plant.loads[i], rates);
        }
        from.advance(last ? step : stage.g, angle);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < load.length; i++) {
                held.motion()[i] = idle[i] + stage.g * Vectors.dot(loopStage.loadMobility[i], load);
            }
            from.loads(held.motion(), load);
        }
        for (int i = 0; i < load.length; i++) {
            Vectors.addScaled(load[i], stage.byLoad[i], rates);
        }
        loop = held;
    }

    /** The work of each force over the step, by the midpoint rule, which is independent of the integration. */
    private void account() {
        double[] moved = baseQ;

        for (int i = 0; i < q.length; i++) {
            moved[i] = q[i] - before[i];
            middle[i] = (q[i] + before[i]) / 2;
        }
        for (int k = 0; k < plant.firstSpring(); k++) {
            supplied += meanAmounts[k] * Vectors.dot(plant.forcings[k], moved);
        }
        for (int k = 0; k < meanLoads.length; k++) {
            actuated += meanLoads[k] * Vectors.dot(plant.loads[k], moved);
        }
        supplied -= form(moved, stage.circulatory, middle);
        damped += form(moved, stage.damping, moved) / step;
    }

    private double form(double[] left, double[][] matrix, double[] right) {
        Arrays.fill(scratch, 0);
        Matrices.addColumns(matrix, left, scratch);
        return Vectors.dot(scratch, right);
    }

    private double energy() {
        return (form(v, stage.mass, v) + form(q, stage.conservative, q)) / 2
                + friction.contacts.stream()
                        .mapToDouble(Friction.Contact::energy)
                        .sum();
    }

    TransientResult.Energy balance() {
        double rubbed = friction.contacts.stream()
                .mapToDouble(contact -> contact.frictionWork)
                .sum();
        double lost = damped
                + friction.contacts.stream()
                        .mapToDouble(contact -> contact.damperWork)
                        .sum();
        double stored = energy() - startingEnergy;
        double largest = DoubleStream.of(supplied, actuated, lost, rubbed, stored, startingEnergy)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return new TransientResult.Energy(
                supplied,
                actuated,
                lost,
                rubbed,
                stored,
                largest == 0 ? 0 : (supplied + actuated - lost - rubbed - stored) / largest);
    }
}
