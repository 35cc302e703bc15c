package dev.whirl.ui.views;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's list of problems, without its groups, which start closed and hide the messages. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "dev.whirl.ui.problems";

    public ProblemsView() {
        super(ID);
    }
}
