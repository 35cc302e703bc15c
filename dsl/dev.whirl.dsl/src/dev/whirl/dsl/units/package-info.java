/** Physical dimensions, units, and the evaluation of expressions. */
@NullMarked
package dev.whirl.dsl.units;

import org.jspecify.annotations.NullMarked;
