package dev.whirl.exporters.ross;

import static dev.whirl.testing.Tolerances.assertClose;

import dev.whirl.exporters.Coverage;
import dev.whirl.results.ModalResult;
import dev.whirl.testing.Imported;
import dev.whirl.testing.Runs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RossExportTest {
    private static final String MACHINE = """
        rotor r {
          shaft {
            tube t {
              length = 0.5 m  outer_diameter = 60 mm  material = steel  axial_force = 50 kN  stiffness_damping = 1e-5 s
              sleeve { inner_diameter = 60 mm  outer_diameter = 70 mm  material = brass }
            }
            tube u { length = 0.5 m  outer_diameter = 60 mm to 40 mm  material = steel  shear_factor = 0.6 }
            coupling c { length = 0.1 m  left_mass = 1 kg  right_mass = 2 kg  radial_stiffness = 1e8 N/m  bending_stiffness = 1e4 N*m/rad }
          }
          journal_bearing j at 0 m { diameter = 60 mm  width = 25 mm  clearance = 60 um  viscosity = 0.02 Pa*s  load = 500 N }
          bearing b at 1 m { stiffness = 2e7 N/m  damping = 500 N*s/m  support = h }
          support h at b { mass = 10 kg  kxx = 3e7 N/m  kyy = 5e7 N/m }
          seal s at 0.4 m {
            row at 0 rpm { damping = 100 N*s/m }
            row at 9000 rpm { kxy = 1e5 N/m  kyx = -1e5 N/m  damping = 300 N*s/m  mxx = 1 kg  myy = 1 kg }
          }
          disk d at 0.6 m { outer_diameter = 200 mm  width = 20 mm  material = steel }
          sensor probe at d
          unbalance spot at d { amount = 1 g*mm }
        }
        """;
    private static final String TUBE = """
        lamina graphite { e1 = 139 GPa  e2 = 11 GPa  g12 = 6.05 GPa  g13 = 6.05 GPa  g23 = 3.78 GPa  nu12 = 0.313  density = 1578 kg/m^3 }
        stack layup { lamina = graphite  plies = [90/45/-45/0_6/90] }
        grading radial { from = steel  to = alumina  exponent = 2  direction = outward }
        grading axial { from = steel  to = alumina  exponent = 2  direction = axial }
        rotor r {
          shaft { tube t { length = 1 m  inner_diameter = 60 mm  outer_diameter = 66 mm  material = WALL } }
          pin a at 0 m
          pin b at 1 m
        }
        """;

    @TempDir
    Path folder;

    /** The design's own modes are the reference, and each side has converged to 0.1 %. */
    private Imported assertRoundTrip(String design) throws Exception {
        RossExport.Written written = RossExport.write(Runs.rotor(design), new Coverage(warning -> {}));
        ModalResult before = Imported.modes(design, "r");
        ModalResult after = Imported.of(folder, written.text()).modes();
        assertClose(before.mass(), after.mass(), 1e-4);
        assertClose(Runs.frequencies(before, 1), Runs.frequencies(after, 1), 2e-3);
        return new Imported(written.text(), written.warnings());
    }

    @Test
    void aMachineComesBackTheSame() throws Exception {
        assertRoundTrip(MACHINE)
                .assertWarns(
                        "u: ROSS takes no shear_factor",
                        "j: a journal",
                        "c: ROSS leaves out",
                        "probe (node",
                        "spot (node");
    }

    @ParameterizedTest
    @ValueSource(strings = {"layup", "radial", "axial"})
    void aWallBecomesItsEquivalent(String material) throws Exception {
        assertRoundTrip(TUBE.replace("WALL", material)).assertWarns("equivalent isotropic section", "a, b: a pin");
    }

    @Test
    void namesLostDampingAndClamps() {
        String design =
                "material lossy { young = 200 GPa  poisson = 0.3  density = 7800 kg/m^3  retardation = 1e-4 s }\n"
                        + TUBE.replace("WALL", "lossy").replace("pin a", "clamp a");
        new Imported(
                        "",
                        RossExport.write(Runs.rotor(design), new Coverage(warning -> {}))
                                .warnings())
                .assertWarns("damping that spins", "a clamp becomes a pin");
    }
}
