/** A run's results for people: terminal tables, CSV files and one HTML page, all made from the same chapters. */
@NullMarked
package dev.whirl.report;

import org.jspecify.annotations.NullMarked;
