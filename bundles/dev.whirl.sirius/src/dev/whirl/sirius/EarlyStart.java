package dev.whirl.sirius;

import java.lang.reflect.Proxy;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;

/**
 * Starts Sirius's diagram editor on the UI thread. If the job that loads a newly imported project is the first to do
 * so, it and the UI thread wait for each other for minutes.
 */
public final class EarlyStart implements IExecutableExtensionFactory {
    @Override
    public Object create() throws CoreException {
        try {
            Class<?> startup = Host.type("org.eclipse.ui.workbench", "org.eclipse.ui.IStartup");
            Class<?> display = Host.type("org.eclipse.swt", "org.eclipse.swt.widgets.Display");
            display.getMethod("asyncExec", Runnable.class)
                    .invoke(display.getMethod("getDefault").invoke(null), (Runnable) EarlyStart::startDiagrams);
            return Proxy.newProxyInstance(
                    startup.getClassLoader(),
                    new Class<?>[] {startup},
                    (self, method, arguments) ->
                            method.getDeclaringClass().equals(Object.class) ? method.invoke(this, arguments) : null);
        } catch (ReflectiveOperationException e) {
            throw new CoreException(Status.error("There is no workbench", e));
        }
    }

    private static void startDiagrams() {
        try {
            Host.type("org.eclipse.sirius.diagram.ui", "org.eclipse.sirius.diagram.ui.provider.DiagramUIPlugin");
        } catch (ClassNotFoundException e) {
            ILog.of(EarlyStart.class).warn("Whirl's diagrams need Sirius, which is not installed");
        }
    }
}
