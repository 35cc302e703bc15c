package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CriticalSpeedsTest {
    /** Euler and Bernoulli's beam on pins. Shear and rotary inertia change so slender a shaft by under 0.1 %. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 2})
    void agreesWithTheClosedForm(double span) {
        double radiusOfGyration = 0.010 / 4;
        double expected = Math.pow(Math.PI / span, 2) * radiusOfGyration * Math.sqrt(210e9 / 7850);
        assertEquals(expected, CriticalSpeeds.first(span), 0.001 * expected);
    }
}
