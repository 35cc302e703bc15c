package dev.whirl.cli;

import java.io.Writer;
import java.util.Arrays;

/** Does what the command typically does, so that the launcher can store the classes that it needs. */
public final class Training {
    private Training() {}

    /** The arguments are a folder for the results, and then the designs. */
    public static void main(String[] arguments) {
        Start.begin(true).run();
        for (String design : Arrays.asList(arguments).subList(1, arguments.length)) {
            Main.run(new String[] {"check", design}, Writer.nullWriter(), Writer.nullWriter());
            Main.run(new String[] {"run", design, "--out", arguments[0]}, Writer.nullWriter(), Writer.nullWriter());
        }
        Start.main(new String[] {"--version"});
    }
}
