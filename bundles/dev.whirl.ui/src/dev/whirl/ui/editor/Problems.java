package dev.whirl.ui.editor;

import dev.whirl.dsl.edit.Lines;
import dev.whirl.dsl.edit.Span;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.input.Diagnostic;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;

/** Puts a design's diagnostics into the Problems view and under the text. */
final class Problems {
    private Problems() {}

    static void show(IFile file, ParsedDesign design) {
        if (!file.exists()) {
            return;
        }
        ICoreRunnable update = monitor -> {
            file.deleteMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
            Lines lines = new Lines(design.text());
            for (Diagnostic diagnostic : design.diagnostics()) {
                Span span = design.spanOf(diagnostic);
                file.createMarker(
                        IMarker.PROBLEM,
                        Map.of(
                                IMarker.MESSAGE,
                                design.holds(diagnostic.origin()) ? diagnostic.message() : diagnostic.toString(),
                                IMarker.SEVERITY,
                                diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                                IMarker.CHAR_START,
                                span.start(),
                                IMarker.CHAR_END,
                                span.end(),
                                IMarker.LINE_NUMBER,
                                lines.line(span.start()) + 1,
                                IMarker.TRANSIENT,
                                true));
            }
        };
        try {
            file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            ILog.of(Problems.class).log(e.getStatus());
        }
    }
}
