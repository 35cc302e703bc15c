package dev.whirl.dsl.units;

import dev.whirl.dsl.RotorResource;
import dev.whirl.dsl.scoping.Imports;
import dev.whirl.dsl.scoping.Names;
import dev.whirl.dsl.syntax.Token;
import dev.whirl.model.NumberLiteral;
import dev.whirl.model.RotorPackage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Lets the scanner know a file's imported names. With an imported parameter {@code m}, {@code 5 kg-m} is a difference,
 * but the imports are only known once the file has been parsed. Such a file is parsed a second time.
 */
public final class ImportedNames {
    private ImportedNames() {}

    /** Settles the hyphens of a freshly parsed file and of all that it imports. It may replace their models. */
    public static RotorResource settle(RotorResource root) {
        if (root.design().getImports().isEmpty()) {
            return root;
        }
        Map<RotorResource, Set<Integer>> offsets = new LinkedHashMap<>();
        filesOf(root).forEach(file -> offsets.put(file, namedOffsets(file)));
        // A file that imports a replaced model may already refer into it.
        List<RotorResource> stale = offsets.keySet().stream()
                .filter(file -> filesOf(file).stream()
                        .anyMatch(used -> !used.namedOffsets().equals(offsets.get(used))))
                .toList();
        stale.forEach(file -> file.reparseWithNamesAt(offsets.getOrDefault(file, Set.of())));
        return root;
    }

    private static List<RotorResource> filesOf(RotorResource file) {
        return Imports.closure(file.design()).stream()
                .map(design -> (RotorResource) design.eResource())
                .toList();
    }

    /** The offsets of the hyphenated spellings whose later words are all names in reach, with those already known. */
    private static Set<Integer> namedOffsets(RotorResource file) {
        return Stream.concat(
                        file.namedOffsets().stream(),
                        file.tokens().stream()
                                .filter(token -> token.kind() == Token.Kind.UNIT
                                        && Hyphens.SPELLING
                                                .matcher(token.text())
                                                .matches())
                                .filter(token ->
                                        NodeModelUtils.findActualSemanticObjectFor(NodeModelUtils.findLeafNodeAtOffset(
                                                                file.getParseResult()
                                                                        .getRootNode(),
                                                                token.offset()))
                                                        instanceof NumberLiteral literal
                                                && Hyphens.subtracts(token.text(), true, name -> isName(name, literal)))
                                .map(Token::offset))
                .collect(Collectors.toSet());
    }

    private static boolean isName(String name, NumberLiteral place) {
        return Names.called(name, place, RotorPackage.Literals.VALUE).stream()
                .anyMatch(group -> !group.get().isEmpty());
    }
}
