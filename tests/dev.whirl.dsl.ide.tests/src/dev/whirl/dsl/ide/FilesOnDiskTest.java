package dev.whirl.dsl.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.whirl.dsl.ide.lsp.RotorLanguageServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The language server checks again when a file changes, for an editor that sends no file events. */
@Timeout(300)
class FilesOnDiskTest {
    private static final String TEXT = """
        import "sizes.rotor"
        rotor r {
          shaft { tube t { length = span  outer_diameter = 50 mm  material = steel } }
          bearing a at 0 m { table = "tables/a.csv" }
          pin b at span
        }
        """;
    private static final String TABLE = "speed (rpm),kxx (N/m),kyy (N/m)\n0,1e7,1e7\n9000,1e7,1e7\n";
    private static final String CLEAN = "\"diagnostics\":[]";

    @TempDir
    Path folder;

    private InputStream answers;
    private OutputStream requests;

    private void send(String method, String parameters) throws IOException {
        byte[] body =
                ("{\"jsonrpc\":\"2.0\",\"method\":\"" + method + "\",\"params\":" + parameters + "}").getBytes(UTF_8);
        requests.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        requests.write(body);
    }

    /** Reads until a message holds a text. A change that comes amid a check is published twice. */
    private void await(String expected) throws IOException {
        String message = "";
        while (!message.contains(expected)) {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                int next = answers.read();
                assertTrue(next >= 0, "the server has ended");
                header.append((char) next);
            }
            message = new String(
                    answers.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8);
        }
    }

    private void replace(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.move(
                Files.writeString(folder.resolve("draft"), text), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void diagnosticsFollowImportsAndTables() throws IOException, InterruptedException, ExecutionException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        requests = Channels.newOutputStream(in.sink());
        answers = Channels.newInputStream(out.source());
        FutureTask<Boolean> server = new FutureTask<>(() ->
                RotorLanguageServer.serve(Channels.newInputStream(in.source()), Channels.newOutputStream(out.sink())));
        new Thread(server).start();
        try {
            send(
                    "textDocument/didOpen",
                    "{\"textDocument\":{\"uri\":\"%s\",\"languageId\":\"rotor\",\"version\":1,\"text\":\"%s\"}}"
                            .formatted(
                                    folder.resolve("main.rotor").toUri(),
                                    TEXT.replace("\"", "\\\"").replace("\n", "\\n")));
            await("sizes.rotor");
            replace("sizes.rotor", "param span = 1 m");
            await("a.csv");
            replace("tables/a.csv", TABLE);
            await(CLEAN);
            replace("tables/a.csv", TABLE.replace("9000", "fast"));
            await("fast");
            replace("tables/a.csv", TABLE);
            await(CLEAN);
            Files.delete(folder.resolve("sizes.rotor"));
            await("no such file");
        } finally {
            requests.close();
        }
        server.get();
    }
}
