/** Changes to a file's text that leave the rest of it exactly as it is. */
@NullMarked
package dev.whirl.dsl.edit;

import org.jspecify.annotations.NullMarked;
