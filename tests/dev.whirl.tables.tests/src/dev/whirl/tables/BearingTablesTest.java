package dev.whirl.tables;

import static dev.whirl.testing.Tolerances.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.BearingRow;
import dev.whirl.testing.Workbooks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values follow from the definitions of the units: 1 lbf = 4.4482216152605 N and 1 in = 25.4 mm. */
class BearingTablesTest {
    private static final double LBF_IN = 4.4482216152605 / 0.0254;
    private static final String CLEAN = """
        Speed,Kxx,Kyy,Cxx,Cyy
        rpm,N/m,N/m,N-s/m,N-s/m
        3000,1.5e7,2e7,1250.5,1400
        6000,2.5e7,3e7,1100.25,1300
        """;
    private static final String CLUTTERED = """
        Drive end, Kxx as measured||||||job|4711

        |CYY|kyy|Speed|cxx|K_xx||Speed is the shaft's
        |N.s/m|MN/m|RPM|Ns/m|N/mm
        |1300|30|6000|1100.25|25000||checked by hand

        |cold oil from here on
        |1400|20|3000|1250.5|15000
        |See the test report
        """;

    @TempDir
    Path folder;

    private BearingTables.Table read(byte[] bytes, @Nullable String sheet) throws IOException, FormatException {
        return BearingTables.read(Files.write(folder.resolve("table"), bytes), sheet);
    }

    private BearingTables.Table read(String text) throws IOException, FormatException {
        return read(text.getBytes(UTF_8), null);
    }

    private void assertRefused(byte[] bytes, String expected) {
        String message =
                assertThrows(FormatException.class, () -> read(bytes, null)).getMessage();
        assertTrue(message.startsWith(folder.resolve("table").toString()) && message.contains(expected), message);
    }

    private static void assertClean(BearingTables.Table table) {
        assertEquals(List.of(), table.warnings());
        assertClose(
                new double[] {100 * Math.PI, 1.5e7, 2e7, 1250.5, 1400, 200 * Math.PI, 2.5e7, 3e7, 1100.25, 1300},
                table.rows().stream()
                        .flatMapToDouble(row -> DoubleStream.of(
                                row.speed(),
                                row.stiffness().xx(),
                                row.stiffness().yy(),
                                row.damping().xx(),
                                row.damping().yy()))
                        .toArray(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEachEncoding(String charset) throws Exception {
        assertClean(read(CLEAN.replace("N-s", "N·s").replace("\n", "\r\n").getBytes(Charset.forName(charset)), null));
    }

    @Test
    void readsEachSeparatorAndDecimalMark() throws Exception {
        assertClean(read("\uFEFF" + CLEAN));
        assertClean(read(CLEAN.replace(',', ';').replace('.', ',')));
        assertClean(read(CLEAN.replace(',', '\t').replace('.', ',').replace("1400", "1.400")));
        assertClean(read(CLEAN.replace("1400", "\"1,400\"").replace("1.5e7", "\"15,000,000\"")));
    }

    @Test
    void readsAClutteredSheet() throws Exception {
        assertClean(read(CLUTTERED.replace('|', ';')));
        assertClean(read(Workbooks.xls("Notes", "none", "XLUseKCM", CLUTTERED), null));
        assertClean(read(Workbooks.xlsx("Notes", "none", "XLUseKCM", CLUTTERED), null));
    }

    @Test
    void readsCustomaryUnitsInTheHeader() throws Exception {
        BearingRow row =
                read("speed (Hz),stiffness [lb/in],Kxy [lbf/in],Kyx [lbf/in],damping [lb-s/in],Mxx [lb-s**2/in],Myy"
                                + " [lb]\n"
                                + "10,1,2,−3,4,5,6")
                        .rows()
                        .get(0);
        assertClose(
                new double[] {20 * Math.PI, LBF_IN, 2 * LBF_IN, -3 * LBF_IN, 4 * LBF_IN, 5 * LBF_IN, 6 * 0.45359237},
                new double[] {
                    row.speed(),
                    row.stiffness().yy(),
                    row.stiffness().xy(),
                    row.stiffness().yx(),
                    row.damping().xx(),
                    row.mass().xx(),
                    row.mass().yy()
                },
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        rpm,N/m|rpm,|row 1, column B: kxx has no unit
        rpm,N/m|rpm,mN/m|row 2, column B: 'mN/m' is not a unit
        rpm,N/m|rpm,N-s/m|'N-s/m' is not a unit of kxx
        rpm,N/m|1/s,N/m|'1/s' is not a unit of speed
        Kxx|Kxx [lbf/in]|two different units
        Kxx|Kxx x106|'x106' is not a unit
        Kyy|kxx|second column of kxx
        2.5e7|n/a|row 4, column B: kxx is 'n/a'
        2.5e7|1e999|too large
        ,1300|``|row 4, column E: cyy is missing
        1250.5|1250,5|a comma in a number
        1300|"1300|never closed
        6000|3000|same speed
        Speed|Time|no row is the header
        """)
    void refusesWhatIsDoubtful(String old, String replacement, String expected) {
        assertRefused(CLEAN.replace(old, replacement).getBytes(UTF_8), expected);
    }

    @Test
    void doesNotGuessAMark() {
        assertRefused("rpm;Kxx [N/m]\n3000;1.500\n".getBytes(UTF_8), "may group thousands");
        assertRefused("rpm\tKxx [N/m]\n3000\t1,500\n".getBytes(UTF_8), "may group thousands");
    }

    @Test
    void namesWhatItAssumesOrLeaves() throws Exception {
        List<String> warnings = read("rpm,Kxx [N/m],Kzz [N/m]\n3000,1e6,2e6\n").warnings();
        assertTrue(warnings.get(0).contains("'Kzz [N/m]' are not used"), warnings::toString);
        assertTrue(warnings.get(1).contains("there is no kyy"), warnings::toString);
    }

    @Test
    void choosesASheetOnlyByName() throws Exception {
        byte[] two = Workbooks.xlsx("Left", CLUTTERED.replace("1300", "1"), "Right", CLUTTERED);
        assertClean(read(two, "right"));
        assertRefused(two, "'Left', 'Right' each have a table");
        assertThrows(FormatException.class, () -> read(two, "Middle"));
        assertRefused((CLEAN + CLEAN).getBytes(UTF_8), "row 5: a second table");
    }

    @Test
    void refusesTruncatedAndForeignFiles() throws Exception {
        for (byte[] whole : List.of(Workbooks.xls("A", CLUTTERED), Workbooks.xlsx("A", CLUTTERED))) {
            assertRefused(Arrays.copyOf(whole, whole.length / 2), "cut short");
        }
        assertRefused(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 1}, "binary data");
        assertRefused(new byte[0], "empty");
    }

    @Test
    @Timeout(60)
    void damageGivesATableOrAMessage() throws Exception {
        Random random = new Random(1);
        for (byte[] whole :
                List.of(CLEAN.getBytes(UTF_8), Workbooks.xls("A", CLUTTERED), Workbooks.xlsx("A", CLUTTERED))) {
            for (int i = 0; i < 500; i++) {
                try {
                    assertFalse(
                            read(Workbooks.damaged(whole, random), null).rows().isEmpty());
                } catch (FormatException e) {
                    assertTrue(e.getMessage().startsWith(folder.toString()));
                }
            }
        }
    }
}
