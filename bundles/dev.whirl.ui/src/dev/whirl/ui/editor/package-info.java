/** The text editor. It owns the text, and the views follow it. */
@NullMarked
package dev.whirl.ui.editor;

import org.jspecify.annotations.NullMarked;
