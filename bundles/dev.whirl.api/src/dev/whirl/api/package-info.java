/** Whirl's stable Java API. Start at {@link dev.whirl.api.Design}. Every other package may change. */
@NullMarked
package dev.whirl.api;

import org.jspecify.annotations.NullMarked;
