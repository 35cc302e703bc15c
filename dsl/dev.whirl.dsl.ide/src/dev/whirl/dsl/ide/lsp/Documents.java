package dev.whirl.dsl.ide.lsp;

import static java.util.Objects.requireNonNull;

import dev.whirl.dsl.edit.Lines;
import dev.whirl.dsl.edit.Refusal;
import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.ide.Completion;
import dev.whirl.dsl.ide.Formatting;
import dev.whirl.dsl.ide.Highlighting;
import dev.whirl.dsl.ide.Hover;
import dev.whirl.dsl.ide.Navigation;
import dev.whirl.dsl.ide.Outline;
import dev.whirl.dsl.ide.QuickFixes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Answers an editor's questions about its open texts. Messages and looks at the disk are handled one at a time. */
final class Documents implements TextDocumentService {
    private final Map<String, OpenDocument> open = new HashMap<>();
    private @Nullable LanguageClient client;

    void connect(LanguageClient editor) {
        client = editor;
    }

    private void update(String uri, String text) {
        OpenDocument document = OpenDocument.of(uri, text, open.get(uri));
        open.put(uri, document);
        requireNonNull(client)
                .publishDiagnostics(new PublishDiagnosticsParams(
                        uri,
                        document.design().diagnostics().stream()
                                .map(document::diagnostic)
                                .toList()));
    }

    /** Checks each text again whose imports or tables have changed on disk. */
    synchronized void followDisk() {
        open.values().stream()
                .filter(document -> document.watched().isStale())
                .toList()
                .forEach(document -> update(document.uri(), document.design().text()));
    }

    @Override
    public synchronized void didOpen(DidOpenTextDocumentParams params) {
        update(params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @Override
    public synchronized void didChange(DidChangeTextDocumentParams params) {
        OpenDocument document = open.get(params.getTextDocument().getUri());
        String text = document == null ? "" : document.design().text();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            Range range = change.getRange();
            Lines lines = new Lines(text);
            text = range == null
                    ? change.getText()
                    : text.substring(0, OpenDocument.offset(lines, range.getStart()))
                            + change.getText()
                            + text.substring(OpenDocument.offset(lines, range.getEnd()));
        }
        update(params.getTextDocument().getUri(), text);
    }

    @Override
    public synchronized void didClose(DidCloseTextDocumentParams params) {
        open.remove(params.getTextDocument().getUri());
        requireNonNull(client)
                .publishDiagnostics(
                        new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        followDisk();
    }

    private synchronized <T> CompletableFuture<T> answer(
            TextDocumentIdentifier identifier, Function<OpenDocument, @Nullable T> question) {
        try {
            OpenDocument document = open.get(identifier.getUri());
            if (document == null) {
                throw new Refusal(identifier.getUri() + " is not open.");
            }
            return CompletableFuture.completedFuture(question.apply(document));
        } catch (Refusal refusal) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null)));
        }
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                document ->
                        Either.forLeft(Completion.at(document.design(), document.offset(params.getPosition())).stream()
                                .map(proposal -> {
                                    CompletionItem item = new CompletionItem(proposal.label());
                                    item.setKind(
                                            switch (proposal.sort()) {
                                                case UNIT -> CompletionItemKind.Unit;
                                                case PROPERTY -> CompletionItemKind.Property;
                                                case CHOICE -> CompletionItemKind.EnumMember;
                                                case NAME -> CompletionItemKind.Variable;
                                                case FUNCTION -> CompletionItemKind.Function;
                                                case TEMPLATE -> CompletionItemKind.Snippet;
                                            });
                                    item.setSortText(
                                            List.of(Completion.Sort.values()).indexOf(proposal.sort())
                                                    + proposal.label());
                                    item.setDocumentation(proposal.documentation());
                                    item.setInsertTextMode(InsertTextMode.AsIs);
                                    item.setTextEdit(Either.forLeft(document.edit(proposal.change())));
                                    return item;
                                })
                                .toList()));
    }

    @Override
    public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                document -> Hover.at(document.design(), document.offset(params.getPosition()))
                        .map(text -> new org.eclipse.lsp4j.Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                document -> Either.forLeft(
                        Navigation.definition(document.design(), document.offset(params.getPosition())).stream()
                                .map(place -> {
                                    String uri = place.file()
                                                    .equals(document.design()
                                                            .resource()
                                                            .getURI())
                                            ? document.uri()
                                            : Path.of(place.file().toFileString())
                                                    .toUri()
                                                    .toString();
                                    return new Location(
                                            uri,
                                            new Range(
                                                    new Position(place.line() - 1, place.column() - 1),
                                                    new Position(
                                                            place.line() - 1, place.column() - 1 + place.length())));
                                })
                                .toList()));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                document -> Outline.of(document.design()).stream()
                        .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(symbol(document, entry)))
                        .toList());
    }

    private static DocumentSymbol symbol(OpenDocument document, Outline entry) {
        SymbolKind kind = entry.keyword().equals("param")
                ? SymbolKind.Constant
                : entry.children().isEmpty() ? SymbolKind.Field : SymbolKind.Struct;
        return new DocumentSymbol(
                entry.name().isEmpty() ? entry.keyword() : entry.name(),
                kind,
                document.range(entry.whole()),
                document.range(entry.nameSpan()),
                entry.keyword(),
                entry.children().stream().map(child -> symbol(document, child)).toList());
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(
                params.getTextDocument(),
                document -> document.edit(Navigation.rename(
                        document.design(), document.offset(params.getPosition()), params.getNewName())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                document -> Formatting.of(document.design()).stream()
                        .map(document::edit)
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), document -> {
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (dev.whirl.input.Diagnostic diagnostic : document.design().diagnostics()) {
                Span span = document.design().spanOf(diagnostic);
                if (span.start() > document.offset(params.getRange().getEnd())
                        || span.end() < document.offset(params.getRange().getStart())) {
                    continue;
                }
                for (QuickFixes.Fix fix : QuickFixes.of(document.design(), diagnostic)) {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(document.diagnostic(diagnostic)));
                    action.setEdit(document.edit(fix.changes()));
                    actions.add(Either.forRight(action));
                }
            }
            return actions;
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), document -> {
            List<Integer> data = new ArrayList<>();
            Position last = new Position(0, 0);
            for (Highlighting.Piece piece : Highlighting.of(document.design().text())) {
                // The protocol has no tokens that span lines.
                Matcher line = Pattern.compile("[^\r\n]+")
                        .matcher(document.design().text())
                        .region(piece.span().start(), piece.span().end());
                while (line.find()) {
                    Position here =
                            document.range(new Span(line.start(), line.end())).getStart();
                    Collections.addAll(
                            data,
                            here.getLine() - last.getLine(),
                            here.getCharacter() - (here.getLine() == last.getLine() ? last.getCharacter() : 0),
                            line.group().length(),
                            List.of(Highlighting.Colour.values()).indexOf(piece.colour()),
                            0);
                    last = here;
                }
            }
            return new SemanticTokens(data);
        });
    }
}
