package dev.whirl.solvers.forces;

/**
 * What a {@link NonlinearForce} depends on.
 *
 * @param motion u: x and y of each loaded port, then of each sensed port; in m for a displacement
 * @param rate u′, in the same order
 * @param states the force's own states s
 */
public record PortState(double[] motion, double[] rate, double[] states) {}
