package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.results.TorsionalResult;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Torsional and axial modes against the closed forms of a rod. */
class TorsionalTest {
    private static double[] frequencies(List<TorsionalResult.RodMode> modes) {
        return modes.stream().mapToDouble(TorsionalResult.RodMode::frequency).toArray();
    }

    @Test
    void aFreeRodHasWholeHalfWaves() {
        TorsionalResult result = Runs.run(TorsionalResult.class, """
            material metal { young = 200 GPa shear = 80 GPa density = 8000 kg/m^3 }
            rotor r { shaft { tube t { length = 2 m outer_diameter = 50 mm inner_diameter = 20 mm material = metal } } }
            torsional t of r { modes = 5 }\
            """);
        assertClose(
                IntStream.rangeClosed(1, 5)
                        .mapToDouble(n -> n * Math.PI / 2 * Math.sqrt(1e7))
                        .toArray(),
                frequencies(result.torsionalModes()),
                1e-5);
        assertClose(
                IntStream.rangeClosed(1, 5)
                        .mapToDouble(n -> n * Math.PI / 2 * 5000)
                        .toArray(),
                frequencies(result.axialModes()),
                1e-5);
    }

    @Test
    void twoDisksTwistAgainstEachOtherAndBounceOnTheThrustBearing() {
        TorsionalResult result = Runs.run(TorsionalResult.class, """
            material light { young = 200 GPa shear = 80 GPa density = 0 kg/m^3 }
            rotor r { shaft { tube t { length = 1 m outer_diameter = 40 mm material = light } }
              disk a at 0 m { mass = 10 kg polar_inertia = 0.2 kg*m^2 diametral_inertia = 0.1 kg*m^2 }
              disk b at 1 m { mass = 30 kg polar_inertia = 0.6 kg*m^2 diametral_inertia = 0.3 kg*m^2 }
              bearing thrust at b { stiffness = 1e7 N/m kzz = 4e4 N/m } }
            torsional t of r { modes = 1 }\
            """);
        assertClose(
                Math.sqrt(80e9 * Math.PI * Math.pow(0.04, 4) / 32 * (1 / 0.2 + 1 / 0.6)),
                result.torsionalModes().get(0).frequency(),
                1e-7);
        assertClose(Math.sqrt(1000), result.axialModes().get(0).frequency(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vam", "thick_wall"})
    void aSingleAngleTubeCouplesStretchAndTwist(String theory) {
        // Ren (2013), eq. 27, for a thin cantilever, with the wall's stiffness from the off-axis compliances of Jones,
        // section 2.6.
        double c2 = 0.75;
        double s2 = 0.25;
        double s11 = 1 / 139e9;
        double s22 = 1 / 11e9;
        double s12 = -0.313 / 139e9;
        double s66 = 1 / 6.05e9;
        double axial = s11 * c2 * c2 + (2 * s12 + s66) * s2 * c2 + s22 * s2 * s2;
        double shear = 2 * (2 * s11 + 2 * s22 - 4 * s12 - s66) * s2 * c2 + s66 * (s2 * s2 + c2 * c2);
        double mixed = ((2 * s11 - 2 * s12 - s66) * c2 - (2 * s22 - 2 * s12 - s66) * s2) * Math.sqrt(s2 * c2);
        DoubleUnaryOperator frequency = sign ->
                Math.PI / 4 / Math.sqrt(1578 * ((axial + shear) / 2 + sign * Math.hypot((axial - shear) / 2, mixed)));
        TorsionalResult result = Runs.run(TorsionalResult.class, """
            lamina ply { e1 = 139 GPa e2 = 11 GPa g12 = 6.05 GPa g23 = 3.78 GPa nu12 = 0.313 density = 1578 kg/m^3 }
            stack wall { lamina = ply plies = [30]6 theory = %s }
            rotor r { shaft { tube t { length = 2 m outer_diameter = 101 mm inner_diameter = 100 mm material = wall } } clamp c at 0 m }
            torsional t of r { modes = 1 }\
            """.formatted(theory));
        assertClose(frequency.applyAsDouble(1), result.torsionalModes().get(0).frequency(), 1e-4);
        assertClose(frequency.applyAsDouble(-1), result.axialModes().get(0).frequency(), 1e-4);
        assertTrue(result.torsionalModes().get(0).twistShare() < 0.95);
    }
}
