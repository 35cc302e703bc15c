package dev.whirl.importers;

import dev.whirl.importers.nodal.NodalRotor;
import dev.whirl.importers.stations.StationTable;
import dev.whirl.importers.xltrc.Companions;
import dev.whirl.importers.xltrc.XltrcImport;
import dev.whirl.input.Losses;
import dev.whirl.tables.BearingTables;
import dev.whirl.tables.FormatException;
import dev.whirl.tables.InputFile;
import dev.whirl.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook or a CSV file holds.
 *
 * @param tables the sheets with a bearing's coefficients
 */
record Workbook(@Nullable NodalRotor rotor, List<Sheet> tables) {
    private static final String NO_HEADER = "no row is the header of a station table (Length, OD), of an XLTRC shaft"
            + " (elemnum, od_Left) or of a bearing's table (Speed, Kxx)";

    /** If the options name any of its sheets, only these count as its shaft and its bearing tables. */
    static Workbook read(InputFile file, List<Sheet> sheets, Import.Options options, Losses losses)
            throws FormatException {
        List<Sheet> named = options.sheets().stream()
                .flatMap(name -> sheets.stream().filter(sheet -> isCalled(sheet, name)))
                .distinct()
                .toList();
        List<Sheet> models = models(sheets);
        List<Sheet> computed = sheets.stream()
                .filter(sheet -> Companions.isComputed(sheet) && !named.contains(sheet))
                .filter(sheet -> models.isEmpty()
                        ? !StationTable.isOn(sheet) && !BearingTables.isOn(sheet)
                        : !models.contains(sheet))
                .toList();
        List<Sheet> shafts = sheets.stream()
                .filter(sheet -> !computed.contains(sheet) && (XltrcImport.hasShaft(sheet) || StationTable.isOn(sheet)))
                .toList();
        List<Sheet> others = new ArrayList<>(sheets);
        others.removeAll(computed);
        others.removeAll(shafts);
        List<Sheet> tables = others.stream().filter(BearingTables::isOn).toList();
        others.removeAll(tables);
        for (Sheet sheet : named) {
            if (others.contains(sheet) && named.stream().noneMatch(shafts::contains)) {
                throw new FormatException(sheet.place(), NO_HEADER);
            }
        }
        if (shafts.isEmpty() && tables.isEmpty()) {
            throw new FormatException(file.name(), "it is not a ROSS model, and " + NO_HEADER);
        }

        List<Sheet> chosen = named.isEmpty()
                ? models.isEmpty() ? shafts : models
                : named.stream().filter(shafts::contains).toList();
        if (chosen.size() > 1) {
            throw new FormatException(
                    file.name(), "the sheets " + names(chosen) + " each have a shaft; choose one with --sheet");
        }
        NodalRotor rotor = chosen.isEmpty() ? null : shaft(chosen.get(0), others, computed, options, losses);
        if (named.isEmpty()) {
            shafts.stream().filter(sheet -> !chosen.contains(sheet)).forEach(sheet -> unread(sheet, losses));
            if (rotor == null) {
                others.forEach(sheet -> unread(sheet, losses));
            }
            return new Workbook(rotor, tables);
        }
        List<Sheet> asked = named.stream().filter(tables::contains).toList();
        return new Workbook(rotor, asked.isEmpty() ? tables : asked);
    }

    /** The sheets with a shaft of XLTRC or XLRotor. A sheet of results may carry a copy of the model that gave them. */
    private static List<Sheet> models(List<Sheet> sheets) {
        List<Sheet> all = sheets.stream()
                .filter(sheet -> XltrcImport.hasShaft(sheet) || StationTable.isXlrotor(sheet))
                .toList();
        List<Sheet> originals =
                all.stream().filter(sheet -> !Companions.isComputed(sheet)).toList();
        return originals.isEmpty() ? all : originals;
    }

    private static NodalRotor shaft(
            Sheet model, List<Sheet> others, List<Sheet> computed, Import.Options options, Losses losses)
            throws FormatException {
        Companions companions = new Companions(others, computed, losses);
        boolean xltrc = XltrcImport.hasShaft(model);
        NodalRotor rotor = xltrc
                ? XltrcImport.read(model, companions, losses)
                : StationTable.read(model, others, companions, options.library(), losses);
        others.stream()
                .filter(sheet -> !companions.hasRead(sheet) && (xltrc || !StationTable.listsMaterials(sheet)))
                .forEach(sheet -> unread(sheet, losses));
        return rotor;
    }

    private static void unread(Sheet sheet, Losses losses) {
        if (sheet.hasNumbers()) {
            losses.add("sheet '" + sheet.name() + "'", "the sheet is not read");
        }
    }

    static boolean isCalled(Sheet sheet, String name) {
        return !name.isBlank() && sheet.name().strip().equalsIgnoreCase(name.strip());
    }

    static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> "'" + sheet.name() + "'").collect(Collectors.joining(", "));
    }
}
