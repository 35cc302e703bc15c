/** The analyses. {@link dev.whirl.analysis.Engine} runs them. */
@NullMarked
package dev.whirl.analysis;

import org.jspecify.annotations.NullMarked;
