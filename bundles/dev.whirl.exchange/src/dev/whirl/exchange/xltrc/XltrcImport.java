package dev.whirl.exchange.xltrc;

import dev.whirl.exchange.nodal.Losses;
import dev.whirl.exchange.nodal.NodalRotor;
import dev.whirl.exchange.nodal.Span;
import dev.whirl.input.Rotor;
import dev.whirl.input.Taper;
import dev.whirl.tables.Block;
import dev.whirl.tables.Column;
import dev.whirl.tables.FormatException;
import dev.whirl.tables.Quantity;
import dev.whirl.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Reads the elements of a workbook's Model sheet and the disks of its More sheet, whatever they are called. */
public final class XltrcImport {
    private static final Column SHAFT = Column.of(Quantity.NUMBER, "linenum");
    private static final Column ELEMENT = Column.of(Quantity.NUMBER, "elemnum");
    private static final Column PIECE = Column.of(Quantity.NUMBER, "selmnum");
    private static final Column LENGTH = Column.of(Quantity.LENGTH, "length");
    private static final Column OUTER_LEFT = Column.of(Quantity.LENGTH, "od_left");
    private static final Column INNER_LEFT = Column.of(Quantity.LENGTH, "id_left");
    private static final Column OUTER_RIGHT = Column.of(Quantity.LENGTH, "od_right");
    private static final Column INNER_RIGHT = Column.of(Quantity.LENGTH, "id_right");
    private static final Column MATERIAL = Column.of(Quantity.NUMBER, "matnum");
    private static final Column SHEAR = Column.of(Quantity.NUMBER, "shear");
    private static final Column AXIAL = Column.of(Quantity.FORCE, "axial force", "axial");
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
            Column.of(Quantity.NUMBER, "laynum"),
            Column.of(Quantity.NUMBER, "lstnno"),
            Column.of(Quantity.NUMBER, "rstnno"));

    private static final Column STATION = Column.of(Quantity.NUMBER, "station", "addstn", "stn");
    private static final Column MASS = Column.of(Quantity.MASS, "mass", "addwt");
    private static final Column POLAR = Column.of(Quantity.INERTIA, "ip", "addip");
    private static final Column DIAMETRAL = Column.of(Quantity.INERTIA, "it", "addit", "id");
    private static final List<Column> DISK_COLUMNS = List.of(STATION, MASS, POLAR, DIAMETRAL);

    private final Block elements;
    private final Losses losses;
    private final List<Span> spans = new ArrayList<>();
    private final Map<Integer, Integer> stations = new TreeMap<>();
    private boolean otherShafts;

    private XltrcImport(Block elements, Losses losses) {
        this.elements = elements;
        this.losses = losses;
    }

    public static boolean hasShaft(Sheet sheet) {
        return !elementHeaders(sheet).isEmpty();
    }

    /** Whether a sheet has anything that goes into the rotor. */
    public static boolean reads(Sheet sheet) {
        return hasShaft(sheet) || !diskHeaders(sheet).isEmpty();
    }

    /** One of the sheets must have a shaft. */
    public static NodalRotor read(List<Sheet> sheets, Losses losses) throws FormatException {
        List<Sheet> models = sheets.stream().filter(XltrcImport::hasShaft).toList();
        if (models.size() > 1) {
            throw new FormatException(
                    models.get(1).place(), "this is a second sheet of elements; keep one in the workbook");
        }
        Sheet model = models.get(0);
        int header = elementHeaders(model).get(0);
        List<Integer> headers = Stream.of(List.of(header), XltrcMaterials.headers(model), diskHeaders(model))
                .flatMap(List::stream)
                .toList();
        IntUnaryOperator end = row -> headers.stream()
                .filter(other -> other > row)
                .min(Integer::compare)
                .orElse(Integer.MAX_VALUE);
        Block elements = Block.under(model, header, end.applyAsInt(header), ELEMENT_COLUMNS);
        if (elements.rows().isEmpty()) {
            throw new FormatException(elements.place(), "there are no elements under the header");
        }
        XltrcImport reading = new XltrcImport(elements, losses);
        reading.shaft(model, end);
        List<NodalRotor.Lump> disks = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<Integer> rows = diskHeaders(sheet);
            if (!rows.isEmpty()) {
                // XLTRC heads the table twice, for people and then for its macros.
                int row = rows.get(rows.size() > 1 && rows.get(1) - rows.get(0) <= 3 ? 1 : 0);
                int stop = sheet.equals(model) ? end.applyAsInt(row) : Integer.MAX_VALUE;
                reading.disks(Block.under(sheet, row, stop, DISK_COLUMNS), disks);
            }
        }
        if (sheets.stream().allMatch(sheet -> diskHeaders(sheet).isEmpty())) {
            losses.add("no sheet has the header of the disks (station, Mass, Ip, It), so the rotor has none");
        }
        return new NodalRotor(
                reading.spans,
                disks,
                List.of(),
                reading.stations,
                "station",
                NodalRotor.Speeds.UNKNOWN,
                elements.isCustomary(LENGTH));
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

    private Span span(List<Integer> layers, XltrcMaterials materials) throws FormatException {
        double length = elements.value(layers.get(0), LENGTH);
        double axialForce = 0;
        List<Span.Body> bodies = new ArrayList<>();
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
        bodies.sort(Span.Body.OUTWARD);
        return new Span.Layers(length, bodies, Rotor.Beam.TIMOSHENKO, axialForce, 0, 0);
    }

    private void disks(Block table, List<NodalRotor.Lump> disks) throws FormatException {
        table.unread().forEach(losses::add);
        for (int row : table.rows()) {
            int station = table.index(row, STATION);
            Integer node = stations.get(station);
            if (node != null) {
                disks.add(new NodalRotor.Lump(
                        "disk_" + station,
                        node,
                        table.value(row, MASS),
                        table.value(row, DIAMETRAL, 0),
                        table.value(row, POLAR, 0)));
            } else if (otherShafts) {
                losses.add("station " + station, "the disk is on another shaft, and is left out");
            } else {
                throw new FormatException(table.place(row, STATION), "the shaft has no station " + station);
            }
        }
        if (!table.rows().isEmpty() && !table.has(DIAMETRAL)) {
            losses.add(table.place(), "there is no It, so the disks have no diametral inertia");
        }
    }

    private static List<Integer> elementHeaders(Sheet sheet) {
        return Block.headers(sheet, ELEMENT_COLUMNS, found -> found.contains(OUTER_LEFT) && found.contains(LENGTH));
    }

    private static List<Integer> diskHeaders(Sheet sheet) {
        return Block.headers(sheet, DISK_COLUMNS, found -> found.contains(MASS) && found.contains(POLAR));
    }
}
