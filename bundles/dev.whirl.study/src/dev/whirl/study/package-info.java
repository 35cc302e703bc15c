/** Requirements, and studies that solve many designs from one file. */
@NullMarked
package dev.whirl.study;

import org.jspecify.annotations.NullMarked;
