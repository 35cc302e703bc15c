/** Turns the EMF model into the solver input. {@link dev.whirl.generator.Designs} is the way from a file to that input. */
@NullMarked
package dev.whirl.generator;

import org.jspecify.annotations.NullMarked;
