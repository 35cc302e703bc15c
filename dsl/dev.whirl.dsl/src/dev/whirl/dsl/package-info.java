/** The .rotor language. {@link dev.whirl.dsl.RotorLanguage} reads files into the EMF model. */
@NullMarked
package dev.whirl.dsl;

import org.jspecify.annotations.NullMarked;
