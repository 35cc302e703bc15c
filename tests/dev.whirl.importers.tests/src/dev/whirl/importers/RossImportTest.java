package dev.whirl.importers;

import static dev.whirl.testing.Tolerances.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.bearings.BearingCoefficients;
import dev.whirl.input.BearingRow;
import dev.whirl.input.Coefficients;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.input.Tube;
import dev.whirl.testing.Imported;
import dev.whirl.testing.Runs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RossImportTest {
    private static final String STEEL = "material = { name = \"Steel\", rho = 7800.0, E = 2.0e11, G_s = 8.0e10 }\n";
    private static final String PINS = bearing("Left", 0, "kxx = [1e14]") + bearing("Right", 2, "kxx = [1e14]");
    private static final String SLENDER = "shear_effects = false\nrotary_inertia = false\ngyroscopic = false";
    private static final String JSON = """
        {"_note": "saved", "ross_version": "3.0.0", "parameters": {"min_w": 100, "max_w": 500, "rated_w": null},
         "ShaftElement_a": {"n": 0, "L": 0.30000000000000004, "idl": 0, "odl": 0.05, "idr": 0.01, "odr": 0.04,
           "material": {"name": "Steel", "rho": 7800, "E": 2e11, "G_s": 8e10}},
         "TiltingPad_Drive end": {"n": 1, "n_link": null, "speed": [400, 200], "kxx": [2e7, 1e7], "cxx": [300], "pads": 5}}
        """;

    @TempDir
    Path folder;

    private static String element(String tag, int node, double inner, double outer, String more) {
        return "[\"ShaftElement_" + tag + "\"]\nn = " + node + "\nL = 0.5\nidl = " + inner + "\nodl = " + outer + "\n"
                + STEEL + more + "\n";
    }

    /** One metre of 20 mm steel. */
    private static String shaft(String more) {
        return "[parameters]\n" + element("0", 0, 0, 0.02, more) + element("1", 1, 0, 0.02, more);
    }

    private static String bearing(String tag, int node, String more) {
        return "[\"BearingElement_" + tag + "\"]\nn = " + node + "\n" + more + "\n";
    }

    /** Closed form: ω = π²·√(EI/ρA)/L², times √(1 + P/P_Euler) under tension. */
    @Test
    void aPinnedBeamUnderTension() throws Exception {
        Imported imported = Imported.of(folder, shaft(SLENDER + "\naxial_force = 5000") + PINS);
        double euler = Math.PI * Math.PI * 2e11 * Math.PI * Math.pow(0.02, 4) / 64;
        double expected = Math.PI * Math.PI * 0.005 * Math.sqrt(2e11 / 7800 * (1 + 5000 / euler));
        assertClose(expected, Runs.frequencies(imported.modes(), 1)[0], 1e-3);
        assertEquals(1, imported.rotor().tubes().size());
        assertEquals(List.of(), imported.warnings());
    }

    /** Closed form: the mass of rings, which may overlap. */
    @Test
    void layersAndMassesAdd() throws Exception {
        Imported imported = Imported.of(
                folder,
                element("sleeve", 0, 0.015, 0.04, "") + shaft("") + PINS
                        + "[DiskElement6DoF_d]\n"
                        + "n = 1\n"
                        + "m = \"np.float64(3.0)\"\n"
                        + "Id = 0.01\n"
                        + "Ip = 0.02\n"
                        + "[PointMass_p]\n"
                        + "n = 1\n"
                        + "m = 2");
        assertClose(
                5 + 7800 * Math.PI / 4 * (0.0004 + 0.5 * (0.0016 - 0.000225)),
                imported.modes().mass(),
                1e-6);
        assertEquals(0.02, imported.rotor().tubes().get(0).outerDiameter().start(), 1e-12);
    }

    /** ROSS 2.3 gives kappa = 0.7317073 for this element. */
    @Test
    void keepsHutchinsonsFactorAndProportionalDamping() throws Exception {
        Tube tube = Imported.of(folder, shaft("shear_method_calc = \"hutchinson\"\nalpha = 2\nbeta = 1e-5") + PINS)
                .rotor()
                .tubes()
                .get(0);
        assertClose(
                new double[] {0.7317073, 2, 1e-5},
                new double[] {tube.shearFactor(), tube.massDamping(), tube.stiffnessDamping()},
                1e-6);
    }

    @Test
    void aLinkedNodeBecomesASupport() throws Exception {
        Rotor rotor = Imported.of(
                        folder,
                        shaft("") + bearing("A", 0, "kxx = 1e7\nn_link = 3") + bearing("B", 2, "kxx = 1e7\nkzz = 5e6")
                                + bearing("Foot", 3, "kxx = 2e7\nkyy = 3e7")
                                + bearing("Damper", 3, "kxx = 1e6\ncxx = 50")
                                + "[PointMass_Housing]\nn = 3\nmx = 5\nmy = 8\nmz = 5")
                .rotor();
        Part.Pedestal support = rotor.parts(Part.Pedestal.class).get(0);
        BearingRow mount = BearingCoefficients.of(support.mount()).at(0);
        assertEquals(support.name(), ((Part.Bearing) rotor.part("a").orElseThrow()).support());
        assertEquals(5e6, ((Part.Bearing) rotor.part("b").orElseThrow()).axialStiffness());
        assertEquals(new Coefficients(2.1e7, 0, 0, 3.1e7), mount.stiffness());
        assertEquals(5, support.mass() + mount.mass().xx());
        assertEquals(8, support.mass() + mount.mass().yy());
    }

    @Test
    void readsJsonWithASubclassAndATable() throws Exception {
        Imported imported = Imported.of(folder, JSON);
        Part.Bearing bearing = (Part.Bearing) imported.rotor().part("drive_end").orElseThrow();
        assertEquals(
                Coefficients.isotropic(1.5e7),
                BearingCoefficients.of(bearing).at(300).stiffness());
        assertEquals(
                Coefficients.isotropic(300),
                BearingCoefficients.of(bearing).at(300).damping());
        assertTrue(imported.text().contains("length = 300 mm  inner_diameter = 0 mm to 10 mm"), imported::text);
        imported.assertWarns("Drive end: the stored coefficients of a TiltingPad");
    }

    @Test
    void namesWhatIsLost() throws Exception {
        Imported.of(
                        folder,
                        shaft("torque = 10\ngyroscopic = false\ntwist = 1") + PINS
                                + bearing("Odd", 1, "kxx = 1e5\nczz = 3")
                                + bearing("Inner", 0, "kxx = 1e5\nn_link = 2") + "[Crack_c]\n"
                                + "depth = 1\n"
                                + "[CouplingElement_c]\n"
                                + "n = 2\n"
                                + "m_l = 1\n"
                                + "m_r = 1\n"
                                + "Ip_l = 0.1\n"
                                + "Ip_r = 0.1\n"
                                + "kt_x = 1e6\n"
                                + "kt_y = 2e6\n")
                .assertWarns(
                        "torque",
                        "gyroscopic is off",
                        "twist",
                        "Odd: czz",
                        "Inner: a bearing between",
                        "Crack",
                        "their mean",
                        "lever");
    }

    @Test
    void aTagStaysANameOrAComment() throws Exception {
        String tag = "tag = \"1 }\\nparam x = */ \\u00e9\"\nkxx = 1e7\nextra = 1";
        Rotor rotor = Imported.of(folder, shaft("") + bearing("A", 0, tag) + bearing("B", 2, tag))
                .rotor();
        assertEquals(
                List.of("bearing_1_param_x_é", "bearing_1_param_x_é_2"),
                rotor.parts(Part.Bearing.class).stream().map(Part::name).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        L = 0.5|L = -1|line 2, in 'ShaftElement_0': L is -1
        L = 0.5|L = nan|not a usable number
        idl = 0.0|idl = 0.03|inner diameter
        n = 1|n = 5|no element joins the nodes 1 and 2
        n = 2|n = 7|node 7 is beyond the shaft
        [1e14]|[1e14, 2e14]|kxx has 2 values
        kxx|kxy|kxx is missing
        material|stuff|material is missing
        _0|"|not valid TOML
        """)
    void refusesAWrongModel(String old, String replacement, String expected) {
        String text = (shaft("") + PINS).replace(old, replacement);
        Imported.assertRefused(folder, text.getBytes(UTF_8), expected);
    }

    @Test
    void refusesTruncatedAndForeignFiles() {
        Imported.assertRefused(folder, JSON.substring(0, 150).getBytes(UTF_8), "line 2, column");
        Imported.assertRefused(folder, shaft("").substring(0, 100).getBytes(UTF_8), "cut short");
        String withinModulus =
                "[ShaftElement_0.material]\nG_s = 8e10\ncolor = \"gray\"\n[ShaftElement_1.material]\nG_s = 8";
        Imported.assertRefused(folder, withinModulus.getBytes(UTF_8), "line 5: the file is cut short");
        Imported.assertRefused(folder, "[package]\nname = \"x\"\n".getBytes(UTF_8), "no table is a ShaftElement");
        Imported.assertRefused(folder, ("[a]\nb = [" + "1,".repeat(300_000) + "1]").getBytes(UTF_8), "limit of 300000");
        Imported.assertRefused(folder, "Dear Sir,\nhello.\n".getBytes(UTF_8), "not a ROSS model");
        Imported.assertRefused(folder, "{\"a\":".repeat(100_000).getBytes(UTF_8), "nests");
        Imported.assertRefused(folder, ("[a]\nb = " + "[".repeat(100_000)).getBytes(UTF_8), "");
    }

    @Test
    @Timeout(60)
    void damageGivesARotorOrAMessage() throws Exception {
        Imported.fuzz(folder, (shaft("") + PINS).getBytes(UTF_8), 300);
        Imported.fuzz(folder, JSON.getBytes(UTF_8), 300);
    }
}
