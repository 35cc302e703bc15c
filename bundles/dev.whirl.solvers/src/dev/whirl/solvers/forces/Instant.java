package dev.whirl.solvers.forces;

/**
 * A moment of the shaft's rotation.
 *
 * @param time in s
 * @param angle the shaft's angle θ, in rad
 * @param speed the shaft's speed Ω, in rad/s
 */
public record Instant(double time, double angle, double speed) {}
