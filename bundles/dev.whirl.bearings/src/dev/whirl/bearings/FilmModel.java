package dev.whirl.bearings;

import dev.whirl.input.BearingRow;

/**
 * The theory of one oil film under its load. Its methods may be slow, since only {@link OilFilm} calls them, and keeps the
 * answers. Equal models share those answers, so a model is a record of exactly the numbers that its film depends on.
 */
interface FilmModel {
    /** The film at one speed. */
    interface Solution {
        /** The journal's distance from the bearing's centre, over the radial clearance. */
        double eccentricityRatio();

        /** The journal's place under a load along −y: x and y from the bearing's centre, in m. */
        double[] equilibrium();

        /** The coefficients about that place, for a motion at a frequency in rad/s. This must be quick. */
        BearingRow coefficients(double whirlFrequency);
    }

    /** See {@link BearingCoefficients#knots}. */
    double[] knots();

    /** Finds the journal's equilibrium at a speed in rad/s. */
    Solution solve(double speed);
}
