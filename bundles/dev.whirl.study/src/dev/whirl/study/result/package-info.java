/** What requirements and studies come to. */
@NullMarked
package dev.whirl.study.result;

import org.jspecify.annotations.NullMarked;
