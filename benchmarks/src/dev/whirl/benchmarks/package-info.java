/** Timings of the engines. They are measured here, and never asserted in tests. */
@NullMarked
package dev.whirl.benchmarks;

import org.jspecify.annotations.NullMarked;
