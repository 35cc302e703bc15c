package dev.whirl.sirius;

import dev.whirl.generator.disk.UnsavedText;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ILog;

/** What a save needs of the user's window. */
interface Window {
    /** Eclipse's workbench. Where none runs, nobody can be asked and work is done at once. */
    Window WORKBENCH = new Workbench();

    /** Waits for the user to settle a clash. */
    UnsavedText.Choice ask(String question);

    void tell(String message);

    /** Does work on the window's thread, once that is free. */
    void later(Runnable work);

    /** Reaches the workbench by reflection, since its classes are not there at build time. */
    final class Workbench implements Window {
        /** {@code MessageDialog.WARNING}. */
        private static final int WARNING = 4;

        private Workbench() {}

        @Override
        public UnsavedText.Choice ask(String question) {
            AtomicReference<UnsavedText.Choice> choice = new AtomicReference<>(UnsavedText.Choice.CANCEL);
            onDisplay("syncExec", () -> choice.set(dialog(question)));
            return Objects.requireNonNull(choice.get());
        }

        @Override
        public void tell(String message) {
            Host.tell(message);
        }

        @Override
        public void later(Runnable work) {
            if (!onDisplay("asyncExec", work)) {
                work.run();
            }
        }

        private static UnsavedText.Choice dialog(String question) {
            try {
                Class<?> type = Host.type("org.eclipse.jface", "org.eclipse.jface.dialogs.MessageDialog");
                Object dialog = type.getConstructor(
                                Host.type("org.eclipse.swt", "org.eclipse.swt.widgets.Shell"),
                                String.class,
                                Host.type("org.eclipse.swt", "org.eclipse.swt.graphics.Image"),
                                String.class,
                                int.class,
                                String[].class,
                                int.class)
                        .newInstance(
                                null,
                                "Whirl",
                                null,
                                question,
                                WARNING,
                                UnsavedText.BUTTONS.toArray(String[]::new),
                                UnsavedText.BUTTONS.size() - 1);
                return UnsavedText.Choice.ofButton((int) type.getMethod("open").invoke(dialog));
            } catch (ReflectiveOperationException e) {
                ILog.of(Window.class).warn(question, e);
                return UnsavedText.Choice.CANCEL;
            }
        }

        /** Tells whether there is a display to take the work. */
        private static boolean onDisplay(String method, Runnable work) {
            try {
                Optional<Object> display = display();
                if (display.isPresent()) {
                    display.get().getClass().getMethod(method, Runnable.class).invoke(display.get(), work);
                }
                return display.isPresent();
            } catch (ReflectiveOperationException e) {
                return false;
            }
        }

        private static Optional<Object> display() throws ReflectiveOperationException {
            Class<?> platform = Host.type(Host.WORKBENCH, "org.eclipse.ui.PlatformUI");
            return (boolean) platform.getMethod("isWorkbenchRunning").invoke(null)
                    ? Optional.of(Host.type(Host.WORKBENCH, "org.eclipse.ui.IWorkbench")
                            .getMethod("getDisplay")
                            .invoke(platform.getMethod("getWorkbench").invoke(null)))
                    : Optional.empty();
        }
    }
}
