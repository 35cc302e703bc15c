package dev.whirl.input;

import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;

/** A cantilever that points outward from a spinning hub. */
@Kind("blade")
public record Blade(
        String name,
        Origin origin,
        @Si("m") double length,
        @Omissible @Si("m") double hubRadius,
        Profile profile,
        IsotropicMaterial material,
        @Omissible @Si("kg") double tipMass)
        implements Machine {
    /** The plane in which a blade bends. */
    public enum Bending {
        LAG,
        FLAP
    }

    /** The cross-section, at a share s of the length from the root. */
    public sealed interface Profile {
        /** The size in the plane of rotation. */
        Taper width();

        /** The size along the axis of rotation. */
        Taper thickness();

        double area(double s);

        double secondMoment(Bending bending, double s);
    }

    @Kind("round")
    public record Round(Taper diameter) implements Profile {
        @Override
        public Taper width() {
            return diameter;
        }

        @Override
        public Taper thickness() {
            return diameter;
        }

        @Override
        public double area(double s) {
            return Math.PI / 4 * Math.pow(diameter.at(s), 2);
        }

        @Override
        public double secondMoment(Bending bending, double s) {
            return Math.PI / 64 * Math.pow(diameter.at(s), 4);
        }
    }

    @Kind("rectangular")
    public record Rectangular(Taper width, Taper thickness) implements Profile {
        @Override
        public double area(double s) {
            return width.at(s) * thickness.at(s);
        }

        @Override
        public double secondMoment(Bending bending, double s) {
            return area(s) * Math.pow((bending == Bending.LAG ? width : thickness).at(s), 2) / 12;
        }
    }
}
