/** The to-scale drawing of a machine, as plain shapes that any toolkit can paint, and as SVG. */
@NullMarked
package dev.whirl.layout;

import org.jspecify.annotations.NullMarked;
