/** The viewpoint for Sirius. It compiles without Sirius, which it reaches by reflection alone. */
@NullMarked
package dev.whirl.sirius;

import org.jspecify.annotations.NullMarked;
