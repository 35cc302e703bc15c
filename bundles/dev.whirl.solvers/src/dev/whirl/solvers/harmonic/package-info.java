/** The steady motion under a load that turns with the shaft, and its peaks. */
@NullMarked
package dev.whirl.solvers.harmonic;

import org.jspecify.annotations.NullMarked;
