/** What every analysis needs while it runs, and the warnings that several share. */
@NullMarked
package dev.whirl.analysis.job;

import org.jspecify.annotations.NullMarked;
