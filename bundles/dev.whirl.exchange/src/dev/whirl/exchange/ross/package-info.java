/** The TOML and JSON files of ROSS. */
@NullMarked
package dev.whirl.exchange.ross;

import org.jspecify.annotations.NullMarked;
