/** What the test bundles share. */
@NullMarked
package dev.whirl.testing;

import org.jspecify.annotations.NullMarked;
