package dev.whirl.packages;

import java.io.StringWriter;
import java.io.Writer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;

/** A bundle that tells from inside a platform what resolves there, and runs a design with the installed command. */
public final class Probe implements BundleActivator {
    @Override
    public void start(BundleContext context) throws Exception {
        context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : context.getBundles()) {
            System.out.println(
                    (bundle.getState() == Bundle.INSTALLED ? "broken " : "resolved ") + bundle.getSymbolicName());
            if (bundle.getSymbolicName().equals("dev.whirl.cli")) {
                Writer output = new StringWriter();
                Object status = bundle.loadClass("dev.whirl.cli.Main")
                        .getMethod("run", String[].class, Writer.class, Writer.class)
                        .invoke(null, new String[] {"run", context.getProperty("design")}, output, output);
                System.out.println(output + "status " + status);
            }
        }
    }

    @Override
    public void stop(BundleContext context) {
        // It holds nothing.
    }
}
