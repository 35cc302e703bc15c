/** The engineering checks that a solver input must pass, whether it came from a .rotor file or from JSON. */
@NullMarked
package dev.whirl.input.check;

import org.jspecify.annotations.NullMarked;
