package dev.whirl.ui;

import java.util.Arrays;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** The menu bar. Its menus have ids of their own, so that the IDE's bundles add nothing to them. */
final class Menus extends ActionBarAdvisor {
    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu(
                "&File",
                own("new"),
                own("open"),
                new Separator(),
                standard(ActionFactory.SAVE),
                own("saveAs"),
                standard(ActionFactory.CLOSE),
                new Separator(),
                standard(ActionFactory.QUIT)));
        bar.add(menu(
                "&Edit",
                standard(ActionFactory.UNDO),
                standard(ActionFactory.REDO),
                new Separator(),
                standard(ActionFactory.CUT),
                standard(ActionFactory.COPY),
                standard(ActionFactory.PASTE),
                standard(ActionFactory.SELECT_ALL),
                standard(ActionFactory.FIND),
                new Separator(),
                command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS),
                command(ITextEditorActionDefinitionIds.QUICK_ASSIST),
                own("definition"),
                own("rename"),
                own("format")));
        bar.add(menu("&Run", own("run"), own("stop")));
        bar.add(menu("&Window", own("theme"), command(IWorkbenchCommandConstants.WINDOW_RESET_PERSPECTIVE)));
    }

    private static MenuManager menu(String label, IContributionItem... items) {
        MenuManager menu = new MenuManager(label, "dev.whirl.ui.menu." + label.substring(1));
        Arrays.stream(items).forEach(menu::add);
        return menu;
    }

    private IContributionItem standard(ActionFactory factory) {
        IAction action =
                factory.create(getActionBarConfigurer().getWindowConfigurer().getWindow());
        register(action);
        return new ActionContributionItem(action);
    }

    private IContributionItem own(String name) {
        return command(Commands.PREFIX + name);
    }

    private IContributionItem command(String id) {
        return new CommandContributionItem(new CommandContributionItemParameter(
                getActionBarConfigurer().getWindowConfigurer().getWindow(), null, id, SWT.PUSH));
    }
}
