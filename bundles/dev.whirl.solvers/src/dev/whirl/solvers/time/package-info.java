/** Integrates a rotor and its nonlinear forces in time, and records what happens in constant memory. */
@NullMarked
package dev.whirl.solvers.time;

import org.jspecify.annotations.NullMarked;
