/** The shaft workbooks of XLTRC. */
@NullMarked
package dev.whirl.importers.xltrc;

import org.jspecify.annotations.NullMarked;
