package dev.whirl.ui.editor;

import dev.whirl.dsl.syntax.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;

/** Opens files from anywhere on disk. Each is linked into one project, because only resources can carry problem markers. */
public final class RotorFiles {
    private RotorFiles() {}

    private static IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("designs");
    }

    /** Opens a file, and makes it if it does not exist. A failure is shown to the user. */
    public static Optional<RotorEditor> open(IWorkbenchPage page, Path file) {
        try {
            if (Files.notExists(file)) {
                Files.createFile(file);
            }
            return Optional.of(
                    (RotorEditor) page.openEditor(new FileEditorInput(link(file.toRealPath())), RotorEditor.ID));
        } catch (IOException | CoreException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(), "Whirl", "Cannot open " + file + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    static IFile link(Path file) throws CoreException, IOException {
        // The editor must read the bytes as the command does, or saving would damage them.
        String charset = SourceText.read(file).charset().name();
        IProject project = project();
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        IFile[] known = project.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
        IFile link = known.length > 0 ? known[0] : null;
        if (link == null) {
            IFolder folder = project.getFolder(Integer.toString(project.members().length));
            folder.create(IResource.VIRTUAL, true, null);
            link = folder.getFile(String.valueOf(file.getFileName()));
            link.createLink(file.toUri(), IResource.NONE, null);
        }
        link.refreshLocal(IResource.DEPTH_ZERO, null);
        link.setCharset(charset, null);
        return link;
    }

    /** Drops the links. Deleting a project never deletes the files that it links to. */
    public static void forgetAll() throws CoreException {
        project().delete(true, true, null);
    }

    /** Asks for a file, with the style SWT.OPEN or SWT.SAVE. */
    public static Optional<Path> choose(Shell shell, int style) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setFilterExtensions(new String[] {"*.rotor", "*"});
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
