package dev.whirl.analysis;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.input.SolverInput;
import dev.whirl.input.json.SolverInputJson;
import dev.whirl.results.CampbellResult;
import dev.whirl.results.ModalResult;
import dev.whirl.results.Mode;
import dev.whirl.results.ResponseResult;
import dev.whirl.results.StabilityResult;
import dev.whirl.results.StaticResult;
import dev.whirl.results.TorsionalResult;
import dev.whirl.results.TransientResult;
import dev.whirl.results.Whirl;
import dev.whirl.testing.Runs;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables, supports, journal bearings, couplings, axial force and proportional damping, each against a closed form. */
class MachinePartsTest {
    /** A mass of 10 kg that moves as a point: a light, stiff shaft that is free to tilt about its one support. */
    private static String point(String parts, String analysis) {
        return """
            material light { young = 1000 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { tube t { length = 0.1 m outer_diameter = 0.1 m material = light } }
              point_mass m at 0.05 m { mass = 10 kg } disk tilt at m { mass = 0 kg diametral_inertia = 1 kg*m^2 polar_inertia = 0 kg*m^2 }
              %s }
            %s\
            """.formatted(parts, analysis);
    }

    private static String beam(String tube, String analysis) {
        return """
            material metal { young = 200 GPa poisson = 0.3 density = 8000 kg/m^3 }
            rotor r { shaft { tube t { length = 1 m outer_diameter = 20 mm material = metal beam = euler_bernoulli %s } }
              pin a at 0 m pin b at 1 m }
            %s\
            """.formatted(tube, analysis);
    }

    private static final double EI = 200e9 * Math.PI * Math.pow(0.02, 4) / 64;
    private static final double PINNED = Math.PI * Math.PI * Math.sqrt(EI / (8000 * Math.PI * 1e-4));

    /** The root of m·λ² + c·λ + k with a positive frequency, in complex coordinates. */
    private static Complex root(Complex m, Complex c, Complex k) {
        Complex spread = c.multiply(c).subtract(m.multiply(k).multiply(4)).sqrt();
        return Stream.of(spread, spread.negate())
                .map(each -> each.subtract(c).divide(m.multiply(2)))
                .filter(value -> value.getImaginary() > 0)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void crossCoupledDampingAndMassMatchTheComplexEquation() {
        ModalResult result = Runs.run(
                ModalResult.class,
                point(
                        "bearing b at m { stiffness = 1e6 N/m kxy = 2e4 N/m kyx = -2e4 N/m damping = 300 N*s/m cxy ="
                                + " 900 N*s/m cyx = -900 N*s/m mxx = 3 kg myy = 3 kg mxy = 0.5 kg myx = -0.5 kg }",
                        "modal m of r { modes = 2 }"));
        for (Mode mode : result.modes()) {
            int sense = mode.whirl() == Whirl.FORWARD ? -1 : 1;
            Complex expected =
                    root(new Complex(13, sense * 0.5), new Complex(300, sense * 900), new Complex(1e6, sense * 2e4));
            assertClose(expected.getImaginary(), mode.frequency(), 1e-7);
            assertClose(-2 * Math.PI * expected.getReal() / expected.getImaginary(), mode.logDec(), 1e-6);
        }
        assertEquals(
                Set.of(Whirl.FORWARD, Whirl.BACKWARD),
                result.modes().stream().map(Mode::whirl).collect(Collectors.toSet()));
    }

    private static final String TABLE =
            "bearing b at m { row at 100 rad/s { stiffness = 1e6 N/m damping = 10 N*s/m } row at 500 rad/s { stiffness"
                    + " = 1.8e6 N/m damping = 10 N*s/m } }";

    @Test
    void criticalSpeedOnALinearTableSolvesItsQuadratic() {
        // 10·Ω² = 8e5 + 2000·Ω, and the damping is too small to count.
        CampbellResult result = Runs.run(
                CampbellResult.class, point(TABLE, "campbell c of r { from = 100 rad/s to = 500 rad/s modes = 2 }"));
        assertEquals(2, result.criticalSpeeds().size());
        assertClose(400, result.criticalSpeeds().get(0).speed(), 1e-5);
        assertFalse(Runs.codes(result.warnings()).contains("outside-table"));
    }

    @Test
    void aSpeedOutsideATableNamesTheBearingAndTheRange() {
        ModalResult result = Runs.run(ModalResult.class, point(TABLE, "modal m of r { speed = 600 rad/s modes = 2 }"));
        assertClose(Math.sqrt(2e5), result.modes().get(0).frequency(), 1e-5);
        String message = result.warnings().stream()
                .filter(warning -> warning.code().toString().equals("outside-table"))
                .findFirst()
                .orElseThrow()
                .message();
        assertTrue(message.contains("'b' covers 100 rad/s to 500 rad/s"), message);
    }

    @Test
    void tablesAreInterpolatedAsScipyDoes() {
        // scipy.interpolate.PchipInterpolator([1, 2, 4, 7], [1, 5, 6, 2])
        Part.Bearing bearing = Runs.rotor(point(
                        "bearing b at m { row at 1 rad/s { stiffness = 1 MN/m } row at 2 rad/s { stiffness = 5 MN/m }"
                                + " row at 4 rad/s { stiffness = 6 MN/m } row at 7 rad/s { stiffness = 2 MN/m } }",
                        ""))
                .parts(Part.Bearing.class)
                .get(0);
        assertClose(
                new double[] {3.5242117117, 5.7432432432, 4.1185185185},
                DoubleStream.of(1.5, 3, 6)
                        .map(speed -> BearingCoefficients.of(bearing)
                                        .at(speed)
                                        .stiffness()
                                        .xx()
                                / 1e6)
                        .toArray(),
                1e-8);
    }

    private static final String HOUSED = """
        bearing b at m { stiffness = 2e6 N/m damping = 400 N*s/m support = h }
        support h at m { mass = 5 kg stiffness = 3e6 N/m damping = 900 N*s/m }
        unbalance u at m { amount = 1e-3 kg*m }
        sensor shaft at m  sensor housing at h  sensor gap at m { relative_to = h }
        """;

    @Test
    void aBearingOnASupportIsTwoMassesInAChain() {
        ResponseResult result = Runs.run(ResponseResult.class, point(HOUSED, "response b of r { speed = 500 rad/s }"));
        Complex link = new Complex(2e6, 400 * 500);
        Complex ratio = link.divide(link.add(new Complex(3e6 - 5 * 500 * 500, 900 * 500)));
        Complex shaft =
                new Complex(250).divide(link.subtract(link.multiply(ratio)).subtract(10 * 500 * 500));
        assertClose(shaft.abs(), result.sensors().get("shaft").x()[0], 1e-6);
        assertClose(shaft.multiply(ratio).abs(), result.sensors().get("housing").x()[0], 1e-6);
        double gap = shaft.subtract(shaft.multiply(ratio)).abs();
        assertClose(gap, result.sensors().get("gap").x()[0], 1e-6);
        assertClose(gap * link.abs(), result.supports().get("b").force()[0], 1e-6);
    }

    @Test
    void aRunUpOnSupportsAndTablesSettlesToTheHarmonicResult() {
        String text = Runs.example(
                        "compressor", "table = \"compressor-bearing.csv\"", "stiffness = 7e7 N/m damping = 1e5 N*s/m")
                + "response one of compressor { speed = 7000 rpm } transient run of compressor { from = 2000 rpm to ="
                + " 7000 rpm ramp = 0.2 s duration = 0.6 s } static sag of compressor";
        ResponseResult steady = Runs.run(ResponseResult.class, "one", text);
        TransientResult run = Runs.run(TransientResult.class, "run", text);
        for (String name : List.of("front_probe", "casing")) {
            assertClose(
                    steady.sensors().get(name).y()[0], run.sensors().get(name).finalY(), 5e-3);
        }
        assertClose(
                steady.sensors().get("front_probe").along()[0],
                run.sensors().get("front_probe").finalAlong(),
                5e-3);
        assertEquals(0, run.energy().imbalance(), 0.01);
        StaticResult sag = Runs.run(StaticResult.class, "sag", text);
        assertEquals(Set.of("front", "rear"), sag.supports().keySet());
        assertClose(
                9.80665 * sag.mass(),
                sag.supports().values().stream()
                        .mapToDouble(StaticResult.SupportLoad::forceY)
                        .sum(),
                1e-6);
        assertClose(
                -(sag.supports().get("front").forceY() + 40 * 9.80665) / 2e9,
                sag.sensors().get("casing").y(),
                1e-6);
    }

    @Test
    void everyAnalysisRunsOnSupports() {
        SolverInput input = Runs.input(Runs.example(
                        "compressor", "table = \"compressor-bearing.csv\"", "stiffness = 7e7 N/m damping = 1e5 N*s/m")
                + "modal m of compressor { speed = 5000 rpm } stability s of compressor { from = 1000 rpm to ="
                + " 9000 rpm }");
        Engine.Outcome outcome = Engine.run(input, Engine.Progress.NONE);
        assertEquals(List.of(), outcome.failures());
        assertEquals(input.analyses().size(), outcome.results().analyses().size());
        assertEquals(
                input,
                SolverInputJson.read(SolverInputJson.write(input), "a.json").input());
    }

    @Test
    void aProbeAt45DegreesSeesTheEllipse() {
        ResponseResult result = Runs.run(
                ResponseResult.class,
                point(
                        "bearing b at m { kxx = 2e6 N/m kyy = 5e6 N/m } unbalance u at m { amount = 1e-3 kg*m } sensor"
                                + " s at m { angle = 45 deg }",
                        "response b of r { speed = 100 rad/s }"));
        // x and y are a quarter turn apart, and amplitudes are zero to peak.
        assertClose(
                Math.hypot(10 / 1.9e6, 10 / 4.9e6) / Math.sqrt(2),
                result.sensors().get("s").along()[0],
                1e-7);
    }

    @Test
    void aGradeGivesThePermissibleUnbalance() {
        // ISO 21940-11: U = G·m/Ω, so the mass lies G/Ω off the axis, which is the amplitude of a free rotor.
        ResponseResult result = Runs.run(
                ResponseResult.class,
                point(
                        "bearing b at m { stiffness = 100 N/m } unbalance u at m { grade = 2.5 mm/s speed = 1000 rad/s"
                                + " share = 50 % } sensor s at m",
                        "response b of r { speed = 5000 rad/s }"));
        assertClose(1.25e-6, result.sensors().get("s").x()[0], 1e-5);
    }

    @Test
    void aRigidRotorOnAJournalWhirlsAtLundsThreshold() {
        String text = point(
                "journal_bearing j at m { diameter = 50 mm width = 20 mm clearance = 50 µm viscosity = 0.02 Pa*s load"
                        + " = 98 N }",
                "stability s of r { from = 50 rad/s to = 3000 rad/s }");
        double speed = Runs.run(StabilityResult.class, text).threshold();
        BearingRow row =
                BearingCoefficients.of(Runs.rotor(text).mounts().get(0)).at(speed);
        Coefficients k = row.stiffness();
        Coefficients c = row.damping();
        double effective = (k.xx() * c.yy() + k.yy() * c.xx() - k.xy() * c.yx() - k.yx() * c.xy()) / (c.xx() + c.yy());
        double squared =
                ((k.xx() - effective) * (k.yy() - effective) - k.xy() * k.yx()) / (c.xx() * c.yy() - c.xy() * c.yx());
        assertClose(10, effective / squared, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.6, 0.8})
    void axialForceShiftsAPinnedBeam(double share) {
        String force = "axial_force = " + share * Math.PI * Math.PI * EI + " N";
        assertClose(
                PINNED * Math.sqrt(1 + share),
                Runs.run(ModalResult.class, beam(force, "modal m of r"))
                        .modes()
                        .get(0)
                        .frequency(),
                1e-4);
        // Timoshenko and Gere, section 1.5: the moment at mid-span of a beam-column under its weight.
        double u = Math.PI / 2 * Math.sqrt(Math.abs(share));
        double factor = 2 * (share < 0 ? 1 / Math.cos(u) - 1 : 1 - 1 / Math.cosh(u)) / (u * u);
        assertClose(
                factor * 8000 * Math.PI * 1e-4 * 9.80665 / 8,
                Runs.run(StaticResult.class, beam(force, "static s of r")).maxMoment(),
                1e-4);
    }

    @Test
    void aBuckledShaftIsUnstable() {
        assertTrue(Runs.codes(Runs.run(
                                ModalResult.class,
                                beam("axial_force = " + -1.2 * Math.PI * Math.PI * EI + " N", "modal m of r"))
                        .warnings())
                .contains("unstable"));
    }

    @Test
    void proportionalDampingIsRayleighsAndDoesNotSpin() {
        Mode mode = Runs.run(
                        ModalResult.class,
                        beam(
                                "mass_damping = 4 s^-1 stiffness_damping = 2e-5 s",
                                "modal m of r { speed = 5000 rad/s modes = 2 }"))
                .modes()
                .get(1);
        assertClose(4 / (2 * PINNED) + 2e-5 * PINNED / 2, mode.dampingRatio(), 1e-4);
    }

    @Test
    void aSleeveAddsItsSection() {
        double ratio =
                Math.sqrt((1 + (Math.pow(40, 4) - Math.pow(30, 4)) / Math.pow(20, 4)) / (1 + (1600 - 900) / 400.0));
        assertClose(
                ratio * PINNED,
                Runs.run(
                                ModalResult.class,
                                beam(
                                        "sleeve { inner_diameter = 30 mm outer_diameter = 40 mm material = metal }",
                                        "modal m of r"))
                        .modes()
                        .get(0)
                        .frequency(),
                1e-4);
    }

    @Test
    void aCouplingIsTwoSpringsAtItsMiddle() {
        String text = """
            material rigid { young = 1000 GPa poisson = 0.3 density = 0 kg/m^3 }
            rotor r { shaft { tube t { length = 0.1 m outer_diameter = 0.2 m material = rigid }
                coupling c { length = 0.2 m right_mass = 3 kg right_polar_inertia = 0.02 kg*m^2 radial_stiffness = 1e5 N/m bending_stiffness = 500 N*m/rad torsional_stiffness = 800 N*m/rad axial_stiffness = 1200 N/m } }
              clamp root at 0 m }
            modal m of r { modes = 2 } torsional t of r { modes = 1 }\
            """;
        assertClose(
                Math.sqrt(1 / (1e-5 + 0.1 * 0.1 / 500) / 3),
                Runs.run(ModalResult.class, text).modes().get(0).frequency(),
                1e-4);
        TorsionalResult rod = Runs.run(TorsionalResult.class, text);
        assertClose(200, rod.torsionalModes().get(0).frequency(), 1e-5);
        assertClose(20, rod.axialModes().get(0).frequency(), 1e-5);
    }

    @Test
    void aConeIsTheLimitOfSmallSteps() {
        StringBuilder steps = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            steps.append("tube t" + i + " { length = 2.5 mm outer_diameter = " + (80 - 50 * (i + 0.5) / 200)
                    + " mm inner_diameter = 10 mm material = steel }\n");
        }
        Function<String, double[]> modes = tubes -> Runs.frequencies(
                Runs.run(
                        ModalResult.class,
                        "rotor r { shaft { " + tubes + " } clamp c at 0 m } modal m of r { modes = 6 }"),
                1);
        assertClose(
                modes.apply(steps.toString()),
                modes.apply("tube t { length = 0.5 m outer_diameter = 80 mm to 30 mm inner_diameter = 10 mm material ="
                        + " steel }"),
                2e-4);
    }
}
