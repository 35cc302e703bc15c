package dev.whirl.ui.editor;

import dev.whirl.dsl.edit.TextChange;
import dev.whirl.dsl.syntax.SourceText;
import dev.whirl.generator.disk.FileState;
import dev.whirl.generator.disk.UnsavedText;
import dev.whirl.report.SafeFiles;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.texteditor.IElementStateListener;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an editor's text in step with its file. It compares contents, since Eclipse's time stamps miss a change within one
 * tick of the clock, and a file that is put back with its old time.
 */
final class DiskText implements IElementStateListener {
    private final RotorEditor editor;

    /** The file's text that the unsaved edits started from. */
    private String base;

    /** None until the file has been compared with the text. */
    private volatile @Nullable FileState state;

    /** How the file was encoded when it was last compared, without its text. */
    private @Nullable SourceText encoding;

    private String notice = "";

    DiskText(RotorEditor editor) {
        this.editor = editor;
        base = shown();
    }

    /** Any thread may ask. */
    boolean hasChanged() {
        FileState known = state;
        return known == null || known.hasChanged();
    }

    /** Why the text is not following the file, or else empty. */
    String notice() {
        return notice;
    }

    private UnsavedText unsaved() {
        return new UnsavedText(editor.file(), base, shown());
    }

    /** The editor's text without the byte order mark, which Eclipse may leave in it. */
    private String shown() {
        String text = editor.document().get();
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private void markUnsaved() {
        FileBuffers.getTextFileBufferManager()
                .getTextFileBuffer(editor.document())
                .setDirty(true);
    }

    /** Takes in what has changed on disk, unless it clashes with unsaved edits. */
    void follow() {
        state = new FileState(editor.file());
        String name = String.valueOf(editor.file().getFileName());
        try {
            SourceText disk = UnsavedText.onDisk(editor.file()).orElse(null);
            if (disk == null) {
                notice = name + " is no longer on disk. Saving writes it again.";
                markUnsaved();
                return;
            }
            Optional<String> merged = unsaved().mergedWith(disk.text());
            notice = merged.isPresent()
                    ? ""
                    : name
                            + " has changed on disk, and that clashes with your edits. This is your text; save to choose.";
            if (merged.isPresent()) {
                take(merged.get(), disk);
            }
        } catch (IOException | CoreException e) {
            notice = name + " cannot be read: " + e.getMessage() + ". This is its last text.";
        }
    }

    /** Readies the text for being written over the file, and tells whether it may be. The user settles a clash. */
    boolean settle() {
        try {
            Optional<String> text = unsaved().settle(this::ask);
            SourceText disk = UnsavedText.onDisk(editor.file()).orElse(null);
            if (text.isPresent() && disk != null) {
                take(text.get(), disk);
            } else if (text.isPresent()) {
                markUnsaved();
            }
            return text.isPresent();
        } catch (IOException | CoreException e) {
            MessageDialog.openError(
                    editor.getSite().getShell(),
                    "Whirl",
                    editor.file() + " is not saved: "
                            + (e instanceof IOException cause ? SafeFiles.reason(cause) : e.getMessage()) + ".");
            return false;
        }
    }

    private UnsavedText.Choice ask(String question) {
        return UnsavedText.Choice.ofButton(new MessageDialog(
                        editor.getSite().getShell(),
                        "Whirl",
                        null,
                        question,
                        MessageDialog.WARNING,
                        UnsavedText.BUTTONS.toArray(String[]::new),
                        UnsavedText.BUTTONS.size() - 1)
                .open());
    }

    /** Shows a text that has the disk's changes. It is unsaved as far as it differs from the disk's. */
    private void take(String text, SourceText disk) throws CoreException {
        IFile file = editor.resource();
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        SourceText found = new SourceText("", disk.charset(), disk.byteOrderMark());
        boolean recoded =
                encoding == null ? !file.getCharset().equals(found.charset().name()) : !encoding.equals(found);
        encoding = found;
        if (recoded) {
            // Eclipse takes up another encoding only as it reads the file.
            file.setCharset(found.charset().name(), null);
            editor.getDocumentProvider().resetDocument(editor.getEditorInput());
        }
        String shown = shown();
        if (!text.equals(shown)) {
            // The least change keeps the caret and the scroll position.
            TextChange change = TextChange.between(shown, text);
            int mark = editor.document().getLength() - shown.length();
            try {
                editor.document()
                        .replace(mark + change.span().start(), change.span().length(), change.text());
            } catch (BadLocationException e) {
                throw new IllegalStateException("the change is for another text", e);
            }
            editor.forgetHistory();
        }
        base = disk.text();
        if (!text.equals(base)) {
            markUnsaved();
        } else if (editor.isDirty()) {
            editor.getDocumentProvider().resetDocument(editor.getEditorInput());
        }
    }

    @Override
    public void elementDirtyStateChanged(Object element, boolean dirty) {
        if (!dirty && element.equals(editor.getEditorInput())) {
            base = shown();
            // Undoing the edits also ends a clash.
            state = null;
        }
    }

    /** Eclipse has read the file again by itself. */
    @Override
    public void elementContentReplaced(Object element) {
        if (element.equals(editor.getEditorInput())) {
            base = shown();
            editor.forgetHistory();
        }
    }

    @Override
    public void elementContentAboutToBeReplaced(Object element) {
        // Only the outcome counts.
    }

    @Override
    public void elementDeleted(Object element) {
        // The editor sees to it.
    }

    @Override
    public void elementMoved(Object from, @Nullable Object to) {
        // The editor sees to it.
    }
}
