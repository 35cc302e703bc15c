package dev.whirl.exchange;

import dev.whirl.exchange.nodal.Link;
import dev.whirl.exchange.nodal.Losses;
import dev.whirl.exchange.nodal.NodalRotor;
import dev.whirl.exchange.nodal.RotorText;
import dev.whirl.exchange.ross.RossImport;
import dev.whirl.exchange.xltrc.XltrcImport;
import dev.whirl.tables.BearingTables;
import dev.whirl.tables.FormatException;
import dev.whirl.tables.InputFile;
import dev.whirl.tables.Sheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts one model of a shaft, and any number of bearing tables, into a .rotor file. */
public final class Import {
    private static final Pattern TABLE_HEAD = Pattern.compile("(?m)^\\s*\\[+[^\\n\\]]*]+\\s*(#.*)?$");

    private final Losses losses = new Losses();
    private final List<Link> tables = new ArrayList<>();
    private @Nullable NodalRotor rotor;
    private boolean customaryTables;

    private Import() {}

    /** The text, which still needs the formatter, and what could not be carried over. */
    public record Converted(String text, List<String> warnings) {}

    /**
     * Reads the files, whose kinds are told by their content.
     *
     * @param stations where the bearing tables sit, as the shaft's file numbers its nodes: one for each table, several
     *     for a single table, or none if that is not known
     */
    public static Converted convert(List<Path> files, String name, List<Integer> stations) throws FormatException {
        Import reading = new Import();
        List<String> sources = new ArrayList<>();
        for (Path file : files) {
            reading.read(InputFile.read(file), String.valueOf(file.getFileName()));
            sources.add(String.valueOf(file.getFileName()));
        }
        return reading.write(name, sources, stations);
    }

    private void read(InputFile source, String fileName) throws FormatException {
        if (!source.isWorkbook()) {
            String text = source.text();
            boolean braces = text.stripLeading().startsWith("{");
            if (braces || fileName.toLowerCase(Locale.ROOT).matches(".*\\.(toml|json)") || isToml(text)) {
                accept(RossImport.read(source.name(), text, losses), source);
                return;
            }
        }
        List<Sheet> sheets = Sheet.read(source);
        List<Sheet> others = new ArrayList<>(sheets);
        boolean shaft = sheets.stream().anyMatch(XltrcImport::hasShaft);
        if (shaft) {
            accept(XltrcImport.read(sheets, losses), source);
            others.removeIf(XltrcImport::reads);
        }
        List<Sheet> bearings = others.stream().filter(BearingTables::isOn).toList();
        if (!shaft && bearings.isEmpty()) {
            throw new FormatException(
                    source.name(),
                    "it is not a ROSS model, and no row is the header of an XLTRC shaft (elemnum, od_Left)"
                            + " or of a bearing's table (Speed, Kxx)");
        }
        for (Sheet sheet : bearings) {
            BearingTables.Table table = BearingTables.read(sheet);
            table.warnings().forEach(losses::add);
            customaryTables |= BearingTables.isCustomary(sheet);
            String label =
                    shaft || bearings.size() > 1 ? sheet.name() : fileName.replaceFirst("\\.[^.]*$", "") + "_table";
            tables.add(new Link(label, 0, null, false, table.rows(), 0));
        }
        others.stream()
                .filter(sheet -> !bearings.contains(sheet) && sheet.hasNumbers())
                .forEach(sheet -> losses.add(sheet.place(), "the sheet is not read"));
    }

    private static boolean isToml(String text) {
        return text.contains("=")
                && text.lines()
                        .anyMatch(line ->
                                line.length() < 200 && TABLE_HEAD.matcher(line).matches());
    }

    private void accept(NodalRotor found, InputFile source) throws FormatException {
        if (rotor != null) {
            throw new FormatException(source.name(), "this is a second shaft; import each into a file of its own");
        }
        rotor = found;
    }

    private Converted write(String name, List<String> sources, List<Integer> stations) throws FormatException {
        NodalRotor whole = rotor;
        if (!stations.isEmpty()) {
            if (whole == null || tables.isEmpty() || (tables.size() != 1 && tables.size() != stations.size())) {
                throw new FormatException(
                        "--at",
                        "it needs a shaft, and one station for each bearing table; there are " + tables.size()
                                + " tables" + (whole == null ? " and no shaft" : ""));
            }
            whole = whole.withLinks(placed(whole, stations));
            tables.clear();
        }
        tables.forEach(table -> losses.add(
                table.label(),
                "a table does not say where its bearing sits, so it is on a placeholder shaft; to place it, import it"
                        + " together with the shaft's file and give --at STATION"));
        if (whole != null && whole.links().stream().allMatch(Link::seal)) {
            losses.add("the shaft has no bearings, so its modes are those of a free rotor until you add them");
        }
        RotorText text = new RotorText(name, sources, losses.warnings());
        if (whole != null) {
            text.add(whole);
        }
        if (!tables.isEmpty()) {
            text.addUnplaced(tables, whole == null ? customaryTables : whole.customary());
        }
        return new Converted(text.text(), losses.warnings());
    }

    private List<Link> placed(NodalRotor shaft, List<Integer> stations) throws FormatException {
        List<Link> links = new ArrayList<>();
        for (int station : stations) {
            Integer node = shaft.stations().get(station);
            if (node == null) {
                Set<Integer> known = shaft.stations().keySet();
                throw new FormatException(
                        "--at",
                        "the shaft has no " + shaft.stationWord() + " " + station + "; they run from "
                                + Collections.min(known) + " to " + Collections.max(known));
            }
            Link table = tables.get(tables.size() == 1 ? 0 : links.size());
            links.add(new Link("bearing_" + station, node, null, false, table.rows(), 0));
        }
        return links;
    }
}
