package dev.whirl.sirius;

import java.lang.reflect.Proxy;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;

/** The few calls into the Eclipse around us, whose classes are not there at build time. */
final class Host {
    private static final String TRANSACTIONS = "org.eclipse.emf.transaction";
    static final String WORKBENCH = "org.eclipse.ui.workbench";

    /** {@code StatusManager.SHOW}. */
    private static final int SHOW = 2;

    private Host() {}

    static Class<?> type(String bundle, String name) throws ClassNotFoundException {
        if (Platform.getBundle(bundle) == null) {
            throw new ClassNotFoundException(name);
        }
        return Platform.getBundle(bundle).loadClass(name);
    }

    /** Shows a message in a dialog, or logs it where there is no window. */
    static void tell(String message) {
        try {
            Class<?> manager = type(WORKBENCH, "org.eclipse.ui.statushandlers.StatusManager");
            manager.getMethod("handle", IStatus.class, int.class)
                    .invoke(manager.getMethod("getManager").invoke(null), Status.warning(message), SHOW);
        } catch (ReflectiveOperationException e) {
            ILog.of(Host.class).warn(message);
        }
    }

    /** Empties an undo history. Sirius's own way also reaches the commands that Eclipse files under their resources. */
    static void flush(CommandStack history) {
        try {
            type("org.eclipse.sirius.common", "org.eclipse.sirius.common.tools.api.util.CommandStackUtil")
                    .getMethod("flushOperations", CommandStack.class)
                    .invoke(null, history);
        } catch (ReflectiveOperationException e) {
            history.flush();
        }
    }

    /** Is asked before each transaction ends, and may answer with a command that is run as a part of it. */
    @FunctionalInterface
    interface Trigger {
        @Nullable
        Command after(List<Notification> changes);
    }

    /** Does nothing in a domain without transactions. */
    static void beforeEachCommit(EditingDomain domain, Trigger trigger) {
        if (Platform.getBundle(TRANSACTIONS) == null) {
            return;
        }
        try {
            Class<?> listener = type(TRANSACTIONS, TRANSACTIONS + ".ResourceSetListener");
            Class<?> transactional = type(TRANSACTIONS, TRANSACTIONS + ".TransactionalEditingDomain");
            Object proxy = Proxy.newProxyInstance(
                    listener.getClassLoader(),
                    new Class<?>[] {listener},
                    (self, method, arguments) -> switch (method.getName()) {
                        case "transactionAboutToCommit" ->
                            trigger.after(((List<?>) arguments[0]
                                            .getClass()
                                            .getMethod("getNotifications")
                                            .invoke(arguments[0]))
                                    .stream().map(Notification.class::cast).toList());
                        case "isPrecommitOnly", "isAggregatePrecommitListener" -> true;
                        case "isPostcommitOnly" -> false;
                        case "equals" -> self == arguments[0];
                        case "hashCode" -> System.identityHashCode(self);
                        case "toString" -> Activator.ID;
                        default -> null;
                    });
            if (transactional.isInstance(domain)) {
                transactional.getMethod("addResourceSetListener", listener).invoke(domain, proxy);
            }
        } catch (ReflectiveOperationException e) {
            ILog.of(Host.class).warn("The diagrams will not arrange themselves", e);
        }
    }
}
