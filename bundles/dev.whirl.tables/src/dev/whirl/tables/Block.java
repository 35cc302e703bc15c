package dev.whirl.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A table somewhere on a sheet, found by the words of its header. Its values are read in SI. */
public final class Block {
    private static final int MAX_ROWS = 10_000;

    private final Sheet sheet;
    private final int header;
    private final Map<Column, Integer> columns;
    private final List<Integer> rows = new ArrayList<>();
    private final Map<Column, Double> sizes = new HashMap<>();
    private final Numerals numerals;

    private Block(Sheet sheet, int header, int end, Map<Column, Integer> columns) throws FormatException {
        this.sheet = sheet;
        this.header = header;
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
                .filter(row -> enough.test(row.getValue().values().stream()
                        .flatMap(cell -> named(cell, known).stream())
                        .collect(Collectors.toSet())))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The table under a header, down to the row before {@code end}. */
    public static Block under(Sheet sheet, int header, int end, List<Column> known) throws FormatException {
        Map<Column, Integer> columns = new LinkedHashMap<>();
        for (var cell : requireNonNull(sheet.rows().get(header)).entrySet()) {
            Column column = named(cell.getValue(), known).orElse(null);
            if (column == null) {
                continue;
            }
            // A note beside the header may start with the same word, but has no numbers below it.
            boolean filled = sheet.rows().subMap(header, false, Math.max(header, end), false).keySet().stream()
                    .anyMatch(row -> sheet.cell(row, cell.getKey()).isNumeric());
            if (!filled && columns.containsKey(column)) {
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
                .forEach((index, cell) -> named(cell, known)
                        .filter(column -> sheet.cell(header, index).isEmpty()
                                && column.rest(cell.text()).equals(Optional.of("")))
                        .ifPresent(column -> columns.putIfAbsent(column, index)));
        return new Block(sheet, header, end, columns);
    }

    private static Optional<Column> named(Cell cell, List<Column> known) {
        return cell.isNumeric()
                ? Optional.empty()
                : known.stream()
                        .filter(column -> column.rest(cell.text()).isPresent())
                        .findFirst();
    }

    /** A row of notes or units has no number. A row of mistyped numbers must not pass for one. */
    private boolean holdsValues(int row) {
        List<Cell> cells =
                columns.values().stream().map(column -> sheet.cell(row, column)).toList();
        return cells.stream().anyMatch(Cell::isNumeric)
                || cells.stream()
                                .filter(cell -> cell.text().matches("[-+]?\\d.*|[#=]\\p{Alnum}.*"))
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
        double value = number == 0 ? 0 : number * unit(column);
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
        double exponent = Math.log10(unit(column));
        return Math.abs(exponent - Math.rint(exponent)) > 1e-9;
    }

    /** The size of a column's unit, which stands in its header, under it or in the row above it. */
    private double unit(Column column) throws FormatException {
        Double size = column.quantity() == Quantity.NUMBER ? Double.valueOf(1) : sizes.get(column);
        if (size == null) {
            size = findUnit(column, requireNonNull(columns.get(column)));
            sizes.put(column, size);
        }
        return size;
    }

    private double findUnit(Column column, int index) throws FormatException {
        Quantity quantity = column.quantity();
        Map<Integer, Cell> spellings = new TreeMap<>();
        spellings.put(
                header, Cell.of(column.rest(sheet.cell(header, index).text()).orElse("")));
        sheet.rows()
                .subMap(header, false, rows.get(0), false)
                .keySet()
                .forEach(row -> spellings.put(row, sheet.cell(row, index)));
        Integer above = sheet.rows().lowerKey(header);
        if (above != null && quantity.size(sheet.cell(above, index).text()).isPresent()) {
            spellings.put(above, sheet.cell(above, index));
        }
        spellings.values().removeIf(Cell::isEmpty);
        boolean named = spellings.values().stream()
                .anyMatch(cell -> quantity.size(cell.text()).isPresent());
        double found = Double.NaN;
        for (var spelling : spellings.entrySet()) {
            Cell cell = spelling.getValue();
            String place = sheet.place(spelling.getKey(), index);
            OptionalDouble size = quantity.size(cell.text());
            if (size.isPresent()) {
                if (Math.abs(size.getAsDouble() / found - 1) > 1e-12) {
                    throw new FormatException(place, column.name() + " has two different units");
                }
                found = size.getAsDouble();
            } else if (!named || spelling.getKey() == header || cell.text().matches(".*10.*|.*\\de\\d.*")) {
                // Beside a unit, other words are a note. A power of ten is not.
                throw new FormatException(
                        place, cell.quoted() + " is not a unit of " + column.name() + "; use " + quantity.examples());
            }
        }
        if (Double.isNaN(found)) {
            throw new FormatException(
                    sheet.place(header, index),
                    column.name() + " has no unit; give " + quantity.examples()
                            + " in the header or in a row under it");
        }
        return found;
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
        return others.stream()
                .map(index -> sheet.place(header, index) + ": the numbers "
                        + (sheet.cell(header, index).isEmpty()
                                ? "without a header"
                                : "under " + sheet.cell(header, index).quoted())
                        + " are not used")
                .toList();
    }
}
