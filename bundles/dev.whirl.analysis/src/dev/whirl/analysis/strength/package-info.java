/** Stresses and buckling. */
@NullMarked
package dev.whirl.analysis.strength;

import org.jspecify.annotations.NullMarked;
