/** Which names a file can see: its own, those it imports, and the built-in library's. */
@NullMarked
package dev.whirl.dsl.scoping;

import org.jspecify.annotations.NullMarked;
