package dev.whirl.importers.xltrc;

import dev.whirl.importers.nodal.NodalRotor;
import dev.whirl.importers.nodal.ShaftSpan;
import dev.whirl.input.Losses;
import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.tables.Column;
import dev.whirl.tables.ColumnQuantity;
import dev.whirl.tables.FormatException;
import dev.whirl.tables.LabelledTable;
import dev.whirl.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Reads the elements of an XLTRC workbook's Model sheet, whatever it is called. */
public final class XltrcImport {
    private static final Column SHAFT = Column.of(ColumnQuantity.NUMBER, "linenum");
    private static final Column ELEMENT = Column.of(ColumnQuantity.NUMBER, "elemnum");
    private static final Column PIECE = Column.of(ColumnQuantity.NUMBER, "selmnum");
    private static final Column LENGTH = Column.of(ColumnQuantity.LENGTH, "length");
    private static final Column OUTER_LEFT = Column.of(ColumnQuantity.LENGTH, "od_left");
    private static final Column INNER_LEFT = Column.of(ColumnQuantity.LENGTH, "id_left");
    private static final Column OUTER_RIGHT = Column.of(ColumnQuantity.LENGTH, "od_right");
    private static final Column INNER_RIGHT = Column.of(ColumnQuantity.LENGTH, "id_right");
    private static final Column MATERIAL = Column.of(ColumnQuantity.NUMBER, "matnum");
    private static final Column SHEAR = Column.of(ColumnQuantity.NUMBER, "shear");
    private static final Column AXIAL = Column.of(ColumnQuantity.FORCE, "axial force", "axial");
    private static final List<Column> ELEMENT_COLUMNS = List.of(
            SHAFT,
            ELEMENT,
            PIECE,
            LENGTH,
            OUTER_LEFT,
            INNER_LEFT,
            OUTER_RIGHT,
            INNER_RIGHT,
            MATERIAL,
            SHEAR,
            AXIAL,
            // These follow from the others.
            Column.of(ColumnQuantity.NUMBER, "laynum"),
            Column.of(ColumnQuantity.NUMBER, "lstnno"),
            Column.of(ColumnQuantity.NUMBER, "rstnno"));

    private final LabelledTable elements;
    private final Losses losses;
    private final List<ShaftSpan> spans = new ArrayList<>();
    private final Map<Integer, Integer> stations = new TreeMap<>();
    private boolean otherShafts;

    private XltrcImport(LabelledTable elements, Losses losses) {
        this.elements = elements;
        this.losses = losses;
    }

    public static boolean hasShaft(Sheet sheet) {
        return !elementHeaders(sheet).isEmpty();
    }

    /** Reads the shaft on one sheet, with the disks, bearings and unbalances that the workbook's sheets give it. */
    public static NodalRotor read(Sheet model, Companions companions, Losses losses) throws FormatException {
        int header = elementHeaders(model).get(0);
        List<Integer> headers = Stream.of(List.of(header), XltrcMaterials.headers(model), Companions.diskHeaders(model))
                .flatMap(List::stream)
                .toList();
        IntUnaryOperator end = row -> headers.stream()
                .filter(other -> other > row)
                .min(Integer::compare)
                .orElse(Integer.MAX_VALUE);
        LabelledTable elements = LabelledTable.under(model, header, end.applyAsInt(header), ELEMENT_COLUMNS);
        if (elements.rows().isEmpty()) {
            throw new FormatException(elements.place(), "there are no elements under the header");
        }
        XltrcImport reading = new XltrcImport(elements, losses);
        reading.shaft(model, end);
        companions.place(reading.stations, reading.otherShafts);
        return companions.rotor(reading.spans, companions.disks(model, end), elements.isCustomary(LENGTH));
    }

    private void shaft(Sheet model, IntUnaryOperator end) throws FormatException {
        elements.unread().forEach(losses::add);
        int line = elements.has(SHAFT) ? elements.index(elements.rows().get(0), SHAFT) : 1;
        XltrcMaterials materials = new XltrcMaterials(model, end, line, losses);
        // The sub-elements of an element follow each other, and the rows of a sub-element are its layers.
        NavigableMap<Integer, Map<Double, List<Integer>>> rows = new TreeMap<>();
        for (int row : elements.rows()) {
            if (elements.value(row, SHAFT, line) != line) {
                otherShafts = true;
                losses.add("only shaft " + line + " is imported; the workbook's other shafts are left out");
                continue;
            }
            rows.computeIfAbsent(elements.index(row, ELEMENT), unused -> new TreeMap<>())
                    .computeIfAbsent(elements.value(row, PIECE, 1), unused -> new ArrayList<>())
                    .add(row);
        }
        int station = rows.firstKey();
        for (var element : rows.entrySet()) {
            if (element.getKey() != station) {
                int row = element.getValue().values().iterator().next().get(0);
                throw new FormatException(
                        elements.place(row, ELEMENT), "element " + station + " is missing before this one");
            }
            stations.put(station++, spans.size());
            for (List<Integer> layers : element.getValue().values()) {
                spans.add(span(layers, materials));
            }
        }
        stations.put(station, spans.size());
    }

    private ShaftSpan span(List<Integer> layers, XltrcMaterials materials) throws FormatException {
        double length = elements.value(layers.get(0), LENGTH);
        double axialForce = 0;
        List<ShaftSpan.Body> bodies = new ArrayList<>();
        for (int row : layers) {
            if (length <= 0 || Math.abs(elements.value(row, LENGTH, length) / length - 1) > 1e-4) {
                throw new FormatException(
                        elements.place(row, LENGTH),
                        "the length must be above zero, and the same for each layer of an element");
            }
            if (elements.value(row, SHEAR, 1) != 1) {
                losses.add(
                        "element " + elements.index(row, ELEMENT),
                        "the shear switch is not 1, but shear deformation stays on");
            }
            axialForce += elements.value(row, AXIAL, 0);
            double outer = elements.value(row, OUTER_LEFT);
            double inner =
                    elements.has(INNER_LEFT) ? elements.value(row, INNER_LEFT, 0) : elements.value(row, INNER_LEFT);
            // A cylinder may leave its right diameters empty or at zero.
            boolean cylinder = elements.value(row, OUTER_RIGHT, 0) == 0 && elements.value(row, INNER_RIGHT, 0) == 0;
            bodies.add(materials
                    .body(
                            new Taper(inner, cylinder ? inner : elements.value(row, INNER_RIGHT, inner)),
                            new Taper(outer, cylinder ? outer : elements.value(row, OUTER_RIGHT, outer)),
                            elements.index(row, MATERIAL),
                            elements.place(row, MATERIAL))
                    .checked(elements.place(row)));
        }
        bodies.sort(ShaftSpan.Body.OUTWARD);
        return new ShaftSpan.Layers(length, bodies, Rotor.Beam.TIMOSHENKO, axialForce, 0, 0);
    }

    private static List<Integer> elementHeaders(Sheet sheet) {
        return LabelledTable.headers(
                sheet,
                ELEMENT_COLUMNS,
                found -> found.contains(OUTER_LEFT)
                        && found.contains(LENGTH)
                        && (found.contains(ELEMENT) || found.contains(MATERIAL)));
    }
}
