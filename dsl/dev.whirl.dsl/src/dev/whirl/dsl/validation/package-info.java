/** The checks of the language: syntax, names, units and which properties go together. One class has one topic. */
@NullMarked
package dev.whirl.dsl.validation;

import org.jspecify.annotations.NullMarked;
