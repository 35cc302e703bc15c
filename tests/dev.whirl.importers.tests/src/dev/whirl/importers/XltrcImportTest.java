package dev.whirl.importers;

import static dev.whirl.testing.Tolerances.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.results.ModalResult;
import dev.whirl.tables.FormatException;
import dev.whirl.testing.Imported;
import dev.whirl.testing.Runs;
import dev.whirl.testing.Workbooks;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class XltrcImportTest {
    private static final String MODEL = """
        Pump rotor, in inches since 1998
        #|inches||||#||lbm/in3|lbf/in2|lbf/in2
        lineno|startx|eta_H|eta_V||matno|shpfac|rhoa|ea|ga
        1|0|0|0||1|-1|0.25|30e6|12e6||ask about this one
        |||||2|0.7|0.25|10e6|4e6

        #|#|#|inches|inches|inches|inches|inches|#|lbf
        linenum|elemnum|selmnum|length|od_Left|id_Left|od_Right|id_Right|matnum|axial
        1|1|1|10|2|0|2|0|1|0
        1|1|2|5|2|0|1|0|1|0||a cone
        the impeller's seat

        1|2|1|10|1|0|0|0|1|100
        1|2|1|10|3|1|3|1|2|0
        """;
    private static final String MORE = """
        STN|Added|Added|Added
        |Mass|Ip|It
        #|lbm|lbm-in2|lbm-in2
        2|20|100|60
        """;
    private static final String TABLE = "Speed|Kxx|Kyy\nrpm|lb/in|lb/in\n1000|1e5|1e5\n9000|2e5|2e5\n";
    private static final double POUND = 0.45359237;

    /** Closed form: two cylinders, a frustum, a ring and the disk. */
    private static final double MASS = POUND * (20 + 0.25 * Math.PI / 4 * (40 + 5 * 7.0 / 3 + 10 + 80));

    @TempDir
    Path folder;

    private Imported read(String model, String more) throws Exception {
        return Imported.of(folder, List.of(), Workbooks.xls("Model", model, "More", more));
    }

    @Test
    void readsAClutteredWorkbookOfEitherKind() throws Exception {
        Imported imported = read(MODEL, MORE);
        Rotor rotor = imported.rotor();
        Part.Disk disk = rotor.parts(Part.Disk.class).get(0);
        assertClose(MASS, imported.modes().mass(), 1e-6);
        assertClose(15 * 0.0254, disk.position(), 1e-9);
        assertClose(100 * POUND * 0.0254 * 0.0254, disk.polarInertia(), 1e-9);
        assertClose(100 * POUND * 9.80665, rotor.tubes().get(2).axialForce(), 1e-9);
        assertEquals(0.7, rotor.tubes().get(2).sleeves().get(0).shearFactor());
        assertEquals(1, imported.warnings().size(), imported.warnings()::toString);
        assertEquals(imported, Imported.of(folder, List.of(), Workbooks.xlsx("Model", MODEL, "More", MORE)));
    }

    @Test
    void siAndCustomaryUnitsGiveTheSameRotor() throws Exception {
        String model = """
            matno|shpfac|rhoa [kg/m³]|ea [GPa]|ga [N/m²]
            1|-1|6919.976|206.8427|82737087518
            2|0.7|6919.976|68.94757|27579029173
            elemnum|selmnum|length|od_Left|id_Left|od_Right|id_Right|matnum|axial
            #|#|meters|mm|mm|mm|mm|#|Newton
            1|1|0.254|50.8|0|50.8|0|1|0
            1|2|0.127|50.8|0|25.4|0|1|0
            2|1|0.254|25.4|0|25.4|0|1|444.8222
            2|1|0.254|76.2|25.4|76.2|25.4|2|0
            """;
        ModalResult si = read(model, "#|kg|Kg-m2|Kg-m2\naddstn|addwt|addip|addit\n2|9.071847|0.02926397|0.01755838")
                .modes();
        assertClose(MASS, si.mass(), 1e-6);
        assertClose(Runs.frequencies(read(MODEL, MORE).modes(), 1), Runs.frequencies(si, 1), 1e-5);
    }

    @Test
    void placesATableOnlyWhereItIsTold() throws Exception {
        byte[] shaft = Workbooks.xls("Model", MODEL, "More", MORE);
        byte[] table = Workbooks.xls("XLUseKCM", TABLE);
        List<Part.Bearing> placed =
                Imported.of(folder, List.of(1, 3), shaft, table).rotor().parts(Part.Bearing.class);
        assertClose(25 * 0.0254, placed.get(1).position(), 1e-9);
        assertEquals(2, placed.get(0).table().size());

        Imported unplaced = Imported.of(folder, List.of(), shaft, table);
        assertEquals(List.of(), unplaced.rotor().parts(Part.Bearing.class));
        unplaced.assertWarns("placeholder", "no bearings");
        assertEquals(
                List.of(),
                Runs.input(Imported.of(folder, List.of(), table).text()).analyses());
        assertThrows(FormatException.class, () -> Imported.of(folder, List.of(4), shaft, table));
    }

    @Test
    void namesWhatIsLostOrAssumed() throws Exception {
        String model = MODEL.replace("1|0|0|0||1", "1|3|0.01|2e-5||1") + "2|3|1|10|2|0|2|0|1|0\n";
        Imported imported =
                Imported.of(folder, List.of(), Workbooks.xls("Model", model, "More", MORE + "5|1|1|1", "Brg", "1|2"));
        imported.assertWarns("eta_V", "startx", "only shaft 1", "station 5", "'Brg': the sheet is not read");
        assertTrue(imported.text().contains("retardation = 20e-6 s  loss_factor = 0.01"), imported::text);
    }

    @Test
    void refusesAWrongSheet() throws Exception {
        Imported.assertRefused(
                folder,
                Workbooks.xls("Model", MODEL.replace("|2|0\n", "|7|0\n")),
                "row 14, column I: there is no material 7");
        Imported.assertRefused(
                folder, Workbooks.xls("Model", MODEL.replace("1|2|1|10", "1|3|1|10")), "element 2 is missing");
        Imported.assertRefused(folder, Workbooks.xls("Model", MODEL.replace("lbm/in3", "")), "rhoa has no unit");
        Imported.assertRefused(folder, Workbooks.xls("Model", MODEL, "More", MORE + "9|1|1|1"), "no station 9");
        Imported.assertRefused(folder, Workbooks.xlsx("Budget", "Item|Cost\nOil|3"), "not a ROSS model");
    }

    @Test
    @Timeout(60)
    void damageGivesARotorOrAMessage() throws Exception {
        Imported.fuzz(folder, (MODEL + MORE).replace('|', ';').getBytes(UTF_8), 200);
    }
}
