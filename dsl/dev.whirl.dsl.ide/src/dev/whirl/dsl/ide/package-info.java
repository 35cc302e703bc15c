/** What an editor offers on a .rotor text, free of any toolkit. The workbench and the language server both use it. */
@NullMarked
package dev.whirl.dsl.ide;

import org.jspecify.annotations.NullMarked;
