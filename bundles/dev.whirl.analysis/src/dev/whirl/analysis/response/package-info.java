/** The response to unbalance. */
@NullMarked
package dev.whirl.analysis.response;

import org.jspecify.annotations.NullMarked;
