/** Banded solves, quadratic eigenvalue problems and quadrature. Nothing here knows what the unknowns mean. */
@NullMarked
package dev.whirl.numerics;

import org.jspecify.annotations.NullMarked;
