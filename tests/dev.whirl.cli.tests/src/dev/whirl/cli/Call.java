package dev.whirl.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.util.Arrays;

/** One call of the command, which never shows a stack trace. */
record Call(int status, String out, String err) {
    static Call whirl(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new), out, err);
        assertFalse(err.toString().contains("\tat ") || err.toString().contains("Exception"), err::toString);
        return new Call(status, out.toString(), withoutProgress(err.toString()));
    }

    /** A run that lasts a few seconds shows its progress, so those lines depend on the machine. */
    static String withoutProgress(String text) {
        return text.replaceAll("(?m)^.*: \\d+ %(, about \\d+ \\w+ left)?\\R", "");
    }

    JsonObject json() {
        assertFalse(out.isEmpty(), err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    JsonObject analyses() {
        return json().getAsJsonObject("analyses");
    }
}
