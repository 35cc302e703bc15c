package dev.whirl.ui;

import dev.whirl.dsl.ide.NewRotor;
import dev.whirl.generator.Designs;
import dev.whirl.input.Diagnostic;
import dev.whirl.ui.editor.RotorFiles;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** Makes a new file from an example or from a rotor's main sizes, and opens it. It never writes over a file. */
final class StartWizard extends Wizard {
    private final IWorkbenchWindow window;
    private final Page page = new Page();

    private StartWizard(IWorkbenchWindow window) {
        this.window = window;
        setWindowTitle("New rotor");
    }

    static void open(IWorkbenchWindow window) {
        WizardDialog dialog = new WizardDialog(window.getShell(), new StartWizard(window));
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        try {
            Path file = Path.of(page.file.getText()).toAbsolutePath();
            page.filledIn().write(file);
            RotorFiles.open(window.getActivePage(), file);
            return true;
        } catch (FileAlreadyExistsException e) {
            page.setErrorMessage(e.getFile() + " is in the way. Choose another name or folder.");
        } catch (IOException | InvalidPathException e) {
            page.setErrorMessage("Cannot write " + page.file.getText() + ". Choose another place.");
        }
        return false;
    }

    // A page makes its widgets in createControl.
    @SuppressWarnings("NullAway.Init")
    private static final class Page extends WizardPage {
        private final List<Starter> starters = Starter.all();
        private final List<Text> sizes = new ArrayList<>();
        private org.eclipse.swt.widgets.List choice;
        private Text file;

        Page() {
            super("start", "Start from your own sizes, or from an example", null);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            area.setLayout(new GridLayout(3, false));
            choice = new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.V_SCROLL);
            starters.forEach(starter -> choice.add(starter.name()));
            GridDataFactory.fillDefaults()
                    .span(1, NewRotor.SIZES.size() + 1)
                    .hint(200, 400)
                    .grab(false, true)
                    .applyTo(choice);
            for (NewRotor.Size size : NewRotor.SIZES) {
                new Label(area, SWT.NONE).setText(size.label());
                sizes.add(new Text(area, SWT.BORDER));
                sizes.get(sizes.size() - 1).setText(size.value());
            }
            GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(area, SWT.NONE));
            Button browse = new Button(area, SWT.PUSH);
            browse.setText("Save as…");
            browse.addListener(
                    SWT.Selection,
                    event -> RotorFiles.choose(getShell(), SWT.SAVE).ifPresent(path -> file.setText(path.toString())));
            file = new Text(area, SWT.BORDER);
            GridDataFactory.fillDefaults().span(2, 1).hint(400, SWT.DEFAULT).applyTo(file);
            for (Text size : sizes) {
                GridDataFactory.fillDefaults().grab(true, false).applyTo(size);
                size.addListener(SWT.Modify, event -> check());
            }
            choice.addListener(SWT.Selection, event -> chosen());
            choice.select(0);
            chosen();
            setControl(area);
        }

        private Starter starter() {
            return starters.get(Math.max(0, choice.getSelectionIndex()));
        }

        private void chosen() {
            setDescription(starter().description());
            sizes.forEach(size -> size.setEnabled(starter().name().equals(Starter.ROTOR)));
            Path path = Path.of(starter().name() + ".rotor");
            for (int number = 2; Files.exists(path); number++) {
                path = Path.of(starter().name() + "-" + number + ".rotor");
            }
            file.setText(path.toAbsolutePath().toString());
            check();
        }

        private String sized() {
            return NewRotor.text(sizes.stream().map(Text::getText).toList());
        }

        Starter filledIn() {
            Starter chosen = starter();
            return chosen.name().equals(Starter.ROTOR)
                    ? new Starter(chosen.name(), chosen.description(), sized())
                    : chosen;
        }

        private void check() {
            String typed = starter().name().equals(Starter.ROTOR) ? sized() : "";
            setErrorMessage(Designs.parse(typed, Path.of("new.rotor"), Map.of()).diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .map(Diagnostic::message)
                    .findFirst()
                    .orElse(null));
            setPageComplete(getErrorMessage() == null);
        }
    }
}
