package dev.whirl.tables;

import static dev.whirl.testing.Tolerances.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.input.BearingRow;
import dev.whirl.testing.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bearing tables with multipliers and curve fits, and in the other kinds of workbook. */
class KeptTablesTest {
    private static final String TABLE = "Speed|Kxx|Kyy\nrpm|N/m|N/m\n2000|3e7|4e7\n6000|5e7|6e7\n";
    private static final String FIT = "Speed fit|Kxx fit|Kyy fit\n2000|3e7|4e7\n4000|4e7|5e7\n";

    @TempDir
    Path folder;

    private List<BearingRow> read(byte[] bytes) throws IOException, FormatException {
        return BearingTables.read(Files.write(folder.resolve("table"), bytes), null)
                .rows();
    }

    /** A heading, with a backslash between its rows, over two rows of numbers. */
    private static byte[] headed(String heading) {
        return (heading.replace('\\', '\n') + "\n1000;138;102\n3000;152;110\n").getBytes(UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;(x1E6);(x1E3)",
                "Speed;Kxx;Cxx\\;×10⁶;×10³\\rpm;N/m;Ns/m",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;10^6;10^3",
                ";x 1e+06;x1000\\Speed [rpm];Kxx [N/m];Cxx [Ns/m]",
                "Speed;Kxx;Cxx\\rpm;10⁶ N/m;1E3 Ns/m",
                "Speed;Kxx;Cxx\\rpm;N/m x 1,000,000;Ns/m*10**3",
                "Speed;Kxx x1E6;Cxx (×10³)\\rpm;N/m;Ns/m",
                "Speed (rpm);Kxx (×10⁶ N/m);Cxx [1e3 N-s/m]",
                "Speed (rpm);Kxx (N/m) x10^6;Cxx / 10³ Ns/m",
                "Speed (rpm);Kxx [10^3 N/mm];Cxx [10⁻³ MN*s/m]",
                "Bearing 50 x 1000, at 100 kW\\Speed (rpm);Kxx [MN/m];Cxx [kNs/m]"
            })
    void readsAMultiplier(String heading) throws Exception {
        BearingRow row = read(headed(heading)).get(0);
        assertClose(
                new double[] {1000 * Math.PI / 30, 138e6, 102e3},
                new double[] {row.speed(), row.stiffness().xx(), row.damping().xx()},
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;×106;×103",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;1E6;1E3",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;E6;E3",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;millions;thousands",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;/1E6;/1E3",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\;x2E6;",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\x1E6",
                "Speed;Kxx;Kyy\\rpm;N/m;N/m\\;x1E6;",
                "Speed;Kxx ×10⁻⁶;Cxx\\rpm;N/m;Ns/m",
                "Speed;Kxx x1E3;Cxx\\rpm;1E3 N/m;Ns/m",
                "Stiffness values x 1E6\\Speed;Kxx;Cxx\\rpm;N/m;Ns/m",
                "All in millions\\\\Speed;Kxx;Cxx\\rpm;N/m;Ns/m",
                "Factor;1E6;1E3\\Speed;Kxx;Cxx\\rpm;N/m;Ns/m",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\500;1;1\\;x1E6;x1E3",
                "Speed;Kxx;Cxx\\rpm;N/m;Ns/m\\500;1;1\\;10^6;10^3"
            })
    void stopsAtADoubtfulMultiplier(String heading) {
        String message =
                assertThrows(FormatException.class, () -> read(headed(heading))).getMessage();
        assertTrue(message.matches(".*: row \\d, column [A-C]: .*"), message);
    }

    @Test
    void skipsCurveFits() throws Exception {
        List<BearingRow> plain = read(Workbooks.xlsx("Bearing", TABLE));
        assertEquals(5e7, plain.get(1).stiffness().xx());
        assertEquals(plain, read(Workbooks.xlsx("XLUseKCM", TABLE, "Curve Fits", FIT)));
        assertEquals(plain, read(Workbooks.xlsx("Bearing", TABLE + "\n\n" + FIT)));
        assertEquals(plain, read(Workbooks.xls("Bearing", TABLE + "\nOrder Of Fit||1\nFirst Power||0\n" + FIT)));
    }

    private static byte[] repacked(byte[] workbook, UnaryOperator<String> name, UnaryOperator<String> content)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(name.apply(entry.getName())));
                out.write(content.apply(new String(in.readAllBytes(), UTF_8)).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void readsStrictOpenXml() throws Exception {
        byte[] usual = Workbooks.xlsx("Bearing", TABLE + "DAY");
        byte[] strict = repacked(
                usual,
                name -> name,
                xml -> xml.replaceAll(
                                "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                                "purl.oclc.org/ooxml/$1")
                        .replace("t='inlineStr'><is><t>DAY</t></is>", "t='d'><v>2020-01-31</v>"));
        assertEquals(read(usual), read(strict));
    }

    @Test
    void namesABinaryWorkbook() throws Exception {
        byte[] binary = repacked(Workbooks.xlsx("Bearing", TABLE), name -> name.replace("k.xml", "k.bin"), xml -> xml);
        assertTrue(assertThrows(FormatException.class, () -> read(binary))
                .getMessage()
                .contains(".xlsb"));
    }
}
