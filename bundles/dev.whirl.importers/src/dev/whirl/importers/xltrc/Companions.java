package dev.whirl.importers.xltrc;

import dev.whirl.importers.nodal.NodalRotor;
import dev.whirl.importers.nodal.ShaftSpan;
import dev.whirl.input.Losses;
import dev.whirl.tables.Column;
import dev.whirl.tables.ColumnQuantity;
import dev.whirl.tables.FormatException;
import dev.whirl.tables.LabelledTable;
import dev.whirl.tables.Sheet;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sheets that go with a shaft in an XLTRC or XLRotor workbook: More, Brg's and Imb's, and the totals that the
 * program has computed. Most tables there are headed twice, for people and then by the keys of the program's macros.
 */
public final class Companions {
    private static final Pattern COMPUTED_NAME = Pattern.compile(
            "(?i)(?:summary|beams|stations|roots.*|shapes|resp|response|geopltdata|lists|matrix|xlrotor|curve fits|.* wks"
                    + "|.* chart|.* plot|about.*)(?: ?\\(?\\d+\\)?)?");
    private static final Pattern COMPUTED_TITLE =
            Pattern.compile("(?i)summary (?:table )?of .*|computed totals.*|individual weights and inertia.*");

    private static final Column STATION = Column.of(ColumnQuantity.NUMBER, "station", "addstn", "stn");
    private static final Column MASS = Column.of(ColumnQuantity.MASS, "mass", "addwt");
    private static final Column POLAR = Column.of(ColumnQuantity.INERTIA, "ip", "addip");
    private static final Column DIAMETRAL = Column.of(ColumnQuantity.INERTIA, "it", "addit", "id");
    private static final List<Column> DISKS = List.of(STATION, MASS, POLAR, DIAMETRAL);

    private static final Column POINT_STATION = Column.of(ColumnQuantity.NUMBER, "pmstn");
    private static final Column POINT_MASS = Column.of(ColumnQuantity.MASS, "pmwt");
    private static final Column POINT_POLAR = Column.of(ColumnQuantity.INERTIA, "pmip");
    private static final Column POINT_ROTATION = Column.of(ColumnQuantity.NUMBER, "pmratio");
    private static final Column POINT_SPEED = Column.of(ColumnQuantity.NUMBER, "pmspd");
    private static final List<Column> POINTS =
            List.of(POINT_STATION, POINT_MASS, POINT_POLAR, POINT_ROTATION, POINT_SPEED);

    /** The first columns of the other tables on the More sheet, each with what the table holds. */
    private static final List<Map.Entry<Column, String>> LEFT_OUT = List.of(
            Map.entry(Column.of(ColumnQuantity.NUMBER, "fixpt1"), "joints of shafts"),
            Map.entry(Column.of(ColumnQuantity.NUMBER, "sbowstn"), "shaft bow"),
            Map.entry(Column.of(ColumnQuantity.NUMBER, "misstn"), "misalignments"),
            Map.entry(Column.of(ColumnQuantity.NUMBER, "statstn"), "static loads"),
            Map.entry(Column.of(ColumnQuantity.NUMBER, "bexstn"), "base excitation"));

    private static final Column SEAT =
            Column.strict(ColumnQuantity.NUMBER, "station, brgstn, brgstn1, stn 1, stn, station 1");
    private static final Column TYPE = Column.of(ColumnQuantity.NUMBER, "type", "brgtype", "bearing type");
    private static final Column LINK = Column.of(ColumnQuantity.NUMBER, "link", "brglink");
    private static final List<Column> SEATS = List.of(SEAT, TYPE, LINK);

    private static final Column SPOT =
            Column.strict(ColumnQuantity.NUMBER, "station, imbalance station, unbalance station, imbstn, stn");
    private static final Column AMOUNT = Column.strict(
            ColumnQuantity.UNBALANCE,
            "amount, imbalance amount, unbalance amount, imbamt, imbalance, unbalance, magnitude");
    private static final Column PHASE = Column.strict(
            ColumnQuantity.ANGLE, "phase, imbalance phase, unbalance phase, imbphase, phase angle, angle");
    private static final Column KIND =
            Column.strict(ColumnQuantity.NUMBER, "type, imbalance type, unbalance type, imbtype");
    private static final List<Column> UNBALANCES = List.of(SPOT, AMOUNT, PHASE, KIND);

    private static final Column TOTAL =
            Column.strict(ColumnQuantity.MASS, "total mass, total level weight, total weight");
    private static final Column SPEEDS = Column.of(ColumnQuantity.SPEED, "eigen analysis speeds");

    private final List<Sheet> inputs;
    private final List<Sheet> computed;
    private final Losses losses;
    private final Set<Sheet> used = new HashSet<>();
    private Map<Integer, Integer> stations = Map.of();
    private boolean otherShafts;

    public Companions(List<Sheet> inputs, List<Sheet> computed, Losses losses) {
        this.inputs = inputs;
        this.computed = computed;
        this.losses = losses;
    }

    /** Whether a sheet is one that XLTRC or XLRotor fills with results, plots or the scratch of its macros. */
    public static boolean isComputed(Sheet sheet) {
        return COMPUTED_NAME.matcher(sheet.name().strip()).matches()
                || sheet.rowsWith(COMPUTED_TITLE).contains(0);
    }

    public boolean hasRead(Sheet sheet) {
        return used.contains(sheet);
    }

    /** Gives the node of each station, before anything is read. */
    public void place(Map<Integer, Integer> nodes, boolean moreShafts) {
        stations = nodes;
        otherShafts = moreShafts;
    }

    public NodalRotor rotor(List<ShaftSpan> spans, List<NodalRotor.Lump> lumps, boolean customary)
            throws FormatException {
        double sum = spans.stream().mapToDouble(ShaftSpan::mass).sum()
                + lumps.stream().mapToDouble(NodalRotor.Lump::mass).sum();
        return new NodalRotor(
                spans,
                lumps,
                List.of(),
                sockets(),
                unbalances(),
                stations,
                "station",
                speeds(),
                customary,
                statedMass().orElse(new NodalRotor.SourceMass(sum, false)));
    }

    static List<Integer> diskHeaders(Sheet sheet) {
        return LabelledTable.headers(sheet, DISKS, found -> found.contains(MASS) && found.contains(POLAR));
    }

    /**
     * The added masses and the point masses.
     *
     * @param end for the model's own sheet, the row at which the table under a header ends
     */
    public List<NodalRotor.Lump> disks(@Nullable Sheet model, IntUnaryOperator end) throws FormatException {
        List<NodalRotor.Lump> disks = new ArrayList<>();
        boolean found = false;
        for (Sheet sheet :
                Stream.concat(Stream.ofNullable(model), inputs.stream()).toList()) {
            List<Integer> rows = diskHeaders(sheet);
            if (!rows.isEmpty()) {
                int row = rows.get(rows.size() > 1 && rows.get(1) - rows.get(0) <= 3 ? 1 : 0);
                int stop = sheet.equals(model) ? end.applyAsInt(row) : Integer.MAX_VALUE;
                LabelledTable table = LabelledTable.under(sheet, row, stop, DISKS);
                if (!neighbours(sheet, row, stop, disks)) {
                    table.unread().forEach(losses::add);
                }
                addedMasses(table, disks);
                used.add(sheet);
                found = true;
            }
        }
        if (!found && model != null) {
            losses.add("no sheet has the header of the disks (station, Mass, Ip, It), so the rotor has none");
        }
        return disks;
    }

    private void addedMasses(LabelledTable table, List<NodalRotor.Lump> disks) throws FormatException {
        for (int row : table.rows()) {
            Integer node = node(table, row, STATION, "disk");
            if (node != null) {
                disks.add(new NodalRotor.Lump(
                        "disk_" + table.index(row, STATION),
                        node,
                        table.value(row, MASS),
                        table.value(row, DIAMETRAL, 0),
                        table.value(row, POLAR, 0)));
            }
        }
        if (!table.rows().isEmpty() && !table.has(DIAMETRAL)) {
            losses.add(table.place(), "there is no It, so the disks have no diametral inertia");
        }
    }

    /** Reads the tables that stand beside that of the disks, and tells whether there are any. */
    private boolean neighbours(Sheet sheet, int header, int end, List<NodalRotor.Lump> disks) throws FormatException {
        for (var other : LEFT_OUT) {
            if (!LabelledTable.under(sheet, header, end, List.of(other.getKey()))
                    .rows()
                    .isEmpty()) {
                losses.add(other.getValue(), "this table of the workbook is left out");
            }
        }
        LabelledTable points = LabelledTable.under(sheet, header, end, POINTS);
        for (int row : points.rows()) {
            Integer node = node(points, row, POINT_STATION, "point mass");
            if (node != null) {
                String label = "point_mass_" + points.index(row, POINT_STATION);
                double polar = points.value(row, POINT_POLAR, 0);
                disks.add(new NodalRotor.Lump(label, node, points.value(row, POINT_MASS, 0), 0, polar));
                if (polar != 0
                        && (points.value(row, POINT_SPEED, 1) != 1
                                || points.text(row, POINT_ROTATION).matches("(?i)c.*"))) {
                    losses.add(label, "its own speed is not carried over; it turns with the shaft");
                }
            }
        }
        return LabelledTable.headers(sheet, POINTS, found -> found.contains(POINT_STATION))
                .contains(header);
    }

    private @Nullable Integer node(LabelledTable table, int row, Column column, String what) throws FormatException {
        int station = table.value(row, column) == 0 && stations.containsKey(0) ? 0 : table.index(row, column);
        Integer node = stations.get(station);
        if (node == null && !otherShafts) {
            throw new FormatException(table.place(row, column), "the shaft has no station " + station);
        }
        if (node == null) {
            losses.add("station " + station, "the " + what + " is on another shaft, and is left out");
        }
        return node;
    }

    /** The tables of the input sheets whose headers have two columns. Of a header for people and one of keys, the later. */
    private List<LabelledTable> tables(List<Column> known, Column first, Column second) throws FormatException {
        List<LabelledTable> tables = new ArrayList<>();
        for (Sheet sheet : inputs) {
            List<Integer> rows =
                    LabelledTable.headers(sheet, known, found -> found.contains(first) && found.contains(second));
            if (!rows.isEmpty()) {
                int row = rows.get(rows.size() > 1 && rows.get(1) - rows.get(0) <= 3 ? 1 : 0);
                tables.add(LabelledTable.under(sheet, row, Integer.MAX_VALUE, known));
                used.add(sheet);
            }
        }
        return tables;
    }

    /** People park other sets of bearings under the table, such as those for the largest clearance. */
    private List<Integer> activeRows(LabelledTable table) {
        List<Integer> rows = table.firstRows();
        if (rows.size() < table.rows().size()) {
            losses.add(
                    table.place(table.rows().get(rows.size())),
                    "the table ends at a blank row, so the rows from here on are left out");
        }
        return rows;
    }

    private List<NodalRotor.Socket> sockets() throws FormatException {
        List<NodalRotor.Socket> sockets = new ArrayList<>();
        for (LabelledTable table : tables(SEATS, SEAT, LINK)) {
            for (int row : activeRows(table)) {
                Integer node = node(table, row, SEAT, "bearing");
                if (node == null) {
                    continue;
                }
                int station = (int) table.value(row, SEAT);
                String type = table.text(row, TYPE).toLowerCase(Locale.ROOT);
                if (table.textBeside(row, SEAT).matches("[1-9]\\d*(?:\\.0)?")) {
                    losses.add(
                            "station " + station,
                            "a bearing between two stations is left out, which changes the results");
                    continue;
                }
                if (!type.matches("|constraint|internal|bearing|seal")) {
                    losses.add(
                            "station " + station,
                            "the type '" + type + "' is not known, and is taken for a radial bearing");
                }
                String title = table.text(row, LINK).replaceFirst("^(\\d+)\\.0$", "$1");
                sockets.add(new NodalRotor.Socket(station, node, title, type.equals("seal")));
            }
        }
        return sockets;
    }

    private List<NodalRotor.Unbalance> unbalances() throws FormatException {
        List<NodalRotor.Unbalance> unbalances = new ArrayList<>();
        for (LabelledTable table : tables(UNBALANCES, SPOT, AMOUNT)) {
            for (int row : activeRows(table)) {
                double amount = table.value(row, AMOUNT, 0);
                Integer node = amount == 0 ? null : node(table, row, SPOT, "unbalance");
                if (node == null) {
                    continue;
                }
                String label = "unbalance_" + (int) table.value(row, SPOT);
                double phase = table.value(row, PHASE, 0);
                if (!table.text(row, KIND).matches("(?i)|f|force")) {
                    losses.add(label, "only an unbalance of the type F is carried over, so this one is left out");
                    continue;
                }
                if (Math.abs(Math.sin(phase)) > 1e-9) {
                    losses.add(
                            label, "the sheet does not say which way its phase counts; here it is with the rotation");
                }
                unbalances.add(
                        new NodalRotor.Unbalance(label, node, Math.abs(amount), amount < 0 ? phase + Math.PI : phase));
            }
        }
        return unbalances;
    }

    /** The first total of XLTRC's Summary or XLRotor's Stations, which is that of the first shaft. */
    private Optional<NodalRotor.SourceMass> statedMass() {
        return computedColumn(TOTAL).stream().findFirst().map(mass -> new NodalRotor.SourceMass(mass, true));
    }

    private NodalRotor.Speeds speeds() {
        DoubleSummaryStatistics speeds =
                computedColumn(SPEEDS).stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return speeds.getCount() == 0 || speeds.getMin() < 0
                ? NodalRotor.Speeds.UNKNOWN
                : new NodalRotor.Speeds(speeds.getMin(), null, speeds.getMax());
    }

    private List<Double> computedColumn(Column column) {
        List<Double> values = new ArrayList<>();
        for (Sheet sheet : computed) {
            List<Integer> headers = LabelledTable.headers(sheet, List.of(column), found -> !found.isEmpty());
            if (values.isEmpty() && !headers.isEmpty()) {
                try {
                    LabelledTable table =
                            LabelledTable.under(sheet, headers.get(0), Integer.MAX_VALUE, List.of(column));
                    for (int row : table.firstRows()) {
                        values.add(table.value(row, column));
                    }
                } catch (FormatException e) {
                    // The rotor does not depend on a computed sheet, so a fault in one does not stop the import.
                    losses.add(e.getMessage() + "; the column is not used");
                    values.clear();
                }
            }
        }
        return values;
    }
}
