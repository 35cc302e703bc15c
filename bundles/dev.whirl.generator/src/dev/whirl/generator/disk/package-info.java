/** Keeps an editor in step with files that other programs change. */
@NullMarked
package dev.whirl.generator.disk;

import org.jspecify.annotations.NullMarked;
