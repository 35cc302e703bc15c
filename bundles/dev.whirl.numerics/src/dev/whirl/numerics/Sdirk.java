package dev.whirl.numerics;

/**
 * The two-stage singly diagonally implicit Runge–Kutta method of Alexander (1977), which is of the second order and
 * L-stable. For y′ = f(t, y) and a step h, each stage solves Y = base + γh·f(Y). The first has the base y(t) and ends at
 * t + γh. The second has the {@link #base} that follows from the first, and its Y is y(t + h).
 */
public final class Sdirk {
    /** γ = 1 − 1/√2. The two stages have the weights 1 − γ and γ in the step. */
    public static final double GAMMA = 1 - Math.sqrt(0.5);

    /** (1 − γ)/γ: the second stage's base lies so many times the first stage's change from the start. */
    public static final double REACH = (1 - GAMMA) / GAMMA;

    private Sdirk() {}

    /** The second stage's base value of a state, from its value at the start of the step and after the first stage. */
    public static double base(double start, double first) {
        return start + REACH * (first - start);
    }

    /** A stage's weight in an integral over the step. */
    public static double weight(boolean lastStage) {
        return lastStage ? GAMMA : 1 - GAMMA;
    }
}
