package dev.whirl.input;

import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A short, plain oil-film bearing under a load along -y, with a film that carries no tension (Ocvirk's theory).
 *
 * @param clearance the radial one
 * @param load null for the static reaction, which must be filled in before the coefficients are asked for
 */
@Kind("journal_bearing")
public record JournalBearing(
        String name,
        Origin origin,
        @Si("m") double position,
        @Si("m") double diameter,
        @Si("m") double width,
        @Si("m") double clearance,
        @Si("pa_s") double viscosity,
        @Omissible @Si("n") @Nullable Double load,
        @Omissible @Nullable String support)
        implements Part.Flexible {
    /** Nearer the wall than this a real film gives way to contact. The coefficients of slower speeds are held at it. */
    private static final double HIGHEST_RATIO = 0.95;

    private static final double PI2 = Math.PI * Math.PI;

    public JournalBearing withLoad(double carried) {
        return new JournalBearing(name, origin, position, diameter, width, clearance, viscosity, carried, support);
    }

    private double carried() {
        return Objects.requireNonNull(load, "the load of a journal bearing has not been filled in");
    }

    @Override
    public boolean holdsRadially() {
        return true;
    }

    /**
     * Where the journal runs under its load: x and y from the bearing's centre, in m. It lies ahead of the load by the
     * attitude angle φ, with tan φ = π·√(1 − ε²)/(4ε) for the eccentricity ratio ε.
     */
    public double[] equilibrium(double speed) {
        double ratio = eccentricityRatio(speed);
        double attitude = Math.atan2(Math.PI * Math.sqrt(1 - ratio * ratio), 4 * ratio);
        return new double[] {clearance * ratio * Math.sin(attitude), -clearance * ratio * Math.cos(attitude)};
    }

    /** The speed at which the journal runs at an eccentricity ratio. */
    private double speedAt(double ratio) {
        double rest = 1 - ratio * ratio;
        return 8
                * carried()
                * clearance
                * clearance
                * rest
                * rest
                / (viscosity * diameter * width * width * width * ratio * Math.sqrt(PI2 * rest + 16 * ratio * ratio));
    }

    /** How far the journal runs off centre, over the clearance. */
    public double eccentricityRatio(double speed) {
        double low = 0;
        double high = HIGHEST_RATIO;
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if (speedAt(middle) > speed) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    @Override
    public double[] knots() {
        return DoubleStream.of(HIGHEST_RATIO, 0.85, 0.75, 0.6, 0.45, 0.3, 0.15, 0.05, 1e-2, 1e-4)
                .map(this::speedAt)
                .toArray();
    }

    @Override
    public BearingRow at(double speed) {
        double e = eccentricityRatio(speed);
        double e2 = e * e;
        double rest = 1 - e2;
        double root = e * Math.sqrt(rest);
        double k = carried() / clearance / Math.pow(PI2 * rest + 16 * e2, 1.5);
        double c = k / speedAt(e);
        double mixed = PI2 * (1 + 2 * e2) - 16 * e2;
        return new BearingRow(
                speed,
                new Coefficients(
                        k * 4 * (PI2 * (2 - e2) + 16 * e2),
                        k * Math.PI * (PI2 * rest * rest - 16 * e2 * e2) / root,
                        -k * Math.PI * (PI2 * rest * (1 + 2 * e2) + 32 * e2 * (1 + e2)) / root,
                        k * 4 * (PI2 * (1 + 2 * e2) + 32 * e2 * (1 + e2) / rest)),
                new Coefficients(
                        c * 2 * Math.PI * rest * mixed / root,
                        -c * 8 * mixed,
                        -c * 8 * mixed,
                        c * 2 * Math.PI * (PI2 * rest * rest + 48 * e2) / root),
                Coefficients.ZERO);
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.journalBearing(this);
    }
}
