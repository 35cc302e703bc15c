package dev.whirl.results;

/** The way in which the shaft's centre line circles, compared with the spin. */
public enum Whirl {
    FORWARD,
    BACKWARD,
    /** Forward along part of the shaft and backward along the rest. */
    MIXED,
    /** To and fro on a line. */
    PLANAR
}
