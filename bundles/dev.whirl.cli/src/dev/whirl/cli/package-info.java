/** The whirl command. It only reads arguments, calls the other bundles, and writes what they return. */
@NullMarked
package dev.whirl.cli;

import org.jspecify.annotations.NullMarked;
