/** The inputs and outputs of a rotor that is exported as a plant. */
@NullMarked
package dev.whirl.exporters.plant;

import org.jspecify.annotations.NullMarked;
