package dev.whirl.sirius;

import java.util.EventObject;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Stops undo where something from the disk came into the model. Sirius then refreshes and arranges its diagrams in commands of
 * their own, whose undo would bring back the nodes of parts that are gone. So the history stays empty until a model is edited.
 */
final class History implements CommandStackListener {
    /** The start of the namespaces of Sirius's and GMF's own elements. */
    private static final List<String> DIAGRAMS =
            List.of("http://www.eclipse.org/sirius/", "http://www.eclipse.org/gmf/");

    private final DiagramResource resource;
    private final CommandStack commands;

    /** The text from the disk, for as long as no model has been edited since. */
    private volatile @Nullable String untouched;

    private volatile boolean due;

    History(DiagramResource resource, CommandStack commands) {
        this.resource = resource;
        this.commands = commands;
    }

    /** Takes effect when the running command, or else the next, ends. */
    void cutAt(String text) {
        untouched = text;
        due = true;
    }

    /** Is told of each transaction's changes, since a session may have other models. */
    void saw(List<Notification> changes) {
        if (!due && untouched != null && changes.stream().anyMatch(this::editsAnotherModel)) {
            untouched = null;
        }
    }

    private boolean editsAnotherModel(Notification change) {
        return !change.isTouch()
                && change.getNotifier() instanceof EObject element
                && element.eResource() != null
                && !resource.equals(element.eResource())
                && DIAGRAMS.stream()
                        .noneMatch(String.valueOf(element.eClass().getEPackage().getNsURI())::startsWith);
    }

    @Override
    public void commandStackChanged(EventObject event) {
        if (resource.getContents().isEmpty()
                || !Objects.equals(resource.design().getSource(), untouched)) {
            untouched = null;
        }
        if (due || (untouched != null && commands.canUndo())) {
            due = false;
            Host.flush(commands);
        }
    }
}
