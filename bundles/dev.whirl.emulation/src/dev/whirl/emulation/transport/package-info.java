/** The link to a controller in another process. */
@NullMarked
package dev.whirl.emulation.transport;

import org.jspecify.annotations.NullMarked;
