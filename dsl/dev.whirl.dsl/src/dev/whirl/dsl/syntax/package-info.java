/** Tokens, syntax messages, text encodings and the formatter. */
@NullMarked
package dev.whirl.dsl.syntax;

import org.jspecify.annotations.NullMarked;
