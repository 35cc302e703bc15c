/** Serves the editor's services over the Language Server Protocol. */
@NullMarked
package dev.whirl.dsl.ide.lsp;

import org.jspecify.annotations.NullMarked;
