package dev.whirl.bearings;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.input.BearingRow;
import dev.whirl.input.Coefficients;
import dev.whirl.input.JournalBearing;
import dev.whirl.input.Origin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ocvirk's closed forms against a numerical integration of the film's pressure. */
class ShortBearingTest {
    /** The force of a short film, by integrating Reynolds's pressure where it is positive. */
    private static double[] filmForce(JournalBearing bearing, double speed, double... state) {
        double[] force = new double[2];
        int steps = 40_000;
        for (int i = 0; i < steps; i++) {
            double cos = Math.cos(2 * Math.PI * (i + 0.5) / steps);
            double sin = Math.sin(2 * Math.PI * (i + 0.5) / steps);
            double film = bearing.clearance() - state[0] * cos - state[1] * sin;
            double squeeze = state[2] * cos + state[3] * sin - speed / 2 * (state[0] * sin - state[1] * cos);
            double line = Math.max(0, bearing.viscosity() * Math.pow(bearing.width() / film, 3) * squeeze)
                    * bearing.diameter()
                    * Math.PI
                    / steps;
            force[0] -= line * cos;
            force[1] -= line * sin;
        }
        return force;
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, 157.08, 2000})
    void journalCoefficientsAreTheSlopesOfTheFilmForce(double speed) {
        JournalBearing bearing = new JournalBearing("j", new Origin("", 1, 1), 0, 0.1, 0.03, 1e-4, 0.1, 525.0, null);
        double ratio = OilFilm.of(bearing).eccentricityRatio(speed);
        double attitude = Math.atan(Math.PI * Math.sqrt(1 - ratio * ratio) / (4 * ratio));
        double[] rest = {1e-4 * ratio * Math.sin(attitude), -1e-4 * ratio * Math.cos(attitude), 0, 0};
        assertArrayEquals(new double[] {0, 525}, filmForce(bearing, speed, rest), 1e-3);
        assertArrayEquals(new double[] {rest[0], rest[1]}, OilFilm.of(bearing).equilibrium(speed), 1e-15);
        BearingRow row = BearingCoefficients.of(bearing).at(speed);
        for (int j = 0; j < 4; j++) {
            double step = j < 2 ? 1e-9 : 1e-9 * speed;
            double[] ahead = rest.clone();
            double[] behind = rest.clone();
            ahead[j] += step;
            behind[j] -= step;
            Coefficients matrix = j < 2 ? row.stiffness() : row.damping();
            double[] column =
                    j % 2 == 0 ? new double[] {matrix.xx(), matrix.yx()} : new double[] {matrix.xy(), matrix.yy()};
            for (int i = 0; i < 2; i++) {
                assertEquals(
                        (filmForce(bearing, speed, behind)[i] - filmForce(bearing, speed, ahead)[i]) / (2 * step),
                        column[i],
                        1e-4 * matrix.strongest());
            }
        }
    }
}
