/** The stability limit, and the robustness of the controllers. */
@NullMarked
package dev.whirl.analysis.stability;

import org.jspecify.annotations.NullMarked;
