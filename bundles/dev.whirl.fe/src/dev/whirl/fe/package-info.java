/** The finite-element model of a rotor, and the Rayleigh-Ritz model of a blade. */
@NullMarked
package dev.whirl.fe;

import org.jspecify.annotations.NullMarked;
