/** The motion in time, with ideal controllers or with a board. */
@NullMarked
package dev.whirl.analysis.motion;

import org.jspecify.annotations.NullMarked;
