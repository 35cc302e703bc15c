/** Controllers as a board runs them: one list of operations, which both the emulator and the exported C carry out. */
@NullMarked
package dev.whirl.control.digital;

import org.jspecify.annotations.NullMarked;
