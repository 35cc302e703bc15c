package dev.whirl.input;

import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;
import org.jspecify.annotations.Nullable;

/** Something that sits at one place on a shaft. */
public sealed interface Part extends Element
        permits Part.Support, Part.Disk, Part.Unbalance, Transducer, Actuator, SmartSpring {
    /** The distance from the left end of the shaft. */
    double position();

    /** Whether it senses or acts only along one direction, which spins with the shaft. */
    default boolean pulsates() {
        return false;
    }

    /** The positions at which the part needs a node. */
    default double[] stations() {
        return new double[] {position()};
    }

    /** A part that holds the shaft. */
    sealed interface Support extends Part {}

    /**
     * A rigid disk.
     *
     * @param shape for drawings and checks only; the engines use the mass and the inertias
     */
    @Kind("disk")
    record Disk(
            String name,
            Origin origin,
            @Si("m") double position,
            @Si("kg") double mass,
            @Si("kg_m2") double diametralInertia,
            @Si("kg_m2") double polarInertia,
            @Nullable DiskShape shape,
            @Omissible @Si("m") double eccentricity,
            @Omissible @Si("rad") double eccentricityPhase)
            implements Part {}

    /** A uniform ring. */
    record DiskShape(
            @Si("m") double outerDiameter,
            @Si("m") double innerDiameter,
            @Si("m") double width) {
        public double volume() {
            return Math.PI / 4 * (outerDiameter * outerDiameter - innerDiameter * innerDiameter) * width;
        }

        public double polarInertia(double mass) {
            return mass * (outerDiameter * outerDiameter + innerDiameter * innerDiameter) / 8;
        }

        public double diametralInertia(double mass) {
            return polarInertia(mass) / 2 + mass * width * width / 12;
        }
    }

    /** A linear bearing that pushes with Fx = -kxx·x - kxy·y - cxx·dx/dt - cxy·dy/dt, and likewise in y. */
    @Kind("bearing")
    record Bearing(
            String name,
            Origin origin,
            @Si("m") double position,
            @Si("n_m") Coefficients stiffness,
            @Si("n_s_m") Coefficients damping)
            implements Support {}

    /** A rigid support that lets the shaft tilt. */
    @Kind("pin")
    record Pin(String name, Origin origin, @Si("m") double position) implements Support {}

    /** A rigid support that also stops the tilt. */
    @Kind("clamp")
    record Clamp(String name, Origin origin, @Si("m") double position) implements Support {}

    /** A mass off the axis. At time zero it points along the phase, measured from x towards y. */
    @Kind("unbalance")
    record Unbalance(
            String name,
            Origin origin,
            @Si("m") double position,
            @Si("kg_m") double amount,
            @Omissible @Si("rad") double phase)
            implements Part {}

    /** A probe of the displacement in x and y. */
    @Kind("sensor")
    record Sensor(String name, Origin origin, @Si("m") double position) implements Transducer {}
}
