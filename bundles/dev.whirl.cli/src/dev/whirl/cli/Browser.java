package dev.whirl.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Opens a report for someone who sits at a desktop. */
final class Browser {
    private Browser() {}

    static void offer(Path page) {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String opener = system.startsWith("windows") ? "explorer" : system.startsWith("mac") ? "open" : "xdg-open";
        boolean desktop = !opener.equals("xdg-open")
                || System.getenv("DISPLAY") != null
                || System.getenv("WAYLAND_DISPLAY") != null;
        if (!Terminal.isAttached() || !desktop || System.getenv("CI") != null) {
            return;
        }
        try {
            new ProcessBuilder(opener, page.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException ignored) {
            // The report's address has been printed.
        }
    }
}
