/** A rotor as a three-dimensional solid model for CalculiX. It shares no stiffness or mass with the beam model. */
@NullMarked
package dev.whirl.exporters.calculix;

import org.jspecify.annotations.NullMarked;
