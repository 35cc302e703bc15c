package dev.whirl.ui;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench with the files on its command line. */
public final class Application implements IApplication {
    private static final int MOST_WINDOWS = 50;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("Whirl");
        // Xtext logs what it also reports as a diagnostic.
        Logger.getRootLogger().setLevel(Level.OFF);
        claimWorkspace();
        List<Path> files = Arrays.stream(
                        (String[]) requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS)))
                // Eclipse's own options and their values are among them.
                .filter(argument -> argument.endsWith(".rotor") || Files.isRegularFile(Path.of(argument)))
                .map(Path::of)
                .toList();
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(files));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** A workspace holds settings and links, never a design. Each running workbench needs its own. */
    @SuppressWarnings("deprecation")
    private static void claimWorkspace() throws IOException {
        org.eclipse.osgi.service.datalocation.Location location = Platform.getInstanceLocation();
        String home =
                Objects.requireNonNullElse(System.getenv("WHIRL_HOME"), System.getProperty("user.home") + "/.whirl");
        for (int number = 1; !location.isSet(); number++) {
            if (number > MOST_WINDOWS) {
                throw new IOException("no workspace in " + home + " can be locked");
            }
            Path folder =
                    Files.createDirectories(Path.of(home, "workspace-" + number).toAbsolutePath());
            // Equinox reads the path of this address without decoding it, so it must be made the old way.
            location.set(folder.toFile().toURL(), true);
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
