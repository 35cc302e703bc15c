package dev.whirl.solvers.time;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.bearings.OilFilm;
import dev.whirl.input.Coefficients;
import dev.whirl.input.JournalBearing;
import dev.whirl.numerics.Vectors;

/**
 * The steady part of a journal bearing's force. About its equilibrium q₀ the film pushes with R − K·(q − q₀) − C·q′,
 * where R is the static reaction. The model's matrices hold K and C, which leaves R + K·q₀ to be applied as a load.
 *
 * @param reaction the upward force on the shaft, in N
 * @param weighed whether the run has gravity; without it, q is measured from q₀ and no load is left
 */
public record Film(JournalBearing journal, double reaction, boolean weighed) {
    /** The journal's steady place in its bearing, x and y in m. A journal that is pulled up runs opposite to one that is pressed down. */
    double[] equilibrium(double speed) {
        double[] place = OilFilm.of(journal).equilibrium(speed);
        Vectors.scale(reaction < 0 ? -1 : 1, place);
        return place;
    }

    /** R + K·q₀, x and y in N. */
    double[] steadyForce(double speed) {
        if (!weighed) {
            return new double[2];
        }
        double[] place = equilibrium(speed);
        Coefficients k = BearingCoefficients.of(journal).at(speed).stiffness();
        return new double[] {k.xx() * place[0] + k.xy() * place[1], reaction + k.yx() * place[0] + k.yy() * place[1]};
    }
}
