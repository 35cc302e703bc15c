package dev.whirl.ui.editor;

import dev.whirl.dsl.edit.Lines;
import dev.whirl.dsl.edit.TextChange;
import dev.whirl.dsl.ide.Completion;
import dev.whirl.dsl.ide.QuickFixes;
import dev.whirl.generator.ParsedDesign;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Completions and quick fixes, as the editor's pop-up lists want them. */
record Proposals(RotorEditor editor) implements IContentAssistProcessor, IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return Completion.at(editor.design(), offset).stream()
                .map(proposal -> proposal(proposal.label(), proposal.documentation(), proposal.change()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ParsedDesign design = editor.design();
        Lines lines = new Lines(design.text());
        return design.diagnostics().stream()
                .filter(diagnostic -> lines.line(design.spanOf(diagnostic).start()) == lines.line(context.getOffset()))
                .flatMap(diagnostic -> QuickFixes.of(design, diagnostic).stream())
                .map(fix -> proposal(
                        fix.label(),
                        "",
                        TextChange.between(design.text(), TextChange.apply(design.text(), fix.changes()))))
                .toArray(ICompletionProposal[]::new);
    }

    private static ICompletionProposal proposal(String label, String documentation, TextChange change) {
        return new CompletionProposal(
                change.text(),
                change.span().start(),
                change.span().length(),
                change.text().length(),
                null,
                label,
                null,
                documentation.isEmpty() ? null : documentation);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
