/** What a report is made of, in no particular format. Values are SI until they are written. */
@NullMarked
package dev.whirl.report.content;

import org.jspecify.annotations.NullMarked;
