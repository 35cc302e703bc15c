/** Editing a design through its drawing. Each gesture becomes the smallest change of the text; no toolkit is involved. */
@NullMarked
package dev.whirl.layout.edit;

import org.jspecify.annotations.NullMarked;
