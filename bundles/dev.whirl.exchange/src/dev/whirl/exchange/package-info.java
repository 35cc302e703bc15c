/** Converts other programs' models into the text of a .rotor file. */
@NullMarked
package dev.whirl.exchange;

import org.jspecify.annotations.NullMarked;
