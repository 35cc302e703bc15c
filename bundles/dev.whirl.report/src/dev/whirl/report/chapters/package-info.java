/** What each kind of result shows. One class has one kind. */
@NullMarked
package dev.whirl.report.chapters;

import org.jspecify.annotations.NullMarked;
