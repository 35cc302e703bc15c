/** A rotor as programs with numbered nodes hold it, and its text in our language. */
@NullMarked
package dev.whirl.importers.nodal;

import org.jspecify.annotations.NullMarked;
