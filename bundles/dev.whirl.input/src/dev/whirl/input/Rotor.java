package dev.whirl.input;

import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Omissible;
import java.util.List;

/** A shaft of tubes joined end to end, and the parts on it. */
@Kind("rotor")
public record Rotor(
        String name,
        Origin origin,
        Beam beam,
        List<Tube> tubes,
        @Omissible List<Part> parts) implements Machine {
    /** Positions closer than this share of the length are the same: expressions and unit conversions round. */
    public static final double POSITION_TOLERANCE = 1e-6;

    /** Which effects the beam model has. */
    public enum Beam {
        TIMOSHENKO,
        RAYLEIGH,
        EULER_BERNOULLI
    }

    @Override
    public double length() {
        return tubes.stream().mapToDouble(Tube::length).sum();
    }

    public <T extends Part> List<T> parts(Class<T> kind) {
        return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The shaft's outer diameter at a position: the larger one at a step, and NaN off the shaft. */
    public double outerDiameterAt(double position) {
        double tolerance = POSITION_TOLERANCE * length();
        double diameter = Double.NaN;
        double start = 0;
        for (Tube tube : tubes) {
            if (position >= start - tolerance && position <= start + tube.length() + tolerance) {
                double here = tube.outerDiameter().at((position - start) / tube.length());
                diameter = diameter > here ? diameter : here;
            }
            start += tube.length();
        }
        return diameter;
    }

    public Rotor withTubes(List<Tube> others) {
        return new Rotor(name, origin, beam, others, parts);
    }
}
