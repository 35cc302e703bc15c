/** Writes the TOML files of ROSS. */
@NullMarked
package dev.whirl.exporters.ross;

import org.jspecify.annotations.NullMarked;
