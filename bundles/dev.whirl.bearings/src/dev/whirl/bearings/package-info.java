/** The physics of bearings and seals. The engines see only {@link dev.whirl.bearings.BearingCoefficients}. */
@NullMarked
package dev.whirl.bearings;

import org.jspecify.annotations.NullMarked;
