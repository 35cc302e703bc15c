package dev.whirl.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.generator.disk.UnsavedText.Choice;
import dev.whirl.model.Named;
import dev.whirl.testing.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The resource in an editing domain, as Sirius drives it, while another program changes its files. */
@Timeout(300)
class ChangesOnDiskTest implements Window {
    private static final Path EXAMPLE = Project.root().resolve("examples/modelling-project");
    private static final String TEXT = Project.read(EXAMPLE.resolve("spindle.rotor"));
    private static final String MINE = TEXT.replace("0.03 m", "0.04 m");
    private static final String CLASHING = TEXT.replace("0.03 m", "0.05 m");

    private final BasicCommandStack history = new BasicCommandStack();
    private final Deque<Choice> answers = new ArrayDeque<>();
    private final List<String> messages = new ArrayList<>();
    private final BlockingQueue<Runnable> pending = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    private Path file;
    private DiagramResource resource;

    @Override
    public Choice ask(String question) {
        return answers.remove();
    }

    @Override
    public void tell(String message) {
        messages.add(message);
    }

    @Override
    public void later(Runnable work) {
        pending.add(work);
    }

    @BeforeEach
    void openAndEdit() throws IOException {
        Files.copy(EXAMPLE.resolve("materials.rotor"), folder.resolve("materials.rotor"));
        file = Files.writeString(folder.resolve("spindle.rotor"), TEXT);
        resource = new DiagramResource(URI.createFileURI(file.toString()), this);
        new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), history)
                .getResourceSet()
                .getResources()
                .add(resource);
        resource.load(Map.of());
        run(() -> Gestures.retype(named("left").orElseThrow(), "left at 0.04 m"));
    }

    @AfterEach
    void close() {
        resource.unload();
    }

    private void run(Runnable work) {
        history.execute(SynchronisingTrigger.command(List.of(resource), work));
    }

    private Optional<Named> named(String name) {
        return EcoreUtil2.getAllContentsOfType(resource.design(), Named.class).stream()
                .filter(each -> name.equals(each.getName()))
                .findFirst();
    }

    /** Sirius first saves to a stream, to see whether the file would differ. */
    private void save() throws IOException {
        resource.save(new ByteArrayOutputStream(), Map.of());
        resource.save(Map.of());
    }

    private void assertBothHold(String expected) throws IOException {
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
        assertEquals(expected, Files.readString(file));
        assertEquals(expected, resource.design().getSource());
        assertTrue(resource.mirrorsItsText());
        assertFalse(resource.isModified());
    }

    @Test
    void aSaveKeepsALineThatAShellAppended() throws IOException {
        Files.writeString(file, TEXT + "param extra = 1 m\n");
        save();
        assertBothHold(MINE + "param extra = 1 m\n");
        assertTrue(named("extra").isPresent());
        assertFalse(history.canUndo(), "an undo would drop the line");
    }

    @Test
    void aSecondSaveBeforeTheModelHasCaughtUpKeepsItToo() throws IOException {
        Files.writeString(file, TEXT + "// more\n");
        save();
        run(() -> Gestures.retype(named("left").orElseThrow(), "left at 0.06 m"));
        save();
        assertBothHold(TEXT.replace("0.03 m", "0.06 m") + "// more\n");
    }

    @Test
    void aSaveOverAnUnchangedFileKeepsTheHistory() throws IOException {
        save();
        assertBothHold(MINE);
        history.undo();
        save();
        assertBothHold(TEXT);
    }

    @Test
    void aClashIsAskedAboutAndACancelledSaveKeepsBothTexts() throws IOException {
        Files.writeString(file, CLASHING);
        answers.addAll(List.of(Choice.CANCEL, Choice.MINE));
        assertThrows(IOException.class, this::save);
        assertEquals(CLASHING, Files.readString(file));
        assertEquals(MINE, Files.readString(folder.resolve("spindle.rotor.1.bak")));
        save();
        assertBothHold(MINE);
        assertEquals(CLASHING, Files.readString(folder.resolve("spindle.rotor.2.bak")));
    }

    @Test
    void theFilesSideOfAClashGoesIntoTheModel() throws IOException {
        Files.writeString(file, CLASHING);
        answers.add(Choice.DISK);
        save();
        assertBothHold(CLASHING);
        assertEquals(MINE, Files.readString(folder.resolve("spindle.rotor.1.bak")));
    }

    @Test
    void aFileThatWasReplacedKeepsItsNewEncoding() throws IOException {
        Files.writeString(file, TEXT.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        save();
        assertEquals(MINE.replace("\n", "\r\n"), Files.readString(file, StandardCharsets.UTF_16));
    }

    @Test
    void aDeletedFileIsWrittenAgainButAFolderInItsPlaceIsNamed() throws IOException {
        Files.delete(file);
        Files.createDirectory(file);
        assertThrows(IOException.class, this::save);
        assertTrue(messages.get(0).contains("not a regular file"), messages::toString);
        Files.delete(file);
        save();
        assertBothHold(MINE);
    }

    /** Sirius reloads in a command, which would itself be undone. */
    @Test
    void undoStopsAtAReload() throws IOException {
        String without = TEXT.replaceFirst("  bearing left.*\n", "");
        Files.writeString(file, without);
        run(() -> {
            resource.unload();
            try {
                resource.load(Map.of());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertFalse(history.canUndo());
        run(() -> {});
        assertFalse(history.canUndo(), "the refresh of the diagrams that follows would be undone");
        assertEquals(Optional.empty(), named("left"));
        run(() -> Gestures.delete(named("right").orElseThrow()));
        history.undo();
        assertFalse(history.canUndo());
        save();
        assertBothHold(without);
    }

    @Test
    void aChangedImportShowsAndTheUnsavedEditStays() throws IOException, InterruptedException {
        Path materials = folder.resolve("materials.rotor");
        Files.writeString(materials, Files.readString(materials).replace("exponent = 2", "exponent = 7"));
        pending.take().run();
        assertEquals("7", Labels.value(named("core").orElseThrow(), "exponent"));
        assertTrue(resource.mirrorsItsText() && resource.isModified());
        save();
        assertBothHold(MINE);
    }
}
