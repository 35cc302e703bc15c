/** The one check of whether a rotor is stable over a range of speeds. */
@NullMarked
package dev.whirl.solvers.stability;

import org.jspecify.annotations.NullMarked;
