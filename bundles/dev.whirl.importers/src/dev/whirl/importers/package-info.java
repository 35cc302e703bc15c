/** Converts other programs' models into the text of a .rotor file. */
@NullMarked
package dev.whirl.importers;

import org.jspecify.annotations.NullMarked;
