package dev.whirl.generator.disk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.whirl.generator.disk.UnsavedText.Choice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A save loses the edits of neither side. */
class UnsavedTextTest {
    private static final String BASE = """
        param a = 1
        param b = 2
        param c = 3
        """;

    @TempDir
    Path folder;

    private Optional<String> merged(String base, String mine, String disk) {
        return new UnsavedText(folder.resolve("r.rotor"), base, mine).mergedWith(disk);
    }

    @Test
    void neighbouringLinesMergeAndOneLineClashes() {
        String mine = BASE.replace("2", "20");
        assertEquals(Optional.of(mine.replace("3", "30")), merged(BASE, mine, BASE.replace("3", "30")));
        assertEquals(Optional.of(mine + "// x\n"), merged(BASE, mine, mine + "// x\n"));
        assertEquals(Optional.empty(), merged(BASE, mine, BASE.replace("2", "21")));
        assertEquals(Optional.empty(), merged(BASE, mine, BASE.replace("param b = 2\n", "")));
        assertEquals(Optional.empty(), merged(BASE, mine, ""));
        assertEquals(Optional.empty(), merged(BASE, BASE + "param d = 4\n", BASE + "param d = 5\n"));
    }

    @Test
    void aLastLineWithoutAnEndSwallowsNoOther() {
        assertEquals(Optional.empty(), merged(BASE, BASE.strip() + " // note", BASE + "param d = 4\n"));
    }

    @Test
    void theLineEndsAreTheFilesOwn() {
        assertEquals(
                Optional.of(BASE.replace("2", "20").replace("\n", "\r\n")),
                merged(BASE, BASE.replace("2", "20"), BASE.replace("\n", "\r\n")));
    }

    @Test
    void changesThatTogetherBreakTheSyntaxClash() {
        assertEquals(
                Optional.empty(),
                merged(BASE, "/*\n" + BASE.replace("2\n", "2 */\n"), BASE.replace("1\n", "1 /* one */ + 0\n")));
    }

    /** The expected text is built line by line beside the two sides. */
    @Test
    void randomEditsOfDifferentLinesAllArrive() {
        Random random = new Random(16);
        for (int round = 0; round < 300; round++) {
            List<StringBuilder> sides = List.of(new StringBuilder(), new StringBuilder());
            StringBuilder base = new StringBuilder();
            StringBuilder both = new StringBuilder();
            for (int i = 0; i < 12; i++) {
                String line = "line " + i + "\n";
                String edited = List.of(line, line, "", "new " + line, line + "after " + line)
                        .get(random.nextInt(5));
                int side = random.nextInt(2);
                base.append(line);
                both.append(edited);
                sides.get(side).append(edited);
                sides.get(1 - side).append(line);
            }
            assertEquals(
                    Optional.of(both.toString()),
                    LineMerge.of(
                            base.toString(),
                            sides.get(0).toString(),
                            sides.get(1).toString()));
        }
    }

    @Test
    void theSideThatLosesAClashIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("r.rotor"), BASE.replace("2", "21"));
        Files.writeString(folder.resolve("r.rotor.1.bak"), "the user's own");
        UnsavedText unsaved = new UnsavedText(file, BASE, BASE.replace("2", "20"));
        assertEquals(Optional.empty(), unsaved.settle(question -> Choice.CANCEL));
        assertEquals(Optional.of(unsaved.text()), unsaved.settle(question -> Choice.MINE));
        assertEquals(Optional.of(Files.readString(file)), unsaved.settle(question -> Choice.DISK));
        assertEquals("the user's own", Files.readString(folder.resolve("r.rotor.1.bak")));
        assertEquals(Files.readString(file), Files.readString(folder.resolve("r.rotor.2.bak")));
        assertEquals(unsaved.text(), Files.readString(folder.resolve("r.rotor.3.bak")));
        assertEquals(folder.resolve("r.rotor.3.bak"), unsaved.keepCopy());
    }

    @Test
    void aChangeWhileTheQuestionIsOpenIsAskedAboutAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("r.rotor"), BASE.replace("2", "21"));
        List<String> questions = new ArrayList<>();
        new UnsavedText(file, BASE, BASE.replace("2", "20")).settle(question -> {
            questions.add(question);
            try {
                Files.writeString(file, BASE.replace("2", "22"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return Choice.MINE;
        });
        assertEquals(2, questions.size());
        assertEquals(BASE.replace("2", "22"), Files.readString(folder.resolve("r.rotor.1.bak")));
    }

    @Test
    void aMissingFileIsWrittenAgainButWhatIsNoTextStays() throws IOException {
        UnsavedText unsaved = new UnsavedText(folder.resolve("r.rotor"), BASE, "// mine");
        assertEquals(Optional.of("// mine"), unsaved.settle(question -> fail(question)));
        Files.write(unsaved.file(), new byte[] {1, 2, 0, 0, 3});
        assertThrows(IOException.class, () -> unsaved.settle(question -> Choice.MINE));
    }
}
