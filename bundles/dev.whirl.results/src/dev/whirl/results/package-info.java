/** Results, as immutable records in SI units. Their components are the keys of the results JSON. */
@NullMarked
package dev.whirl.results;

import org.jspecify.annotations.NullMarked;
