package dev.whirl.bearings;

import dev.whirl.input.JournalBearing;
import java.util.Map;

/** A rotor at rest, with each journal lying on its bearing and all bearings in line. The engines solve it. */
public interface StaticReactions {
    /** The rotor's mass, in kg. */
    double mass();

    /**
     * The upward force of each journal bearing on the shaft, in N, by its name. It is empty if the rotor has no static equilibrium.
     *
     * @param gravity in m/s²
     */
    Map<String, Double> underWeight(double gravity);

    /** The force in N that a bearing takes on when it is lifted by a height in m. It is zero on two bearings. */
    double forceToLift(JournalBearing journal, double height);
}
