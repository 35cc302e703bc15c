/** The solver input: a design as immutable records in SI units, with no trace of the modelling framework. */
@NullMarked
package dev.whirl.input;

import org.jspecify.annotations.NullMarked;
