package dev.whirl.importers;

import static dev.whirl.testing.Tolerances.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.fe.MassProperties;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.tables.FormatException;
import dev.whirl.testing.Imported;
import dev.whirl.testing.Runs;
import dev.whirl.testing.Workbooks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks with all the sheets that XLTRC and XLRotor keep. The masses are closed forms. */
class WholeWorkbookTest {
    private static final String MODEL = """
        #||kg/m3|N/m2|N/m2
        matno|shpfac|rhoa|ea|ga
        1|-1|7800|2.1e11|8e10

        #|m|m|m|#
        elemnum|length|od_Left|id_Left|matnum
        1|0.5|0.05|0|1
        2|0.5|0.05|0|1
        """;
    private static final String MORE = """
        STN|Added|Added|Added||STN|Point|Point|Const or|Speed||STN
        |Mass|Ip|It|||Mass|Ip|Ratio ?
        #|kg|kg-m2|kg-m2||#|kg|kg-m2|-|N or RPM||#
        addstn|addwt|addip|addit||pmstn|pmwt|pmip|pmratio|pmspd||statstn
        2|10|0.1|0.05||3|2|0|Ratio|1||2
        |||||1|1|0|Ratio|1
        """;
    private static final String SUMMARY = """
        Individual Weights and Inertia about Center of Gravity
        Elm|Lft|Mass|Inertia|Inertia||Total
        |STN||It|Ip||Mass
        #|#|kg|kg-m2|kg-m2||kg
        1|1|7.658|0.16|0.0024||28.3153
        2|2|7.658|0.16|0.0024
        """;
    private static final String SEATS = """
        STN 1|STN 2|Bearing Type
        #|#|Constraint or Internal|Link (Paste Special in here)
        brgstn1|brgstn2|brgtype|brglink
        1|0|Constraint|Drive end
        3|0|Constraint|Free end

        1|0|Constraint|Drive end, worn
        """;
    private static final String BEAMS = """
        Station|Length|ID|OD|Density|Elastic Modulus|Shear Modulus|Added Weight|Added Ip|Added It|Speed Factor
        #|mm|mm|mm|kg/m3|N/m2|N/m2|kg|kg-m2|kg-m2
        stnum|length|ida|oda|rhoa|ea|ga|awt|aip|ait

        1|400|0|20|7800|2.1e11|8e10|0|0|0|1
        2|400|0|20|7800|2.1e11|8e10|3|0.01|0.005|1
        3||||||||||1
        """;
    private static final double RIG = 3 + 7800 * Math.PI / 4 * 0.02 * 0.02 * 0.8;

    @TempDir
    Path folder;

    private static String table(String title, double stiffness) {
        return "Title:|" + title + "\nSpeed|Kxx|Kyy\nrpm|N/m|N/m\n1000|" + stiffness + "|" + stiffness + "\n";
    }

    private static double mass(Imported imported) {
        return MassProperties.of(imported.rotor()).mass();
    }

    @Test
    void readsXltrcWithItsBearingsInOtherFiles() throws Exception {
        byte[] shaft = Workbooks.xls("Model", MODEL, "More", MORE, "Summary", SUMMARY, "Brg's", SEATS, "Matrix", "1|2");
        byte[] drive = Workbooks.xls("XLUseKCM", table("Drive end", 1e7), "Curve Fits", "Speed fit|Kxx fit\n1|2");
        byte[] free = Workbooks.xls("XLUseKCM", table("Free end", 2e7));
        Imported whole = Imported.of(folder, List.of(), free, shaft, drive);
        assertClose(13 + 7800 * Math.PI / 4 * 0.0025, mass(whole), 1e-9);
        List<Part.Bearing> bearings = whole.rotor().parts(Part.Bearing.class);
        assertEquals(
                List.of(0.0, 1.0), bearings.stream().map(Part.Bearing::position).toList());
        assertTrue(whole.text().contains("bearing_3 at 1000 mm { stiffness = 20e6 N/m }"), whole::text);
        whole.assertWarns("static loads", "row 7: the table ends at a blank row");
        assertEquals(2, whole.warnings().size(), whole.warnings()::toString);

        Imported.of(folder, List.of(), shaft, drive)
                .assertWarns("station 3 ('Free end'): the workbook has a bearing here");
        Imported byHand = Imported.of(folder, List.of(3), shaft, drive, Workbooks.xls("K", table("Other", 2e7)));
        assertEquals(2, byHand.rotor().parts(Part.Bearing.class).size());
    }

    @Test
    void comparesTheMassWithTheStatedOne() throws Exception {
        for (String total : List.of("28.3153", "30")) {
            byte[] bytes = Workbooks.xlsx("Model", MODEL, "More", MORE, "Summary", SUMMARY.replace("28.3153", total));
            Import.Converted converted =
                    Import.convert(List.of(Files.write(folder.resolve("a"), bytes)), "a", List.of());
            Import.Masses masses =
                    converted.masses(Runs.input(converted.text())).orElseThrow();
            assertEquals("mass 28.3153 kg; the source states " + total + " kg", masses.text());
            assertEquals(total.equals("30"), masses.warning().isPresent());
        }
    }

    @Test
    void readsXlrotor() throws Exception {
        Imported imported = Imported.of(
                folder,
                List.of(),
                Workbooks.xls(
                        "XLRotor",
                        "|EIGEN ANALYSIS SPEEDS\n|rpm\n|400\n|3000",
                        "Shaft Input",
                        BEAMS + "2|400|20|30|1000|0|0",
                        "Roots Damped",
                        "Speed|Damping\n400|0.1\n" + BEAMS,
                        "Brg's",
                        "brgstn||brgtype|brglink\nStation #|Station #|Type|Link\n1|||Ball\n3|||Ball\n2|3||Ball",
                        "XLUserKC",
                        table("Ball", 7.5e6),
                        "Imb's",
                        """
                            Imbalance Station|Imbalance Amount|Imbalance Phase|Imbalance Type||Response Speeds|Output Stations
                            |gm-in|degrees|[F,M,X,Y]||rpm|2
                            2|0.5|90|F||1000
                            1|1|0|M||1100
                            |||||1200
                            """));
        Rotor rotor = imported.rotor();
        assertClose(RIG + 1000 * Math.PI / 4 * 0.0005 * 0.4, mass(imported), 1e-9);
        assertClose(0.4, rotor.parts(Part.Disk.class).get(0).position(), 1e-9);
        assertEquals(2, rotor.parts(Part.Bearing.class).size());
        assertTrue(imported.text().contains("at 400 mm { amount = 12.7 g*mm  phase = 90 deg }"), imported::text);
        assertTrue(imported.text().contains("from = 400 rpm  to = 3000 rpm"), imported::text);
        imported.assertWarns(
                "between two stations", "unbalance_1: only an unbalance of the type F", "which way its phase");
    }

    @Test
    void leavesOutASecondLevel() throws Exception {
        Imported imported =
                Imported.of(folder, List.of(), Workbooks.xlsx("Shaft Input", BEAMS + "4|800|90|99|7800|2e11|8e10\n5"));
        assertClose(RIG, mass(imported), 1e-9);
        imported.assertWarns("the shaft ends at station 3");
    }

    @Test
    void aSheetIsChosenByItsName() throws Exception {
        byte[] book = Workbooks.xlsx(
                "Old", BEAMS.replace("|3|", "|5|"), "New", BEAMS, "A", table("", 1e7), "B", table("", 2e7));
        Imported.assertRefused(folder, book, "'Old', 'New' each have a shaft; choose one with --sheet");
        Imported chosen = Imported.of(folder, List.of(1, 3), List.of("new", "B", "A"), book);
        assertClose(RIG, mass(chosen), 1e-9);
        assertTrue(chosen.text().contains("bearing_1 at 0 mm { stiffness = 20e6 N/m }"), chosen::text);
        assertTrue(Imported.of(folder, List.of(), List.of("A"), book).text().contains("placeholder"));
        byte[] single = Workbooks.xlsx("New", BEAMS);
        String message = assertThrows(FormatException.class, () -> Imported.of(folder, List.of(), List.of("C"), single))
                .getMessage();
        assertEquals("--sheet: there is no sheet 'C'; the sheets are 'New'", message);
    }
}
