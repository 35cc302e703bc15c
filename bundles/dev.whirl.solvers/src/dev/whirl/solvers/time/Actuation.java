package dev.whirl.solvers.time;

/** What drives the actuators when a board stands in for the continuous controllers. Arrays are in the order of the loop's sensors and actuators. */
public interface Actuation {
    /** Starts the step with an index, from the signals at that instant. */
    void begin(long index, double[] signals);

    /** Moves the amplifiers to a time within the step, where the shaft has an angle. The last such time is the step's end. */
    void advance(double elapsed, double angle);

    /** The actuators' loads at that time, for their motions. */
    void loads(double[] motions, double[] loads);

    /** What the controller asks of each actuator, as a stationary vector. The array is kept up to date. */
    double[] voltages();

    /** Whether a converter or an amplifier of an actuator is at a limit. */
    boolean isLimited(int actuator);

    double normalForce(int spring);
}
