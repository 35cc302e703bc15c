/** The drawing, the property form and the live results. */
@NullMarked
package dev.whirl.ui.views;

import org.jspecify.annotations.NullMarked;
