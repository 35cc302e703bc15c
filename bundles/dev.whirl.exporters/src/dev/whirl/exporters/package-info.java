/** The formats that a design can be written in, behind one interface. */
@NullMarked
package dev.whirl.exporters;

import org.jspecify.annotations.NullMarked;
