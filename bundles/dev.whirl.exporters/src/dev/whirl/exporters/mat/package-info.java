/** A rotor's matrices and state space as a MAT-file for MATLAB and Octave. */
@NullMarked
package dev.whirl.exporters.mat;

import org.jspecify.annotations.NullMarked;
