package dev.whirl.dsl.ide.lsp;

import dev.whirl.dsl.ide.Highlighting;
import dev.whirl.generator.disk.Poll;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life: what it can do, and how it ends. */
public final class RotorLanguageServer implements LanguageServer, WorkspaceService {
    private final Documents documents = new Documents();
    private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
    private volatile boolean shutDown;

    private RotorLanguageServer() {}

    /** Serves one editor until it says exit or goes away. Returns whether it shut the server down first. */
    public static boolean serve(InputStream in, OutputStream out) throws InterruptedException, ExecutionException {
        RotorLanguageServer server = new RotorLanguageServer();
        ExecutorService threads = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "whirl-lsp");
            thread.setDaemon(true);
            return thread;
        });
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, consumer -> consumer);
        server.documents.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> {
            try {
                listening.get();
                server.exit();
            } catch (InterruptedException | ExecutionException e) {
                server.exited.complete(false);
            }
        });
        // Many editors send no file events, and none does for files outside its project.
        Poll poll = new Poll(server.documents::followDisk);
        try (poll) {
            return server.exited.get();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        can.setCompletionProvider(new CompletionOptions(false, List.of("=", "[", ":")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setRenameProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setCodeActionProvider(true);
        List<String> types = Arrays.stream(Highlighting.Colour.values())
                .map(colour -> colour.name().toLowerCase(Locale.ROOT).replace("_m", "M"))
                .toList();
        can.setSemanticTokensProvider(
                new SemanticTokensWithRegistrationOptions(new SemanticTokensLegend(types, List.of()), true));
        return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("whirl")));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        exited.complete(shutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is no trace to switch.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There are no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.followDisk();
    }
}
