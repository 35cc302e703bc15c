package dev.whirl.input;

import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Si;
import org.jspecify.annotations.Nullable;

/**
 * Film patches, evenly spaced round the shaft, that spin with it. The first lies on x at time zero.
 *
 * @param sensitivity one patch's voltage for its mean curvature; null if the film is given
 */
@Kind("strain_sensor")
public record StrainSensor(
        String name,
        Origin origin,
        @Si("m") double position,
        @Si("m") double length,
        int count,
        @Si("v_m") @Nullable Double sensitivity,
        @Nullable Film film)
        implements Transducer {
    /**
     * A piezoelectric film.
     *
     * @param permittivity relative to that of free space
     * @param orientation the angle of its axis 1 from the shaft's
     */
    public record Film(
            Material material,
            @Si("m_v") double d32,
            double permittivity,
            @Si("m") double thickness,
            @Si("rad") double arc,
            @Si("rad") double orientation) {}

    @Override
    public double[] stations() {
        return new double[] {position, position - length / 2, position + length / 2};
    }

    @Override
    public boolean pulsates() {
        return count < 3;
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.strainSensor(this);
    }
}
