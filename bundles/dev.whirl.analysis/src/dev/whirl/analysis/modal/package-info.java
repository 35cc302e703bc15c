/** Natural frequencies and critical speeds: lateral, torsional, axial, and those of blades. */
@NullMarked
package dev.whirl.analysis.modal;

import org.jspecify.annotations.NullMarked;
