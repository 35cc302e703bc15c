/** A board's program as C. */
@NullMarked
package dev.whirl.emulation.c;

import org.jspecify.annotations.NullMarked;
