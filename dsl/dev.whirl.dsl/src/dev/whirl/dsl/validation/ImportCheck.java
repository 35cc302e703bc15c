package dev.whirl.dsl.validation;

import dev.whirl.dsl.Problem;
import dev.whirl.dsl.SourceLocation;
import dev.whirl.dsl.scoping.Imports;
import dev.whirl.input.Code;
import dev.whirl.model.Design;
import dev.whirl.model.Import;
import dev.whirl.model.RotorPackage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;

/** Imports must be readable, and must not lead back to the file that has them. */
final class ImportCheck {
    private ImportCheck() {}

    static void check(Design design, List<Problem> problems) {
        for (Import statement : design.getImports()) {
            SourceLocation place = SourceLocation.of(statement, RotorPackage.Literals.IMPORT__PATH);
            try {
                List<Design> path = new ArrayList<>(List.of(design));
                if (leadsBack(Imports.load(statement), path, new HashSet<>())
                        && problems.stream().noneMatch(problem -> problem.code() == Code.IMPORT_CYCLE)) {
                    problems.add(Problem.error(
                            Code.IMPORT_CYCLE,
                            "the imports form a cycle: "
                                    + path.stream()
                                            .map(step -> URI.decode(
                                                    step.eResource().getURI().lastSegment()))
                                            .collect(Collectors.joining(" -> ")),
                            place));
                }
            } catch (IOException e) {
                problems.add(Problem.error(
                        Code.UNREADABLE_FILE,
                        "cannot import \"" + statement.getPath() + "\": " + e.getMessage(),
                        place));
            }
        }
    }

    private static boolean leadsBack(Design next, List<Design> path, Set<Design> seen) {
        path.add(next);
        if (next.equals(path.get(0))
                || (seen.add(next)
                        && Imports.direct(next).stream().anyMatch(further -> leadsBack(further, path, seen)))) {
            return true;
        }
        path.remove(path.size() - 1);
        return false;
    }
}
