package dev.whirl.input;

/** A part that a controller can read. */
public sealed interface Transducer extends Part permits Part.Sensor, StrainSensor {
    @Override
    default void accept(RoleVisitor visitor) {
        visitor.transducer(this);
    }
}
