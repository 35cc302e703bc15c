package dev.whirl.exchange.nodal;

import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.tables.FormatException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shaft between two nodes. */
public sealed interface Span {
    double length();

    /** An isotropic material. */
    record Solid(String label, double young, double shear, double density, double retardation, double lossFactor) {}

    /**
     * One of the concentric bodies of a span.
     *
     * @param shearFactor null for Cowper's
     */
    record Body(
            Taper inner,
            Taper outer,
            Solid material,
            @Nullable Double shearFactor) {
        /** The body nearest the axis is the tube, and the others are its sleeves. */
        public static final Comparator<Body> OUTWARD =
                Comparator.comparingDouble(body -> body.inner.at(0.5) + body.outer.at(0.5));

        /** Refuses what cannot be a body, at its place in the source. */
        public Body checked(String place) throws FormatException {
            if (inner.smallest() < 0 || outer.minus(inner).smallest() <= 0) {
                throw new FormatException(
                        place, "the inner diameter must be from 0 to below the outer one, at both ends");
            }
            if (material.young <= 0 || material.shear <= 0 || material.density < 0) {
                throw new FormatException(
                        place, "the material needs moduli above zero and a density that is not negative");
            }
            return this;
        }
    }

    /** Bodies whose matrices add, from the axis outward. */
    record Layers(
            double length,
            List<Body> bodies,
            Rotor.Beam beam,
            double axialForce,
            double massDamping,
            double stiffnessDamping)
            implements Span {
        /** Whether another span only makes this one longer. */
        boolean continuesAs(Span next) {
            return bodies.stream().allMatch(body -> body.inner.isConstant() && body.outer.isConstant())
                    && withLength(next.length()).equals(next);
        }

        Layers withLength(double other) {
            return new Layers(other, bodies, beam, axialForce, massDamping, stiffnessDamping);
        }
    }

    /** One half of a coupling. */
    record Hub(double mass, double diametral, double polar) {}

    /** Two hubs joined by springs and dampers. */
    record Coupling(
            String label,
            double length,
            double diameter,
            Hub left,
            Hub right,
            double radialStiffness,
            double bendingStiffness,
            double torsionalStiffness,
            double axialStiffness,
            double radialDamping,
            double bendingDamping)
            implements Span {}
}
