/** A board between the sensors and the actuators: its converters, amplifiers and faults, and the stability of its sampled loop. */
@NullMarked
package dev.whirl.emulation.board;

import org.jspecify.annotations.NullMarked;
