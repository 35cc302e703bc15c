package dev.whirl.bearings;

import dev.whirl.input.BearingRow;
import dev.whirl.input.JournalBearing;
import java.util.Objects;

/**
 * A journal bearing's film, solved once for each speed. The solutions are kept by the film's own inputs, not by the
 * bearing's name or place. So they also serve a twin bearing, the next analysis, and the design after an edit elsewhere.
 */
public final class OilFilm implements BearingCoefficients {
    /** More than the speeds that the analyses of one design ask for, in about 10 MB. */
    private static final int KEPT_SOLUTIONS = 1 << 15;

    /** More than the bearings that a rotor may have. */
    private static final int KEPT_FILMS = 1 << 10;

    private record OperatingPoint(FilmModel model, double speed) {}

    private static final Cache<OperatingPoint, FilmModel.Solution> SOLUTIONS =
            new Cache<>(KEPT_SOLUTIONS, point -> point.model.solve(point.speed));
    private static final Cache<FilmModel, double[]> KNOTS = new Cache<>(KEPT_FILMS, FilmModel::knots);

    private final FilmModel model;

    OilFilm(FilmModel model) {
        this.model = model;
    }

    /** The film of a bearing that has its load, which {@link FilmLoads#prepare} sees to. */
    public static OilFilm of(JournalBearing journal) {
        double load = Objects.requireNonNull(journal.load(), "the load of a journal bearing has not been filled in");
        return new OilFilm(
                new ShortBearing(journal.diameter(), journal.width(), journal.clearance(), journal.viscosity(), load));
    }

    @Override
    public BearingRow at(double speed, double whirlFrequency) {
        return solution(speed).coefficients(whirlFrequency);
    }

    @Override
    public double[] knots() {
        return KNOTS.get(model).clone();
    }

    /** The journal's distance from the bearing's centre over the radial clearance, at a speed in rad/s. */
    public double eccentricityRatio(double speed) {
        return solution(speed).eccentricityRatio();
    }

    /** The journal's place under a load along −y, at a speed in rad/s: x and y from the bearing's centre, in m. */
    public double[] equilibrium(double speed) {
        return solution(speed).equilibrium().clone();
    }

    private FilmModel.Solution solution(double speed) {
        return SOLUTIONS.get(new OperatingPoint(model, speed));
    }
}
