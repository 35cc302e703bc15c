/** A second rotordynamics program, to check Whirl against. It uses nothing but the JDK, and all its values are in SI. */
@NullMarked
package dev.whirl.testing.reference;

import org.jspecify.annotations.NullMarked;
