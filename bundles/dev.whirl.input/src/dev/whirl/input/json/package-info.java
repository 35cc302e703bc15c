/** Maps records to and from JSON whose keys name their units. */
@NullMarked
package dev.whirl.input.json;

import org.jspecify.annotations.NullMarked;
