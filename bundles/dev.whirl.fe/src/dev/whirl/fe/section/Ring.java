package dev.whirl.fe.section;

import dev.whirl.input.Lamina;

/** One ply of a wall, between two radii in m, with its fibres at an angle in rad from the shaft's axis. */
record Ring(double inner, double outer, Lamina lamina, double angle) {
    /** The integral of r^power across the ring. */
    double moment(int power) {
        return (Math.pow(outer, power + 1) - Math.pow(inner, power + 1)) / (power + 1);
    }
}
