package dev.whirl.sirius;

import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Plugin;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint, where there is a Sirius. */
public final class Activator extends Plugin {
    static final String ID = "dev.whirl.sirius";

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        if (Platform.getBundle("org.eclipse.sirius") != null) {
            Object registry = Host.type(
                            "org.eclipse.sirius", "org.eclipse.sirius.business.api.componentization.ViewpointRegistry")
                    .getMethod("getInstance")
                    .invoke(null);
            registry.getClass()
                    .getMethod("registerFromPlugin", String.class)
                    .invoke(registry, ID + "/description/whirl.odesign");
        }
    }
}
