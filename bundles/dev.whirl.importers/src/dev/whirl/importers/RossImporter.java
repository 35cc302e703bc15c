package dev.whirl.importers;

import dev.whirl.importers.ross.RossImport;
import dev.whirl.input.Losses;
import dev.whirl.tables.FormatException;
import dev.whirl.tables.InputFile;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A model of ROSS, in TOML or JSON. */
final class RossImporter implements Importer {
    private static final Pattern TABLE_HEAD = Pattern.compile("(?m)^\\s*\\[+[^\\n\\]]*]+\\s*(#.*)?$");

    @Override
    public boolean recognises(InputFile file, String fileName) throws FormatException {
        if (file.isWorkbook()) {
            return false;
        }
        String text = file.text();
        return text.stripLeading().startsWith("{")
                || fileName.toLowerCase(Locale.ROOT).matches(".*\\.(toml|json)")
                || isToml(text);
    }

    private static boolean isToml(String text) {
        return text.contains("=")
                && text.lines()
                        .anyMatch(line ->
                                line.length() < 200 && TABLE_HEAD.matcher(line).matches());
    }

    @Override
    public Contents read(InputFile file, Import.Options options, Losses losses) throws FormatException {
        return new Contents(RossImport.read(file.name(), file.text(), losses), List.of(), List.of());
    }
}
