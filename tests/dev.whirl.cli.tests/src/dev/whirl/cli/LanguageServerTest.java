package dev.whirl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.whirl.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to the real command over its standard streams, as an editor does. */
@Timeout(120)
class LanguageServerTest {
    private static final String TEXT = """
        param span =   1 m
        rotor r {
          shaft { tube t { length = span  outer_diameter = 50 mm  material = stel } }
        }
        """;

    private Process server;
    private String document;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        document = "textDocument:{uri:'" + folder.resolve("a b.rotor").toUri() + "'}";
        server = new ProcessBuilder(
                        Project.tool("bash"), Project.root().resolve("whirl").toString(), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    @AfterEach
    void stop() {
        server.destroy();
    }

    private void send(String id, String method, String parameters) throws IOException {
        byte[] body = JsonParser.parseString(
                        "{jsonrpc:'2.0'," + id + "method:'" + method + "',params:" + parameters + "}")
                .toString()
                .getBytes(UTF_8);
        server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = server.getInputStream().read();
            assertTrue(next >= 0, "the server has ended");
            header.append((char) next);
        }
        assertTrue(header.toString().startsWith("Content-Length"), header::toString);
        byte[] body = server.getInputStream()
                .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        return JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject();
    }

    private String ask(String method, String parameters) throws IOException {
        send("id:1,", "textDocument/" + method, "{" + document + parameters + "}");
        JsonObject answer = receive();
        assertTrue(answer.has("result"), answer::toString);
        return answer.get("result").toString().replace('"', '\'');
    }

    private static String range(int line, int from, int to) {
        return "{'start':{'line':%1$s,'character':%2$s},'end':{'line':%1$s,'character':%3$s}}"
                .formatted(line, from, to);
    }

    private static void assertHolds(String part, String whole) {
        assertTrue(whole.contains(part), whole);
    }

    @Test
    void servesAnEditorFromOpeningToExit() throws IOException, InterruptedException {
        send("id:1,", "initialize", "{capabilities:{}}");
        assertHolds("renameProvider", receive().toString());
        send("", "initialized", "{}");
        send(
                "",
                "textDocument/didOpen",
                "{" + document.replace("}", ",languageId:'rotor',version:1,text:" + new JsonPrimitive(TEXT) + "}}"));
        JsonArray problems = receive().getAsJsonObject("params").getAsJsonArray("diagnostics");
        String typo = range(2, 69, 73);
        assertEquals(
                JsonParser.parseString(typo), problems.get(0).getAsJsonObject().get("range"));
        assertHolds(
                "'newText':'steel'", ask("codeAction", ",range:" + typo + ",context:{diagnostics:" + problems + "}"));
        assertHolds("'steel'", ask("completion", ",position:{line:2,character:71}"));
        send(
                "",
                "textDocument/didChange",
                "{" + document.replace("}", ",version:2}") + ",contentChanges:[{range:" + typo + ",text:'steel'}]}");
        assertEquals(new JsonArray(), receive().getAsJsonObject("params").get("diagnostics"));
        String span = ",position:{line:2,character:29}";
        assertHolds("= 1000 mm", ask("hover", span));
        assertHolds(range(0, 6, 10), ask("definition", span));
        assertHolds(range(2, 28, 32) + ",'newText':'reach'", ask("rename", span + ",newName:'reach'"));
        assertHolds("'children'", ask("documentSymbol", ""));
        assertHolds("'data':[0,0,5,0,0,", ask("semanticTokens/full", ""));
        assertHolds("'newText'", ask("formatting", ",options:{tabSize:2,insertSpaces:true}"));
        send("id:2,", "shutdown", "null");
        assertEquals(2, receive().get("id").getAsInt());
        send("", "exit", "null");
        assertEquals(0, server.waitFor());
    }
}
