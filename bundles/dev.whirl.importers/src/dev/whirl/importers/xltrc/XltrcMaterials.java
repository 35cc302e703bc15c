package dev.whirl.importers.xltrc;

import dev.whirl.importers.nodal.ShaftSpan;
import dev.whirl.input.Losses;
import dev.whirl.input.Taper;
import dev.whirl.tables.Column;
import dev.whirl.tables.ColumnQuantity;
import dev.whirl.tables.FormatException;
import dev.whirl.tables.LabelledTable;
import dev.whirl.tables.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** The materials of a Model sheet, with the internal damping that XLTRC gives to a whole shaft. */
final class XltrcMaterials {
    private static final Column NUMBER = Column.of(ColumnQuantity.NUMBER, "matno");
    private static final Column SHEAR_FACTOR = Column.of(ColumnQuantity.NUMBER, "shpfac");
    private static final Column AXIAL_FACTOR = Column.of(ColumnQuantity.NUMBER, "axfac");
    private static final Column DENSITY = Column.of(ColumnQuantity.DENSITY, "rhoa");
    private static final Column YOUNG = Column.of(ColumnQuantity.MODULUS, "ea");
    private static final Column SHEAR = Column.of(ColumnQuantity.MODULUS, "ga");
    private static final List<Column> MATERIAL_COLUMNS =
            List.of(NUMBER, SHEAR_FACTOR, AXIAL_FACTOR, DENSITY, YOUNG, SHEAR);

    private static final Column LINE = Column.of(ColumnQuantity.NUMBER, "lineno");
    private static final Column START = Column.of(ColumnQuantity.NUMBER, "startx");
    private static final Column HYSTERETIC = Column.of(ColumnQuantity.NUMBER, "eta_h");
    private static final Column VISCOUS = Column.of(ColumnQuantity.NUMBER, "eta_v");
    private static final Column ROTATION = Column.of(ColumnQuantity.NUMBER, "rottype");
    private static final Column RATIO = Column.of(ColumnQuantity.NUMBER, "rotvalue");
    private static final List<Column> SHAFT_COLUMNS = List.of(LINE, START, HYSTERETIC, VISCOUS, ROTATION, RATIO);

    private final LabelledTable materials;
    private final Losses losses;
    private final Map<Integer, Integer> rows = new HashMap<>();
    private double retardation;
    private double lossFactor;

    /** The function gives the row at which the table under a header ends. */
    XltrcMaterials(Sheet sheet, IntUnaryOperator end, int line, Losses losses) throws FormatException {
        this.losses = losses;
        List<Integer> headers = materialHeaders(sheet);
        if (headers.isEmpty()) {
            throw new FormatException(sheet.place(), "no row is the header of the materials (matno, rhoa, ea, ga)");
        }
        materials = LabelledTable.under(sheet, headers.get(0), end.applyAsInt(headers.get(0)), MATERIAL_COLUMNS);
        for (int row : materials.rows()) {
            if (rows.put(materials.index(row, NUMBER), row) != null) {
                throw new FormatException(materials.place(row, NUMBER), "an earlier material has the same number");
            }
        }
        for (int header : shaftHeaders(sheet)) {
            LabelledTable shafts = LabelledTable.under(sheet, header, end.applyAsInt(header), SHAFT_COLUMNS);
            for (int row : shafts.rows()) {
                if (shafts.value(row, LINE, line) == line) {
                    shaft(shafts, row);
                }
            }
        }
    }

    static List<Integer> headers(Sheet sheet) {
        return Stream.concat(materialHeaders(sheet).stream(), shaftHeaders(sheet).stream())
                .toList();
    }

    ShaftSpan.Body body(Taper inner, Taper outer, int number, String place) throws FormatException {
        Integer row = rows.get(number);
        if (row == null) {
            throw new FormatException(place, "there is no material " + number);
        }
        String label = "material_" + number;
        if (materials.value(row, AXIAL_FACTOR, 0) != 0) {
            losses.add(label, "the axial force constant, axfac, is not carried over");
        }
        double factor = materials.value(row, SHEAR_FACTOR, -1);
        boolean usable = factor > 0 && factor <= 1;
        if (!usable && factor != -1) {
            losses.add(label, "the shear constant, shpfac, is not between 0 and 1, so Cowper's factor is used");
        }
        ShaftSpan.Solid solid = new ShaftSpan.Solid(
                label,
                materials.value(row, YOUNG),
                materials.value(row, SHEAR),
                materials.value(row, DENSITY),
                retardation,
                lossFactor);
        return new ShaftSpan.Body(inner, outer, solid, usable ? factor : null);
    }

    private void shaft(LabelledTable shafts, int row) throws FormatException {
        retardation = shafts.value(row, VISCOUS, retardation);
        lossFactor = shafts.value(row, HYSTERETIC, lossFactor);
        if (retardation != 0 || lossFactor != 0) {
            losses.add("the sheet gives its internal damping no unit: eta_V is taken as a retardation in seconds, and"
                    + " eta_H as a loss factor");
        }
        if (shafts.value(row, START, 0) != 0) {
            losses.add("startx is not carried over; positions count from the shaft's left end");
        }
        if (shafts.value(row, RATIO, 1) != 1
                || shafts.text(row, ROTATION).toLowerCase(Locale.ROOT).startsWith("const")) {
            losses.add("rottype and rotvalue are not carried over; the shaft turns at the speed of each analysis");
        }
    }

    private static List<Integer> materialHeaders(Sheet sheet) {
        return LabelledTable.headers(sheet, MATERIAL_COLUMNS, found -> found.contains(NUMBER) && found.size() > 1);
    }

    private static List<Integer> shaftHeaders(Sheet sheet) {
        return LabelledTable.headers(sheet, SHAFT_COLUMNS, found -> found.size() > 1);
    }
}
