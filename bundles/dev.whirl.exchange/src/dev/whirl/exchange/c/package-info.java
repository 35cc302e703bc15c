/** A board's program as C, and the link to a controller in another process. */
@NullMarked
package dev.whirl.exchange.c;

import org.jspecify.annotations.NullMarked;
