/** Finds a rotor's modes, follows them through speed, and refines the mesh until they have converged. */
@NullMarked
package dev.whirl.solvers.modes;

import org.jspecify.annotations.NullMarked;
