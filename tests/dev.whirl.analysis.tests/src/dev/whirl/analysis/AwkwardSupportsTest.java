package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.Diagnostic;
import dev.whirl.results.BladeModalResult;
import dev.whirl.results.CriticalSpeedMapResult;
import dev.whirl.results.StaticResult;
import dev.whirl.results.TorsionalResult;
import dev.whirl.results.TransientResult;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bearings that hold only in some way or at some speeds, and rotors with little mass, against closed forms. */
class AwkwardSupportsTest {
    private static final double EI = 200e9 * Math.PI * Math.pow(0.05, 4) / 64;
    private static final double EA = 200e9 * Math.PI * 0.05 * 0.05 / 4;

    /** 40 kg in the middle of a massless shaft. */
    private static String rotor(String parts, String analysis) {
        return """
            material light { young = 200 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { beam = euler_bernoulli tube t { length = 1 m outer_diameter = 50 mm material = light } }
              point_mass m at 0.5 m { mass = 40 kg }
              %s }
            %s
            """.formatted(parts, analysis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kzz = 5e8 N/m", "kxy = 1e4 N/m kyx = -1e4 N/m", "damping = 500 N*s/m"})
    void theMapLeavesOutABearingWithoutDirectStiffness(String coefficients) {
        CriticalSpeedMapResult map = Runs.run(
                CriticalSpeedMapResult.class,
                rotor(
                        "bearing a at 0 m { stiffness = 1e8 N/m } bearing b at 1 m { stiffness = 1e8 N/m } bearing c at 0.4 m { "
                                + coefficients + " }",
                        "critical_speed_map map of r { from = 1e6 N/m to = 1e8 N/m points = 2 modes = 1 }"));
        assertClose(
                Math.sqrt(1 / (1 / (48 * EI) + 1 / 2e8) / 40),
                map.criticalSpeeds().get(0)[1],
                1e-6);
        assertEquals(Set.of("a", "b"), map.bearings().keySet());
    }

    /** The housing of 20 kg may be split between a support and a rigid one on top of it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "support h at 0 m { mass = 20 kg stiffness = 1e8 N/m kzz = 1e6 N/m }",
                "support h at 0 m { mass = 5 kg stiffness = 1e8 N/m support = base } support base at 1 m { mass = 15 kg stiffness = 1e8 N/m kzz = 1e6 N/m }"
            })
    void aThrustBearingOnAHousingMakesAChainOfTwoMasses(String housing) {
        TorsionalResult result = Runs.run(
                TorsionalResult.class,
                rotor(
                        "bearing a at 0 m { stiffness = 1e8 N/m kzz = 1e7 N/m support = h } pin b at 1 m " + housing,
                        "torsional rod of r { modes = 2 }"));
        double link = 1 / (1 / 1e7 + 0.5 / EA);
        double mean = (link / 40 + (link + 1e6) / 20) / 2;
        double spread = Math.sqrt(mean * mean - link * 1e6 / (40 * 20));
        assertClose(
                new double[] {Math.sqrt(mean - spread), Math.sqrt(mean + spread)},
                result.axialModes().stream()
                        .mapToDouble(TorsionalResult.RodMode::frequency)
                        .toArray(),
                1e-6);
        assertEquals(List.of(), result.torsionalModes());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "disk d at m { mass = 2 kg diametral_inertia = 0.013 kg*m^2 polar_inertia = 0.009 kg*m^2 }"})
    void oneFreeBodyHasNoTorsionalOrAxialMode(String disk) {
        TorsionalResult result =
                Runs.run(TorsionalResult.class, rotor("pin a at 0 m pin b at 1 m " + disk, "torsional rod of r"));
        assertEquals(List.of(), result.torsionalModes());
        assertEquals(List.of(), result.axialModes());
        assertEquals(List.of("fewer-modes"), Runs.codes(result.warnings()));
    }

    /** The integrators hold both ends on the axis, so the shaft sags as on pins. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.45, 0.31, 0.123})
    void magnetsAloneCarryARotor(double place) {
        String magnet = """
            magnetic_actuator a%1$s at %1$s m { turns = 200 amplifier_gain = 1 A/V pole_area = 0.01 m^2 gap = 0.5 mm bias = 2 A }
            sensor e%1$s at %1$s m
            pid c%1$s { sensor = e%1$s actuator = a%1$s kp = 12000 V/m ki = 30000 V/m/s kd = 5 V*s/m derivative_filter = 3e4 rad/s }
            """;
        String text = rotor(
                        magnet.formatted(0) + magnet.formatted(1)
                                + "sensor s at m disk d at m { mass = 10 kg diametral_inertia = 0.1 kg*m^2 polar_inertia = 0.1 kg*m^2 }",
                        "static sag of r { gravity = 10 m/s^2 }")
                .replace("m at 0.5 m", "m at " + place + " m");
        assertClose(
                -500 * Math.pow(place * (1 - place), 2) / (3 * EI),
                Runs.run(StaticResult.class, text).sensors().get("s").y(),
                1e-6);
    }

    /** Under a thrust P, a shaft of length L tips over on two springs below 2·P/L. */
    @Test
    void theMapIsEmptyWhereTheShaftBuckles() {
        CriticalSpeedMapResult map = Runs.run(
                CriticalSpeedMapResult.class,
                rotor(
                                "bearing a at 0 m { stiffness = 1e8 N/m } bearing b at 1 m { stiffness = 1e8 N/m }",
                                "critical_speed_map map of r { from = 1.9e4 N/m to = 2.1e4 N/m points = 2 modes = 1 }")
                        .replace("material = light", "material = light axial_force = -10 kN"));
        assertTrue(Double.isNaN(map.criticalSpeeds().get(0)[0])
                && map.criticalSpeeds().get(0)[1] > 0);
        assertEquals(List.of("unstable"), Runs.codes(map.warnings()));
    }

    @Test
    void aRotorOnTablesWithoutStiffnessAtRestFallsFreely() {
        String rows = "{ row at 0 rpm { stiffness = 0 N/m } row at 3000 rpm { stiffness = 1e8 N/m } }";
        TransientResult run = Runs.run(
                TransientResult.class,
                rotor(
                                "bearing a at 0 m " + rows + " bearing b at 1 m " + rows,
                                "transient t of r { speed = 0 rpm duration = 0.1 s gravity = 10 m/s^2 }")
                        .replace("material = light", "material = steel"));
        assertClose(10 * 0.1 * 0.1 / 2, run.sensors().get("m").finalY(), 1e-3);
        assertTrue(Runs.codes(run.warnings()).contains("large-excursion"));
    }

    @Test
    void aRotorThatWhirlsAtRestHasNoSagToStayIn() {
        String bearing = "{ stiffness = 1e7 N/m damping = 100 N*s/m kxy = 1e6 N/m kyx = -1e6 N/m }";
        assertEquals(
                List.of("unstable"),
                Runs.codes(Runs.run(
                                StaticResult.class,
                                rotor(
                                        "bearing a at 0 m " + bearing + " bearing b at 1 m " + bearing,
                                        "static sag of r"))
                        .warnings()));
    }

    @ParameterizedTest
    @CsvSource({"0.1, true", "1e4, true", "1e6, false"})
    void aTableWithLittleStiffnessAtRestWarnsOfItsSag(double stiffness, boolean warns) {
        String rows = "{ row at 0 rpm { stiffness = " + stiffness + " N/m } row at 3000 rpm { stiffness = 1e8 N/m } }";
        StaticResult sag = Runs.run(
                StaticResult.class,
                rotor(
                        "bearing a at 0 m " + rows + " bearing b at 1 m " + rows,
                        "static sag of r { gravity = 10 m/s^2 }"));
        assertClose(200 / stiffness + 400 / (48 * EI), sag.maxDeflection(), 1e-5);
        assertEquals(warns, Runs.codes(sag.warnings()).contains("large-excursion"));
    }

    /**
     * A uniform blade 70 radii of gyration long, for which √(EI/mL⁴) is 100 rad/s. The errors are those against an
     * independent model that has the coupling.
     */
    @ParameterizedTest
    @CsvSource({"lag, 500, ''", "lag, 1000, about 1.6 %", "lag, 5000, about 42 %", "flap, 5000, ''"})
    void aFastBladeWarnsOfTheCoriolisForce(String bending, double speed, String error) {
        List<Diagnostic> warnings =
                Runs.run(BladeModalResult.class, """
            material alloy { young = 196 GPa poisson = 0.3 density = 4000 kg/m^3 }
            blade b { length = 1 m diameter = 4 m / 70 material = alloy }
            modal m of b { speed = %s rad/s bending = %s modes = 1 }
            """.formatted(speed, bending)).warnings();
        assertEquals(error.isEmpty() ? List.of() : List.of("no-coriolis"), Runs.codes(warnings));
        warnings.forEach(warning -> assertTrue(warning.message().contains(error), warning.message()));
    }
}
