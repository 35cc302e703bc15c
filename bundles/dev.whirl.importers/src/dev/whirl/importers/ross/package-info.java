/** Reads the TOML and JSON files of ROSS. */
@NullMarked
package dev.whirl.importers.ross;

import org.jspecify.annotations.NullMarked;
