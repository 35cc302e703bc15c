/** The stiffness, damping and mass of a tube's cross-section. */
@NullMarked
package dev.whirl.fe.section;

import org.jspecify.annotations.NullMarked;
