package dev.whirl.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.ss.usermodel.DateUtil;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** Reads an Office Open XML workbook. A formula gives the value that was saved with it. */
final class XlsxReader {
    private static final int MAX_UNPACKED = 64 << 20;

    private XlsxReader() {}

    static List<Sheet> read(InputFile file) throws FormatException {
        List<Sheet> sheets = new ArrayList<>();
        String place = file.name();
        try {
            Map<String, byte[]> parts = checkArchive(file);
            refuseOtherKinds(file, parts.keySet());
            boolean styled = parts.keySet().stream().anyMatch(part -> part.endsWith("styles.xml"));
            byte[] bytes = isStrict(parts) ? transitional(parts) : file.bytes();
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                for (var source : workbook.getSheets().toList()) {
                    Sheet sheet = new Sheet(file.name(), source.getName(), null);
                    place = sheet.place();
                    try (Stream<Row> rows = source.openStream()) {
                        fill(sheet, rows.iterator());
                    }
                    sheets.add(sheet);
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new FormatException(
                    place,
                    "it starts like an .xlsx workbook, but its " + file.bytes().length
                            + " bytes hold no whole one: it is cut short, damaged or another kind of archive",
                    e);
        }
        return sheets;
    }

    private static void refuseOtherKinds(InputFile file, Set<String> parts) throws FormatException {
        if (parts.contains("xl/workbook.bin")) {
            throw new FormatException(file.name(), "it is a binary workbook (.xlsb); save it as .xlsx");
        }
        if (parts.contains("mimetype") && parts.contains("content.xml")) {
            throw new FormatException(file.name(), "it is an OpenDocument file (.ods); save it as .xlsx or CSV");
        }
    }

    private static boolean isStrict(Map<String, byte[]> parts) {
        return parts.entrySet().stream()
                .anyMatch(part -> part.getKey().endsWith("workbook.xml")
                        && new String(part.getValue(), ISO_8859_1).contains("http://purl.oclc.org/ooxml/"));
    }

    /**
     * A Strict Open XML workbook (ISO/IEC 29500) in the namespaces that the workbook's reader knows. For the values of
     * cells the two differ in nothing else, except that a date may be stored as text.
     */
    private static byte[] transitional(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                // Latin-1 passes every byte through.
                zip.write(new String(part.getValue(), ISO_8859_1)
                        .replaceAll(
                                "http://purl\\.oclc\\.org/ooxml/(\\w+)/", "http://schemas.openxmlformats.org/$1/2006/")
                        .replaceAll("(<(?:\\w+:)?c [^<>]{0,200}\\bt=[\"'])d([\"'])", "$1str$2")
                        .getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    /** Returns the parts by their names. The workbook's reader bounds no size and compares no checksum. */
    private static Map<String, byte[]> checkArchive(InputFile file) throws IOException, FormatException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                .get()) {
            int left = MAX_UNPACKED;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] content = in.readNBytes(left + 1);
                    left -= content.length;
                    if (left < 0) {
                        throw new FormatException(
                                file.name(), "it unpacks to more than the limit of " + (MAX_UNPACKED >> 20) + " MB");
                    }
                    parts.put(entry.getName(), content);
                    CRC32 checksum = new CRC32();
                    checksum.update(content);
                    if (checksum.getValue() != entry.getCrc()) {
                        throw new FormatException(file.name(), "its part " + entry.getName() + " is damaged");
                    }
                }
            }
        }
        return parts;
    }

    private static void fill(Sheet sheet, Iterator<Row> rows) throws FormatException {
        while (rows.hasNext()) {
            Row row = rows.next();
            for (var cell : row) {
                if (cell != null) {
                    sheet.put(row.getRowNum() - 1, cell.getColumnIndex(), value(cell));
                }
            }
        }
    }

    private static Cell value(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            Integer format = cell.getDataFormatId();
            return format != null && DateUtil.isADateFormat(format, cell.getDataFormatString())
                    ? Cell.of("#DATE")
                    : Cell.of(number.doubleValue());
        }
        if (value == null && cell.getFormula() != null) {
            return Cell.of("=" + cell.getFormula());
        }
        return Cell.of(value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString());
    }
}
