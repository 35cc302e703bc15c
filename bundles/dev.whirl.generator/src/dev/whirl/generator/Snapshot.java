package dev.whirl.generator;

import dev.whirl.dsl.RotorLanguage;
import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.scoping.Imports;
import dev.whirl.dsl.units.ImportedNames;
import dev.whirl.model.Design;
import dev.whirl.model.StandAnalysis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.SynchronizedXtextResourceSet;

/**
 * All that a design was read from, as plain data, so that a machine without its files can read it again. Measured files may take
 * gigabytes and are left out, so a study that reads one is solved where they are.
 *
 * @param files the main one first
 */
public record Snapshot(List<Text> files, Map<String, String> settings, Map<String, TableFile> tables) {
    /**
     * One .rotor file.
     *
     * @param imports the path of the file that each import led to, since a symbolic link cannot be followed elsewhere
     */
    public record Text(String path, String text, List<String> imports) {}

    /** The design has no errors. */
    public static Snapshot of(ParsedDesign parsed) {
        Sources sources = new Sources(parsed.file(), parsed.tables());
        List<Text> files = new ArrayList<>();
        for (Design design : Imports.closure(parsed.resource().design())) {
            files.add(new Text(
                    pathOf(design),
                    ((RotorResource) design.eResource()).text(),
                    Imports.direct(design).stream().map(Snapshot::pathOf).toList()));
            // A study may use an imported rotor that nothing else does, and whose tables are still unread.
            NamedFiles.in(design).stream()
                    .map(NamedFiles.Reference::statement)
                    .filter(statement -> !(statement instanceof StandAnalysis))
                    .forEach(sources::table);
        }
        return new Snapshot(files, parsed.settings(), sources.tables());
    }

    private static String pathOf(Design design) {
        return design.eResource().getURI().toFileString();
    }

    /** Reads the design again, and opens no file. */
    public ParsedDesign open() {
        ResourceSet set = new SynchronizedXtextResourceSet();
        List<RotorResource> resources = new ArrayList<>();
        for (Text file : files) {
            RotorResource resource = RotorLanguage.parse(file.text(), URI.createFileURI(file.path()), set);
            for (int i = 0; i < file.imports().size(); i++) {
                resource.design().getImports().get(i).setPath(file.imports().get(i));
            }
            resources.add(resource);
        }
        return Designs.generate(
                ImportedNames.settle(resources.get(0)), Path.of(files.get(0).path()), settings, tables);
    }
}
