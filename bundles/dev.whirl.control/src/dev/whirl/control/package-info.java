/** Sensors, actuators and control laws, and the loop that they close round a rotor's model. */
@NullMarked
package dev.whirl.control;

import org.jspecify.annotations.NullMarked;
