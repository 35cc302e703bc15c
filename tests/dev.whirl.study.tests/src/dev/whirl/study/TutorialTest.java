package dev.whirl.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.study.result.Outcome;
import dev.whirl.study.result.StudyResult;
import dev.whirl.study.result.Verdict;
import dev.whirl.testing.Project;
import dev.whirl.testing.Runs;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TutorialTest {
    /** A snippet marked "more" goes on from the one before. This holds the page to the program; it validates nothing. */
    @Test
    void itsFiguresAreThoseOfItsSnippets() throws IOException {
        String page = Project.read(Project.root().resolve("docs/tutorial.md"));
        String text = Pattern.compile("(?s)```rotor(?: more)?\n(.*?)```")
                .matcher(page)
                .results()
                .map(snippet -> snippet.group(1))
                .collect(Collectors.joining());
        assertEquals(List.of(), Runs.check(text).diagnostics());
        Outcome outcome = Studies.run(text, "map", "bode", "lightest");
        assertEquals(
                List.of(false, false),
                outcome.requirements().stream().map(Verdict::passed).toList());
        assertTrue(page.contains(String.format(
                Locale.ROOT, "at %.1f rpm", outcome.requirements().get(0).left() / Runs.RPM)));
        StudyResult.Optimum optimum = (StudyResult.Optimum) outcome.studies().get("lightest");
        assertTrue(
                page.contains("diameter of " + Math.round(1000 * optimum.best().get("diameter")) + " mm"));
    }
}
