package dev.whirl.cli;

import java.io.Console;

/** Tells a person at a terminal from a script. */
final class Terminal {
    private Terminal() {}

    /** From Java 22 on there may be a console without a terminal. Java 17 lacks the method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttached() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
