package dev.whirl.ui.editor;

import dev.whirl.dsl.edit.Span;
import dev.whirl.dsl.ide.Highlighting;
import dev.whirl.dsl.ide.Hover;
import dev.whirl.dsl.ide.Navigation;
import dev.whirl.generator.ParsedDesign;
import dev.whirl.input.Diagnostic;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;

/** Connects the language's services to the editor's viewer. */
final class TextServices extends SourceViewerConfiguration {
    private final RotorEditor editor;

    TextServices(RotorEditor editor) {
        this.editor = editor;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        // A word's colour depends on the text before it, so every change colours the whole text again.
        PresentationReconciler reconciler = new PresentationReconciler() {
            @Override
            protected TextPresentation createPresentation(IRegion damage, IDocument document) {
                TextPresentation presentation = new TextPresentation(new Region(0, document.getLength()), 1000);
                presentation.setDefaultStyleRange(new StyleRange(0, document.getLength(), null, null));
                boolean dark = Colours.isDark(viewer.getTextWidget());
                Highlighting.of(document.get())
                        .forEach(piece -> presentation.addStyleRange(Colours.style(piece, dark)));
                return presentation;
            }
        };
        reconciler.setDamager(
                new org.eclipse.jface.text.rules.DefaultDamagerRepairer(
                        new org.eclipse.jface.text.rules.RuleBasedScanner()),
                IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return 2;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new Proposals(editor), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(getInformationControlCreator(viewer));
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new Proposals(editor));
        return assistant;
    }

    @Override
    public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
        return new DefaultAnnotationHover();
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        Display display = viewer.getTextWidget().getDisplay();
        return new ITextHover() {
            @Override
            public IRegion getHoverRegion(ITextViewer text, int offset) {
                return new Region(offset, 0);
            }

            // The interface still demands this method. It is called in the background; the model is the UI thread's.
            @SuppressWarnings("deprecation")
            @Override
            public String getHoverInfo(ITextViewer text, IRegion region) {
                return display.syncCall(() -> text.getDocument() == null ? "" : hover(region.getOffset()));
            }
        };
    }

    private String hover(int offset) {
        ParsedDesign design = editor.design();
        return Stream.concat(
                        design.diagnostics().stream()
                                .filter(diagnostic -> design.spanOf(diagnostic).touches(offset))
                                .map(Diagnostic::message),
                        Hover.at(design, offset).stream())
                .collect(Collectors.joining("\n\n"))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\n", "<br>");
    }

    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return shell -> new DefaultInformationControl(shell, false);
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return new IHyperlinkDetector[] {
            (text, region, many) -> Navigation.nameAt(editor.design(), region.getOffset())
                    .map(name -> new IHyperlink[] {new Link(editor, name)})
                    .orElse(null)
        };
    }

    private record Link(RotorEditor editor, Span name) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.start(), name.length());
        }

        @Override
        public String getTypeLabel() {
            return "Definition";
        }

        @Override
        public String getHyperlinkText() {
            return "Go to the definition";
        }

        @Override
        public void open() {
            editor.goToDefinition(name.start());
        }
    }
}
