package dev.whirl.importers.nodal;

import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.tables.FormatException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shaft between two nodes. */
public sealed interface ShaftSpan {
    double length();

    double mass();

    /** The span's stretches of one build each, from the left. */
    default List<ShaftSpan> pieces() {
        return List.of(this);
    }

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

        /** That of a hollow frustum, ρ·π·L/12·[(D₁² + D₁D₂ + D₂²) − (d₁² + d₁d₂ + d₂²)]. */
        public double mass(double length) {
            return material.density * Math.PI * length / 12 * (frustum(outer) - frustum(inner));
        }

        private static double frustum(Taper diameter) {
            return Math.pow(diameter.start() + diameter.end(), 2) - diameter.start() * diameter.end();
        }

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
            implements ShaftSpan {
        @Override
        public double mass() {
            return bodies.stream().mapToDouble(body -> body.mass(length)).sum();
        }

        /** Whether another span only makes this one longer. */
        boolean continuesAs(ShaftSpan next) {
            return bodies.stream().allMatch(body -> body.inner.isConstant() && body.outer.isConstant())
                    && withLength(next.length()).equals(next);
        }

        Layers withLength(double other) {
            return new Layers(other, bodies, beam, axialForce, massDamping, stiffnessDamping);
        }
    }

    /** A span with layers that cover only a part of it. */
    record Stepped(double length, List<ShaftSpan> pieces) implements ShaftSpan {
        @Override
        public double mass() {
            return pieces.stream().mapToDouble(ShaftSpan::mass).sum();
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
            implements ShaftSpan {
        @Override
        public double mass() {
            return left.mass + right.mass;
        }
    }
}
