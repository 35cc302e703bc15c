package dev.whirl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Writes small workbooks. A sheet is a name and a text, with a line for each row and bars between cells. */
public final class Workbooks {
    private static final String OFFICE = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns='" + OFFICE + "spreadsheetml/2006/main'";

    private Workbooks() {}

    public static byte[] xls(String... namesAndTexts) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                var sheet = workbook.createSheet(namesAndTexts[i]);
                for (String line : namesAndTexts[i + 1].lines().toList()) {
                    var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (String text : line.split("\\|", -1)) {
                        var cell = row.createCell(row.getPhysicalNumberOfCells());
                        if (isNumber(text)) {
                            cell.setCellValue(Double.parseDouble(text));
                        } else {
                            cell.setCellValue(text);
                        }
                    }
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    public static byte[] xlsx(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder sheets = new StringBuilder();
            StringBuilder links = new StringBuilder();
            for (int i = 1; i < namesAndTexts.length; i += 2) {
                sheets.append("<sheet name='" + namesAndTexts[i - 1] + "' sheetId='" + i + "' r:id='r" + i + "'/>");
                links.append("<Relationship Id='r" + i + "' Target='worksheets/sheet" + i + ".xml' Type='" + OFFICE
                        + "officeDocument/2006/relationships/worksheet'/>");
                part(
                        zip,
                        "xl/worksheets/sheet" + i + ".xml",
                        "<worksheet" + MAIN + "><sheetData>" + rows(namesAndTexts[i]) + "</sheetData></worksheet>");
            }
            part(
                    zip,
                    "[Content_Types].xml",
                    "<Types xmlns='" + OFFICE + "package/2006/content-types'><Override PartName='/xl/workbook.xml'"
                            + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
            part(
                    zip,
                    "xl/workbook.xml",
                    "<workbook" + MAIN + " xmlns:r='" + OFFICE + "officeDocument/2006/relationships'><sheets>" + sheets
                            + "</sheets></workbook>");
            part(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    "<Relationships xmlns='" + OFFICE + "package/2006/relationships'>" + links + "</Relationships>");
        }
        return bytes.toByteArray();
    }

    /** A file with a few bytes changed, a piece repeated, or its end cut off. */
    public static byte[] damaged(byte[] file, Random random) {
        byte[] bytes = file.clone();
        int at = random.nextInt(bytes.length);
        switch (random.nextInt(4)) {
            case 0 -> bytes = Arrays.copyOf(bytes, at);
            case 1 -> System.arraycopy(file, random.nextInt(at + 1), bytes, at, Math.min(bytes.length - at, 20));
            case 2 -> bytes[at] = (byte) "0-.,e\"[]=\n9".charAt(random.nextInt(11));
            default -> bytes[at] = (byte) random.nextInt(256);
        }
        return bytes;
    }

    private static String rows(String text) {
        StringBuilder xml = new StringBuilder();
        int row = 0;
        for (String line : text.lines().toList()) {
            xml.append("<row r='").append(++row).append("'>");
            char column = 'A';
            for (String cell : line.split("\\|", -1)) {
                xml.append("<c r='" + column++ + row)
                        .append(
                                isNumber(cell)
                                        ? "'><v>" + cell + "</v></c>"
                                        : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static void part(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }

    private static boolean isNumber(String text) {
        return text.matches("-?[0-9.]+([eE]-?[0-9]+)?");
    }
}
