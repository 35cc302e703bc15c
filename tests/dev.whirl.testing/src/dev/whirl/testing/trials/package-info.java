/** Random rotors, on which Whirl is compared with the reference and with itself. See docs/random-rotors.md. */
@NullMarked
package dev.whirl.testing.trials;

import org.jspecify.annotations.NullMarked;
