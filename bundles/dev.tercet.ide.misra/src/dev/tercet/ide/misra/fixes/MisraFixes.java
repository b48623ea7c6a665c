package dev.tercet.ide.misra.fixes;

import dev.tercet.ide.core.ToolEncoding;
import dev.tercet.ide.core.build.MisraFinding;
import dev.tercet.ide.core.build.MisraMarkers;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.Editors;
import dev.tercet.ide.ui.UiPlugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Offers a repair, where there is a mechanical one, and a deviation for each finding on the caret's line. */
record MisraFixes(ITextEditor editor) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        Optional<Path> file = Editors.pathOf(editor.getEditorInput());
        Set<Edit> repairs = new LinkedHashSet<>();
        Set<String> rules = new LinkedHashSet<>();
        List<ICompletionProposal> proposals = new ArrayList<>();
        try {
            int line = document.getLineOfOffset(context.getOffset());
            IRegion region = document.getLineInformation(line);
            String content = document.get(region.getOffset(), region.getLength());
            CText text = new CText(document.get());
            for (MisraFinding finding :
                    file.isEmpty() ? List.<MisraFinding>of() : MisraMarkers.liveIn(file.get(), text.text)) {
                if (finding.line() == line + 1) {
                    int offset = region.getOffset() + ToolEncoding.of(document).indexOf(content, finding.column());
                    new Repairs(text).of(finding, offset).ifPresent(repairs::add);
                    rules.add(finding.rule().number());
                }
            }
            repairs.forEach(edit -> proposals.add(new Proposal(edit.title(), () -> apply(edit, document))));
            for (String rule : rules) {
                proposals.add(new Proposal(
                        "Add Deviation from rule " + rule + "...",
                        () -> new DeviationDialog(editor.getSite().getShell(), rule)
                                .ask()
                                .ifPresent(reason -> apply(
                                        new Repairs(text).deviation(rule, reason, region.getOffset()), document))));
            }
        } catch (BadLocationException | CoreException e) {
            ILog.get().error("No MISRA-C quick fixes can be offered", e);
        }
        return proposals.toArray(ICompletionProposal[]::new);
    }

    private static void apply(Edit edit, IDocument document) {
        String text = edit.text().replaceAll("\r\n?|\n", TextUtilities.getDefaultLineDelimiter(document));
        try {
            document.replace(edit.start(), edit.end() - edit.start(), text);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return !annotation.isMarkedDeleted() && MisraFinding.isMessage(String.valueOf(annotation.getText()));
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record Proposal(String title, Runnable action) implements ICompletionProposal {
        /** Runs once the list has closed, since the action may open a dialog. */
        @Override
        public void apply(IDocument document) {
            Background.onUiThread(action);
        }

        @Override
        public String getDisplayString() {
            return title;
        }

        @Override
        public Image getImage() {
            return UiPlugin.icon("dev.tercet.ide.misra", "misra");
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
