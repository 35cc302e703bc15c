package dev.whirl.fe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.numerics.ComplexVector;
import dev.whirl.numerics.LinearSolver;
import dev.whirl.numerics.SymmetricModes;
import dev.whirl.testing.Runs;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A support under distant bearings must not fill the band. */
class BandwidthTest {
    private static Mesh mesh(int elements, double overhang, boolean shared) {
        String supports = shared
                ? "support left at 0.5 m { mass = 200 kg  stiffness = 1e9 N/m  kzz = 2e8 N/m }"
                : """
                support left at %s m { mass = 100 kg  stiffness = 5e8 N/m  kzz = 1e8 N/m }
                support right at %s m { mass = 100 kg  stiffness = 5e8 N/m  kzz = 1e8 N/m }
                """.formatted(overhang, 1 - overhang);
        return Mesh.of(
                Runs.rotor("""
                rotor r {
                  shaft { tube t { length = 1 m  outer_diameter = 50 mm  material = steel  elements = %d } }
                  disk d at 0.5 m { mass = 20 kg  eccentricity = 10 µm }
                  %s
                  bearing a at %s m { stiffness = 1e7 N/m  damping = 500 N*s/m  kzz = 1e7 N/m  support = left }
                  bearing b at %s m { stiffness = 1e7 N/m  damping = 500 N*s/m  kzz = 1e7 N/m  support = %s }
                }
                """.formatted(elements, supports, overhang, 1 - overhang, shared ? "left" : "right")), 1);
    }

    private static int band(Mesh mesh) {
        return new RotorModel(mesh).pencil(100, Hysteresis.NONE).halfBandwidth();
    }

    /** The shaft and its support form a ring, whose two halves must be interleaved. */
    @ParameterizedTest
    @CsvSource({"20, 0", "800, 0", "801, 0.2", "100, 0.4", "101, 0.4", "60, 0.05", "61, 0.3", "62, 0.3", "63, 0.1"})
    void aSharedSupportAtMostDoublesTheBand(int elements, double overhang) {
        int band = band(mesh(elements, overhang, true));
        assertTrue(band <= 2 * band(mesh(elements, overhang, false)), "half bandwidth " + band);
    }

    @Test
    void aSharedSupportKeepsTheAxialBandNarrow() {
        int band = new RodModel(mesh(400, 0.1, true)).pencil().halfBandwidth();
        assertTrue(band <= 2 * new RodModel(mesh(400, 0.1, false)).pencil().halfBandwidth(), "half bandwidth " + band);
    }

    /** After the free turning comes the axial bounce, in which both supports move alike. */
    @Test
    void theRenumberedRodHasTheLowestModeOfItsSymmetricTwin() {
        double[] squared = Stream.of(true, false)
                .map(shared -> new RodModel(mesh(40, 0.1, shared)).pencil())
                .mapToDouble(
                        pencil -> SymmetricModes.lowest(pencil, 1e4, 2).get(1).squared())
                .toArray();
        assertEquals(squared[1], squared[0], 1e-8 * squared[1]);
    }

    /** By symmetry, the support moves as each of its two halves would. */
    @Test
    void theRenumberedRotorRespondsAsItsSymmetricTwin() {
        Orbit[] shared = response(new RotorModel(mesh(40, 0.1, true)));
        Orbit[] split = response(new RotorModel(mesh(40, 0.1, false)));
        for (int i = 0; i < shared.length; i++) {
            assertEquals(0, shared[i].minus(split[i]).major(), 1e-8 * split[i].major());
        }
    }

    private static Orbit[] response(RotorModel model) {
        ComplexVector motion = new LinearSolver(model.pencil(400, Hysteresis.NONE), new Complex(0, 400))
                .solve(Load.unbalance(model).vector())
                .orElseThrow();
        Shaft shaft = model.shaft();
        return new Orbit[] {
            shaft.displacement(0.5).read(motion),
            shaft.tilt(0.93).read(motion),
            shaft.pedestal("left").read(motion)
        };
    }
}
