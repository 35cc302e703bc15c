/** A rotor as a co-simulation unit of FMI 2.0. The C files here are the same in every unit; model.h is generated. */
@NullMarked
package dev.whirl.exporters.fmu;

import org.jspecify.annotations.NullMarked;
