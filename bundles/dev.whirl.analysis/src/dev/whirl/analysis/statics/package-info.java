/** A rotor under its own weight, and the loads on its bearings. */
@NullMarked
package dev.whirl.analysis.statics;

import org.jspecify.annotations.NullMarked;
