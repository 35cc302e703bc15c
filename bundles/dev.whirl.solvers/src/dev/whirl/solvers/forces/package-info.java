/** The forces that the rotor's matrices cannot hold. They see the rotor through ports alone, so any method can call them. */
@NullMarked
package dev.whirl.solvers.forces;

import org.jspecify.annotations.NullMarked;
