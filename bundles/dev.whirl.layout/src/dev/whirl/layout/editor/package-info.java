/** The drawing as an editor: the view, the selection and the gestures. A toolkit only paints it and forwards events. */
@NullMarked
package dev.whirl.layout.editor;

import org.jspecify.annotations.NullMarked;
