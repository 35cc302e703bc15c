/** Station tables: a shaft as one row for each section, from XLRotor or from a sheet of the engineer's own. */
@NullMarked
package dev.whirl.importers.stations;

import org.jspecify.annotations.NullMarked;
