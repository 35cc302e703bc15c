package dev.whirl.cli;

import dev.whirl.analysis.Limbering;
import dev.whirl.dsl.Preloading;
import dev.whirl.dsl.RotorLanguage;
import java.util.Set;

/**
 * The entry point of the jar. Starting the language takes much of a short command's time, so it runs beside the start of the rest.
 *
 * <p>EMF's classes initialise each other in cycles, and two threads that enter those at once wait for ever. So the first thread uses nothing of EMF
 * until the second has ended.
 */
public final class Start {
    private static final Set<String> READERS = Set.of("check", "compare", "export", "format", "run", "simulate");

    private Start() {}

    public static void main(String[] arguments) {
        boolean reads = arguments.length > 1 && READERS.contains(arguments[0]) && !arguments[1].endsWith(".json");
        Main.exitAfter(arguments, reads ? begin(arguments[0].equals("run")) : () -> {});
    }

    /** Starts the language. The result does the first thread's part, and waits for the second's. */
    static Runnable begin(boolean solves) {
        // By default EMF keeps a registry for each class loader, which is slow to start. The jar has one loader.
        System.getProperties()
                .putIfAbsent(
                        "org.eclipse.emf.ecore.EPackage.Registry.INSTANCE",
                        "org.eclipse.emf.ecore.impl.EPackageRegistryImpl");
        Thread language = new Thread(RotorLanguage::vocabulary, "language");
        language.setDaemon(true);
        language.start();

        return () -> {
            Preloading.withoutEmf();
            if (solves) {
                Limbering.run();
            }
            try {
                language.join();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
    }
}
