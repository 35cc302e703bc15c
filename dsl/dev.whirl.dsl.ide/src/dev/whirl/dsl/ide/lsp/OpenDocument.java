package dev.whirl.dsl.ide.lsp;

import dev.whirl.dsl.edit.Lines;
import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.edit.TextChange;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.generator.disk.WatchedDesign;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** A text that the editor has open, with the translation of its places. */
record OpenDocument(String uri, WatchedDesign watched, Lines lines) {
    static OpenDocument of(String uri, String text, @Nullable OpenDocument earlier) {
        return new OpenDocument(
                uri, WatchedDesign.open(text, fileOf(uri), earlier == null ? null : earlier.watched), new Lines(text));
    }

    ParsedDesign design() {
        return watched.parsed();
    }

    /** A text that has not been saved yet has no folder of its own to import from. */
    private static Path fileOf(String uri) {
        try {
            return uri.startsWith("file:")
                    ? Path.of(java.net.URI.create(uri.replace(" ", "%20")))
                    : Path.of("untitled.rotor");
        } catch (IllegalArgumentException e) {
            return Path.of("untitled.rotor");
        }
    }

    static int offset(Lines lines, Position position) {
        return lines.offset(position.getLine(), position.getCharacter());
    }

    int offset(Position position) {
        return offset(lines, position);
    }

    Range range(Span span) {
        return new Range(
                new Position(lines.line(span.start()), lines.column(span.start())),
                new Position(lines.line(span.end()), lines.column(span.end())));
    }

    TextEdit edit(TextChange change) {
        return new TextEdit(range(change.span()), change.text());
    }

    WorkspaceEdit edit(List<TextChange> changes) {
        return new WorkspaceEdit(Map.of(uri, changes.stream().map(this::edit).toList()));
    }

    org.eclipse.lsp4j.Diagnostic diagnostic(dev.whirl.input.Diagnostic found) {
        String message = (design().holds(found.origin()) ? "" : found.origin() + ": ") + found.message();
        return new org.eclipse.lsp4j.Diagnostic(
                range(design().spanOf(found)),
                message,
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "whirl",
                found.code().toString());
    }
}
