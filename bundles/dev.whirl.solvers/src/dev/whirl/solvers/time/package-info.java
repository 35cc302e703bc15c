/** Integrates a rotor, its controllers and its Smart Springs in time, and records what happens in constant memory. */
@NullMarked
package dev.whirl.solvers.time;

import org.jspecify.annotations.NullMarked;
