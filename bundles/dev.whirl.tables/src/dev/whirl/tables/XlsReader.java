package dev.whirl.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;

/** Reads an Excel 97 workbook. A formula gives the value that was saved with it. */
final class XlsReader {
    private XlsReader() {}

    static List<Sheet> read(InputFile file) throws FormatException {
        List<Sheet> sheets = new ArrayList<>();
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(file.bytes()))) {
            for (var source : workbook) {
                Sheet sheet = new Sheet(file.name(), source.getSheetName(), null);
                for (Row row : source) {
                    for (var cell : row) {
                        sheet.put(cell.getRowIndex(), cell.getColumnIndex(), value(cell));
                    }
                }
                sheets.add(sheet);
            }
        } catch (EncryptedDocumentException e) {
            throw new FormatException(file.name(), "the workbook has a password; save it without one", e);
        } catch (OldFileFormatException e) {
            throw new FormatException(file.name(), "the workbook is older than Excel 97; save it as .xlsx", e);
        } catch (IOException | RuntimeException e) {
            throw new FormatException(
                    file.name(),
                    "it starts like an .xls workbook, but its " + file.bytes().length
                            + " bytes hold no whole one: it is cut short, damaged or another kind of Office file",
                    e);
        }
        return sheets;
    }

    private static Cell value(org.apache.poi.ss.usermodel.Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> DateUtil.isCellDateFormatted(cell) ? Cell.of("#DATE") : Cell.of(cell.getNumericCellValue());
            case STRING -> Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> Cell.of("#ERROR");
            default -> Cell.EMPTY;
        };
    }
}
