package dev.whirl.results;

import dev.whirl.input.json.Si;

/** A mode of a rotor. The frequency is the damped one. */
public record Mode(@Si("rad_s") double frequency, double logDec, double dampingRatio, Whirl whirl, Shape shape) {}
