package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.input.Code;
import dev.whirl.testing.Project;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MessageCodesTest {
    @Test
    void theCodesAreThoseOfTheManual() {
        String page = Project.read(Project.root().resolve("docs/messages.md"));
        Set<String> documented = page.substring(0, page.indexOf("## Limits"))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line -> Pattern.compile("`([^`]+)`")
                        .matcher(line.substring(0, line.indexOf(" | ")))
                        .results())
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(
                Arrays.stream(Code.values()).map(Code::toString).collect(Collectors.toCollection(TreeSet::new)),
                documented);
    }
}
