package dev.whirl.solvers.forces;

import dev.whirl.input.SpeedProfile;

/**
 * What a force needs to know of one run in time.
 *
 * @param step in s
 * @param cycle the period of the rotor's slowest main motion, in s
 */
public record RunSetting(SpeedProfile speeds, double step, double cycle) {}
