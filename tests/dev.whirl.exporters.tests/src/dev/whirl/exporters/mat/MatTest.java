package dev.whirl.exporters.mat;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.exporters.Coverage;
import dev.whirl.exporters.Programs;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.Rotor;
import dev.whirl.input.SolverInput;
import dev.whirl.results.ModalResult;
import dev.whirl.results.ResponseResult;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exported matrices in the real Octave, against closed forms and against the analyses. */
class MatTest {
    private static final String FUNCTIONS = """
        load r.mat
        function show(values)
          printf('value %.12g\\n', values);
        end
        function modes(s)
          s = s(isfinite(s) & imag(s) > 0.32 * abs(s) & imag(s) > 1);
          [~, order] = sort(imag(s));
          s = s(order(1:min(6, end)));
          show([imag(s), -2 * pi * real(s) ./ imag(s)]');
        end
        function s = quadratic(M, C, K)
          n = rows(M);
          s = 1 ./ eig(full([-K \\ C, -K \\ M; eye(n), zeros(n)]));
        end
        function y = gain(system, s, output, input)
          y = system.C(strcmp(system.outputs, output), :) ...
            * ((s * eye(rows(system.A)) - system.A) \\ system.B(:, strcmp(system.inputs, input)));
        end
        """;

    private static final String MACHINE = """
        material m { young = 210 GPa  poisson = 0.3  density = 7800 kg/m^3  retardation = 2e-5 s }
        rotor r {
          shaft {
            tube body { length = 0.8 m  outer_diameter = 40 mm  material = m  axial_force = 5 kN  mass_damping = 2 s^-1 }
            coupling flex { length = 0.1 m  left_mass = 1 kg  right_mass = 1 kg  radial_stiffness = 1e7 N/m
              bending_stiffness = 1e4 N*m/rad  radial_damping = 50 N*s/m }
            tube motor { length = 0.3 m  outer_diameter = 30 mm  material = m  beam = rayleigh }
          }
          disk wheel at 0.3 m { mass = 15 kg  diametral_inertia = 0.2 kg*m^2  polar_inertia = 0.4 kg*m^2 }
          unbalance spot at wheel { amount = 100 g*mm  phase = 30 deg }
          bearing a at 0 m {
            row at 200 rad/s { kxx = 4e6 N/m  kyy = 6e6 N/m  kxy = 1e5 N/m  kyx = -3e5 N/m  damping = 900 N*s/m  cxy = 80 N*s/m }
            row at 600 rad/s { kxx = 6e6 N/m  kyy = 7e6 N/m  kxy = 5e5 N/m  kyx = -4e5 N/m  damping = 700 N*s/m }
            support = housing
          }
          support housing at a { mass = 12 kg  kxx = 2e7 N/m  kyy = 3e7 N/m  damping = 500 N*s/m }
          seal ring at 0.5 m { stiffness = 1e5 N/m  mxx = 2 kg  myy = 3 kg  mxy = 0.4 kg  myx = -0.2 kg }
          bearing b at 0.8 m { stiffness = 8e6 N/m  damping = 500 N*s/m }
          pin c at 1.2 m
          sensor probe at wheel { relative_to = housing  angle = 90 deg }
          // more
        }
        modal modes of r { speed = 400 rad/s  modes = 6 }
        response bode of r { speed = 400 rad/s }
        """;

    private static final String MAGNET = """
        magnetic_actuator coil at 0.4 m { turns = 300  pole_area = 5 cm^2  pole_angle = 0 deg  gap = 1 mm  bias = 2 A  amplifier_gain = 2 A/V }
        sensor gap at 0.35 m
        pid loop { sensor = gap  actuator = coil  kp = 4000 V/m  ki = 2e4 V/(m*s)  kd = 3 V*s/m }
        """;

    @TempDir
    Path folder;

    private final List<Diagnostic> warnings = new ArrayList<>();

    private double[] octave(String text, double speed, String script) throws IOException, InterruptedException {
        SolverInput input = Runs.input(text);
        Files.write(
                folder.resolve("r.mat"),
                MatExport.write(input, (Rotor) input.machines().get(0), speed, 6, new Coverage(warnings::add)));
        Files.writeString(folder.resolve("check.m"), FUNCTIONS + script);
        return Programs.run(folder, "octave-cli", "--norc", "--no-history", "check.m")
                .lines()
                .filter(line -> line.startsWith("value "))
                .mapToDouble(line -> Double.parseDouble(line.substring("value ".length())))
                .toArray();
    }

    /** The frequency and the log decrement of each mode in turn. */
    private static double[] modes(String text) {
        return Runs.run(ModalResult.class, "modes", text).modes().stream()
                .flatMapToDouble(mode -> DoubleStream.of(mode.frequency(), mode.logDec()))
                .toArray();
    }

    /** A pinned Rayleigh beam has (1 + a)·s² + (βω² - 2iaΩ)·s + ω²(1 - iβΩ) = 0 for x + iy, with a = (πr/2L)². */
    @Test
    void aSpinningBeamWithInternalDampingHasItsClosedForm() throws Exception {
        double speed = 2000;
        double[] values = octave("""
            material m { young = 200 GPa  poisson = 0.3  density = 8000 kg/m^3  retardation = 1e-5 s }
            rotor räder {
              shaft { beam = rayleigh  tube t { length = 1 m  outer_diameter = 80 mm  material = m } }
              pin a at 0 m
              pin b at 1 m
            }
            """, speed, """
            assert(issparse(M) && issparse(H) && nnz(H) == 0 && !exist('closed_loop'));
            assert(rotor, 'räder');
            assert(node_z([1, end]), [0; 1]);
            modes(quadratic(M, C + speed * G, K + speed * N));
            modes(eig(open_loop.A));
            show(gain(open_loop, 0, 'shaft.middle.x', 'shaft.middle.force_x'));
            """);
        double a = Math.pow(Math.PI * 0.04 / 2, 2);
        double squared = 200e9 / 8000 * a * Math.PI * Math.PI;
        Complex linear = new Complex(1e-5 * squared, -2 * a * speed);
        Complex root = linear.multiply(linear)
                .subtract(new Complex(1, -1e-5 * speed).multiply(4 * (1 + a) * squared))
                .sqrt();
        double[] expected = Stream.of(root, root.negate())
                .map(each -> each.subtract(linear).divide(2 * (1 + a)))
                .sorted(Comparator.comparingDouble(s -> Math.abs(s.getImaginary())))
                .flatMapToDouble(s -> DoubleStream.of(
                        Math.abs(s.getImaginary()), -2 * Math.PI * s.getReal() / Math.abs(s.getImaginary())))
                .toArray();
        assertTrue(expected[3] < 0);
        assertClose(expected, values, 1e-4);
        assertClose(expected, Arrays.copyOfRange(values, 12, 16), 1e-4);
        // The static deflection L³/48EI, which the circulatory stiffness turns aside.
        assertClose(
                1 / (48 * 200e9 * Math.PI / 64 * Math.pow(0.08, 4)) / (1 + Math.pow(1e-5 * speed, 2)),
                values[24],
                1e-6);
        assertEquals(List.of("unstable"), Runs.codes(warnings));
    }

    /** A housing under both bearings puts the rows in another order. */
    @ParameterizedTest
    @ValueSource(strings = {"", "support = housing"})
    void aMachineHasTheModesAndTheResponseOfTheAnalyses(String below) throws Exception {
        String text = MACHINE.replace("stiffness = 8e6 N/m", below + "  stiffness = 8e6 N/m");
        double[] values = octave(text, 400, """
            modes(quadratic(M, C + speed * G, K + speed * N));
            modes(eig(open_loop.A));
            q = (K + speed * N + 1i * speed * (C + speed * G) - speed^2 * M) \\ (speed^2 * unbalance);
            disk = strcmp(dofs.kind, 'displacement') & abs(dofs.z - 0.3) < 1e-9;
            show(abs(q(disk) - q(strcmp(dofs.kind, 'support'))));
            force = speed^2 * 1e-4;
            show(abs(force * (gain(open_loop, 1i * speed, 'probe.along', 'spot.force_x') ...
              - 1i * gain(open_loop, 1i * speed, 'probe.along', 'spot.force_y'))));
            assert(numel(unique(open_loop.states)), 2 * rows(M));
            assert(node_z(dofs.number(disk)), [0.3; 0.3], 1e-9);
            [i, j] = find(K);
            shear = strncmp(dofs.kind(i), 'shear', 5) & strncmp(dofs.kind(j), 'shear', 5);
            assert(dofs.number(i(shear)), dofs.number(j(shear)));
            """);
        assertClose(modes(text), values, 1e-4);
        assertClose(modes(text), Arrays.copyOfRange(values, 12, 24), 1e-4);
        var probe = Runs.run(ResponseResult.class, "bode", text).sensors().get("probe");
        assertClose(new double[] {probe.x()[0], probe.y()[0], probe.y()[0]}, Arrays.copyOfRange(values, 24, 27), 1e-3);
    }

    @Test
    void theClosedLoopHasTheModesOfTheAnalysisAndIsTheOpenLoopWithItsLaw() throws Exception {
        String text = MACHINE.replace("// more", MAGNET);
        double[] values = octave(text, 400, """
            modes(eig(closed_loop.A));
            show(-full(max(abs(K_magnets(:)))));
            s = 250i;
            in = strncmp(open_loop.inputs, 'coil.voltage', 12);
            out = strncmp(open_loop.outputs, 'gap.', 4);
            at = @(system) system.C(out, :) * ((s * eye(rows(system.A)) - system.A) \\ system.B(:, in));
            plant = at(open_loop);
            assert(at(closed_loop), (eye(2) + plant * (4000 + 2e4 / s + 3 * s)) \\ plant, -1e-5);
            """);
        assertClose(modes(text), values, 1e-4);
        // The pull of a pair of magnets is μ0·A·N²·i0²/g³.
        assertClose(-4e-7 * Math.PI * 5e-4 * 300 * 300 * 4 / 1e-9, values[12], 1e-6);
    }

    /** Jeffcott's rotor has m·s² + k·(1 + iη) = 0. */
    @Test
    void aMasslessShaftIsADescriptorAndALossFactorIsApart() throws Exception {
        double[] values = octave("""
            material m { young = 200 GPa  poisson = 0.3  density = 0 kg/m^3  loss_factor = 0.02 }
            rotor r {
              shaft { beam = euler_bernoulli  tube t { length = 1 m  outer_diameter = 20 mm  material = m } }
              point_mass d at 0.5 m { mass = 5 kg }
              pin a at 0 m
              pin b at 1 m
            }
            """, 0, """
            assert(!exist('open_loop'));
            assert(numel(warnings), 2);
            show(1 / max(abs(eig(full(open_loop_descriptor.A \\ open_loop_descriptor.E)))));
            assert(norm(H - 0.02 * K, 1) < 1e-9 * norm(H, 1));
            assert(norm(H_circulatory(1:2:end, 2:2:end) - H(1:2:end, 1:2:end), 1) < 1e-9 * norm(H, 1));
            """);
        assertClose(Math.sqrt(48 * 200e9 * Math.PI / 64 * Math.pow(0.02, 4) / 5), values[0], 1e-6);
        assertEquals(List.of("descriptor-form", "not-exported"), Runs.codes(warnings));
    }

    @Test
    void aSpeedOutsideATableIsFlagged() {
        SolverInput input = Runs.input(MACHINE);
        MatExport.write(input, (Rotor) input.machines().get(0), 0, 2, new Coverage(warnings::add));
        assertTrue(Runs.codes(warnings).contains("outside-table"), warnings::toString);
    }
}
