/** The shaft workbooks of XLTRC. */
@NullMarked
package dev.whirl.exchange.xltrc;

import org.jspecify.annotations.NullMarked;
