/** Connects the generated parser to the scanner. */
@NullMarked
package dev.whirl.dsl.parser.antlr;

import org.jspecify.annotations.NullMarked;
