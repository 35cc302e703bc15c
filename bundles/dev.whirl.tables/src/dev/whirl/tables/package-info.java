/** Reads CSV files and workbooks as people save them, and the bearing tables in them. */
@NullMarked
package dev.whirl.tables;

import org.jspecify.annotations.NullMarked;
