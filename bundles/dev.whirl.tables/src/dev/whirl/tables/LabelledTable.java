package dev.whirl.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table somewhere on a sheet, found by the words of its header. Its values are read in SI. */
public final class LabelledTable {
    private static final int MAX_ROWS = 10_000;

    private final Sheet sheet;
    private final int header;
    private final int end;
    private final Map<Column, Integer> columns;
    private final List<Integer> rows = new ArrayList<>();
    private final Headings headings;
    private final Numerals numerals;

    private LabelledTable(Sheet sheet, int header, int end, Map<Column, Integer> columns) throws FormatException {
        this.sheet = sheet;
        this.header = header;
        this.end = end;
        this.columns = columns;
        for (int row :
                sheet.rows().subMap(header, false, Math.max(header, end), false).keySet()) {
            if (holdsValues(row)) {
                rows.add(row);
            }
        }
        if (rows.size() > MAX_ROWS) {
            throw new FormatException(place(), "the table has more than the limit of " + MAX_ROWS + " rows");
        }
        headings = new Headings(sheet, header, rows.isEmpty() ? header + 1 : rows.get(0), columns);
        numerals = new Numerals(
                rows.stream()
                        .flatMap(row -> columns.values().stream().map(column -> sheet.cell(row, column)))
                        .filter(cell -> cell.number() == null)
                        .map(Cell::text)
                        .toList(),
                sheet.separator());
    }

    /** The rows whose headers satisfy a test, given the columns that they name. */
    public static List<Integer> headers(Sheet sheet, List<Column> known, Predicate<Set<Column>> enough) {
        return sheet.rows().entrySet().stream()
                .filter(row -> enough.test(row.getValue().keySet().stream()
                        .flatMap(index -> named(sheet, row.getKey(), index, known).stream())
                        .collect(Collectors.toSet())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The table under a header, down to the row before {@code end}. */
    public static LabelledTable under(Sheet sheet, int header, int end, List<Column> known) throws FormatException {
        Map<Column, Integer> columns = new LinkedHashMap<>();
        for (var cell : requireNonNull(sheet.rows().get(header)).entrySet()) {
            Column column = named(sheet, header, cell.getKey(), known).orElse(null);
            if (column == null) {
                continue;
            }
            // A note beside the header may start with the same word, but has no numbers below it.
            boolean filled = sheet.rows().subMap(header, false, Math.max(header, end), false).keySet().stream()
                    .anyMatch(row -> sheet.cell(row, cell.getKey()).isNumeric());
            if (!filled && columns.containsKey(column)) {
                continue;
            }
            if (column.strict() && column.quantity() == ColumnQuantity.NUMBER && columns.containsKey(column)) {
                // A table may number both ends, or both its stations and its sections. The first counts.
                continue;
            }
            if (columns.put(column, cell.getKey()) != null) {
                throw new FormatException(
                        sheet.place(header, cell.getKey()), "this is a second column of " + column.name());
            }
        }
        // In a header of two rows, a word may stand above an empty cell.
        sheet.rows()
                .getOrDefault(header - 1, Collections.emptyNavigableMap())
                .forEach((index, cell) -> named(sheet, header - 1, index, known)
                        .filter(column -> sheet.cell(header, index).isEmpty()
                                && column.rest(cell.text()).equals(Optional.of("")))
                        .ifPresent(column -> columns.putIfAbsent(column, index)));
        return new LabelledTable(sheet, header, end, columns);
    }

    private static Optional<Column> named(Sheet sheet, int row, int index, List<Column> known) {
        return Headings.named(sheet, row, index, known).stream().findFirst();
    }

    /** A row of notes or units has no number. A row of mistyped numbers must not pass for one. */
    private boolean holdsValues(int row) {
        List<Cell> cells =
                columns.values().stream().map(column -> sheet.cell(row, column)).toList();
        return cells.stream().anyMatch(Cell::isNumeric)
                || cells.stream()
                                .filter(cell -> cell.text().matches("[-+]?\\d.*|[#=]\\p{Alnum}.*"))
                                .filter(cell ->
                                        !cell.text().matches("1(?:0 ?[\\^*⁻¹²³⁴-⁹]|(?:[.,]0*)?[eE][-+]?\\d+ |000 ).*"))
                                .count()
                        > 1;
    }

    public String place() {
        return sheet.place(header);
    }

    public String place(int row) {
        return sheet.place(row);
    }

    public String place(int row, Column column) {
        Integer index = columns.get(column);
        return index == null ? sheet.place(row) : sheet.place(row, index);
    }

    /** The rows of values, without those of notes and units. */
    public List<Integer> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Whether the column is there, and not empty all the way down. */
    public boolean has(Column column) {
        return rows.stream().anyMatch(row -> !text(row, column).isEmpty());
    }

    public String text(int row, Column column) {
        Integer index = columns.get(column);
        return index == null ? "" : sheet.cell(row, index).text();
    }

    /** The rows down to the first one that is blank in this table's columns. */
    public List<Integer> firstRows() {
        return IntStream.range(0, rows.size())
                .takeWhile(i -> rows.get(i) == rows.get(0) + i)
                .mapToObj(rows::get)
                .toList();
    }

    public boolean isNumber(int row, Column column) {
        return Cell.of(text(row, column)).isNumeric();
    }

    /** The text of the cell to the right of a column's, unless that belongs to another column of the table. */
    public String textBeside(int row, Column column) {
        Integer index = columns.get(column);
        return index == null || columns.containsValue(index + 1)
                ? ""
                : sheet.cell(row, index + 1).text();
    }

    /** A value that may be left out. */
    public double value(int row, Column column, double otherwise) throws FormatException {
        return text(row, column).isEmpty() ? otherwise : value(row, column);
    }

    public double value(int row, Column column) throws FormatException {
        Integer index = columns.get(column);
        if (index == null) {
            throw new FormatException(place(), "the header has no column " + column.name());
        }
        double number = number(sheet.cell(row, index), sheet.place(row, index), column.name());
        double value = number == 0 ? 0 : number * headings.size(column);
        if (!Double.isFinite(value)) {
            throw new FormatException(sheet.place(row, index), column.name() + " is too large");
        }
        return value;
    }

    /** A number that counts something, from 1. */
    public int index(int row, Column column) throws FormatException {
        double value = value(row, column);
        if (value != Math.rint(value) || value < 1 || value > 1e6) {
            throw new FormatException(
                    place(row, column),
                    column.name() + " is " + text(row, column) + "; it must be a whole number from 1");
        }
        return (int) value;
    }

    private double number(Cell cell, String place, String name) throws FormatException {
        Double stored = cell.number();
        if (stored != null) {
            return stored;
        }
        if (cell.isEmpty()) {
            throw new FormatException(place, name + " is missing; if the file is whole and the value is zero, write 0");
        }
        if (!cell.isNumeric()) {
            throw new FormatException(place, name + " is " + cell.quoted() + ", which is not a number");
        }
        return numerals.value(cell.text())
                .orElseThrow(() -> new FormatException(
                        place,
                        name + " is " + cell.quoted() + ", whose mark may be a decimal one or may group thousands;"
                                + " write it without grouping, or with an exponent"));
    }

    /** Whether a column has a unit, and that is no decimal multiple of the SI one. */
    public boolean isCustomary(Column column) throws FormatException {
        if (!has(column) || rows.stream().allMatch(row -> text(row, column).matches("[0.,]*"))) {
            return false;
        }
        double exponent = Math.log10(headings.size(column));
        return Math.abs(exponent - Math.rint(exponent)) > 1e-9;
    }

    /**
     * Warnings about the columns of numbers that were not looked for.
     *
     * @throws FormatException where the commas of a CSV file have split numbers
     */
    public List<String> unread() throws FormatException {
        Set<Integer> others = new TreeSet<>();
        int last = requireNonNull(sheet.rows().get(header)).lastKey();
        for (int row : rows) {
            if (Objects.equals(sheet.separator(), ',')
                    && sheet.cell(row, last + 1).isNumeric()) {
                throw new FormatException(
                        sheet.place(row, last + 1),
                        "the row has more numbers than the header has names; a comma in a number splits it in two");
            }
            requireNonNull(sheet.rows().get(row)).forEach((index, cell) -> {
                if (cell.isNumeric() && !columns.containsValue(index)) {
                    others.add(index);
                }
            });
        }
        if (others.isEmpty()) {
            return List.of();
        }
        List<String> names = others.stream()
                .map(index -> sheet.cell(header, index).isEmpty()
                        ? "without a header"
                        : "under " + sheet.cell(header, index).quoted())
                .distinct()
                .toList();
        return List.of(sheet.place(header, others.iterator().next()) + ": the numbers " + String.join(", ", names)
                + " are not used");
    }

    /** Refuses a multiplier that stands in a title or a note. It is for a table that has its sheet to itself. */
    public void refuseStrayMultipliers() throws FormatException {
        headings.refuseStrayMultipliers(rows, end);
    }
}
