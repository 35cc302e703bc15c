package dev.whirl.tables;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet or CSV file that are not empty. Rows and columns count from 0. */
public final class Sheet {
    private static final int MAX_CELLS = 500_000;

    private final String file;
    private final String name;
    private final @Nullable Character separator;
    private final NavigableMap<Integer, NavigableMap<Integer, Cell>> rows = new TreeMap<>();
    private int cells;

    /** A workbook's sheet has a name, and a CSV file a separator. */
    Sheet(String file, String name, @Nullable Character separator) {
        this.file = file;
        this.name = name;
        this.separator = separator;
    }

    /** The sheets of an .xls or .xlsx workbook, or the one sheet of a CSV file. */
    public static List<Sheet> read(InputFile file) throws FormatException {
        if (file.isXls()) {
            return XlsReader.read(file);
        }
        return file.isZip() ? XlsxReader.read(file) : List.of(CsvReader.read(file));
    }

    public String name() {
        return name;
    }

    public String place() {
        return separator == null ? file + ": sheet '" + name + "'" : file;
    }

    public String place(int row) {
        return place() + (separator == null ? ", row " : ": row ") + (row + 1);
    }

    String place(int row, int column) {
        return place(row) + ", column " + letters(column);
    }

    /** Whether any cell is a number. Workbooks carry sheets of notes, and of macros' scratch. */
    public boolean hasNumbers() {
        return rows.values().stream().flatMap(row -> row.values().stream()).anyMatch(Cell::isNumeric);
    }

    /** The rows that have a cell whose whole text matches. */
    public List<Integer> rowsWith(Pattern text) {
        return rows.entrySet().stream()
                .filter(row -> row.getValue().values().stream()
                        .anyMatch(cell -> text.matcher(cell.text()).matches()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The text that follows the first cell with a label in its row, or an empty one. */
    public String textAfter(Pattern label) {
        for (NavigableMap<Integer, Cell> row : rows.values()) {
            for (var cell : row.entrySet()) {
                if (label.matcher(cell.getValue().text()).matches()) {
                    var next = row.higherEntry(cell.getKey());
                    return next == null ? "" : next.getValue().text();
                }
            }
        }
        return "";
    }

    @Nullable
    Character separator() {
        return separator;
    }

    NavigableMap<Integer, NavigableMap<Integer, Cell>> rows() {
        return rows;
    }

    Cell cell(int row, int column) {
        return rows.getOrDefault(row, Collections.emptyNavigableMap()).getOrDefault(column, Cell.EMPTY);
    }

    void put(int row, int column, Cell cell) throws FormatException {
        if (cell.isEmpty()) {
            return;
        }
        if (++cells > MAX_CELLS) {
            throw new FormatException(place(row), "there are more than the limit of " + MAX_CELLS + " cells");
        }
        rows.computeIfAbsent(row, unused -> new TreeMap<>()).put(column, cell);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
