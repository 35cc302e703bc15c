/** The lateral criteria in the style of API 617. */
@NullMarked
package dev.whirl.analysis.acceptance;

import org.jspecify.annotations.NullMarked;
