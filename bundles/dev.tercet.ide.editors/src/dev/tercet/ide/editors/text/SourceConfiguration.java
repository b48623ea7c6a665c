package dev.tercet.ide.editors.text;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.jspecify.annotations.Nullable;

/** Plugs a language into Eclipse's source viewer. */
public class SourceConfiguration extends TextSourceViewerConfiguration {
    static final String PARTITIONING = SourceEditor.BUNDLE + ".partitioning";

    private final SourceEditor editor;

    protected SourceConfiguration(SourceEditor editor) {
        super(EditorsUI.getPreferenceStore());
        this.editor = editor;
    }

    @Override
    public String getConfiguredDocumentPartitioning(ISourceViewer viewer) {
        return PARTITIONING;
    }

    @Override
    public String[] getConfiguredContentTypes(ISourceViewer viewer) {
        return new String[] {IDocument.DEFAULT_CONTENT_TYPE, Language.COMMENT, Language.STRING};
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDocumentPartitioning(PARTITIONING);
        Map<String, Role> wholes = Map.of(Language.COMMENT, Role.COMMENT, Language.STRING, Role.STRING);
        for (String type : getConfiguredContentTypes(viewer)) {
            DefaultDamagerRepairer painter = new DefaultDamagerRepairer(
                    new CodeScanner(editor.language(), Optional.ofNullable(wholes.get(type))));
            reconciler.setDamager(painter, type);
            reconciler.setRepairer(painter, type);
        }
        return reconciler;
    }

    /** {@link LiveAnalysis} takes the place of a reconciler, and there is no spelling check. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public int getTabWidth(ISourceViewer viewer) {
        return editor.language().tabWidth().orElse(super.getTabWidth(viewer));
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return editor.getAdapter(ITextHover.class);
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {

        IAutoEditStrategy strategy = contentType.equals(IDocument.DEFAULT_CONTENT_TYPE)
                ? new BraceIndenter(() -> oneLevel(getTabWidth(viewer)))
                : new DefaultIndentLineAutoEditStrategy();
        return new IAutoEditStrategy[] {strategy};
    }

    /** One level of indentation, in the blanks or tabs that the user prefers. */
    public static String oneLevel(int width) {
        boolean spaces = EditorsUI.getPreferenceStore()
                .getBoolean(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS);
        return spaces ? " ".repeat(width) : "\t";
    }

    @Override
    public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
        return new String[] {editor.language().lineComment(), ""};
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.setDocumentPartitioning(PARTITIONING);
        assistant.setContentAssistProcessor(new Completer(editor), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoActivation(true);
        assistant.setAutoActivationDelay(100);
        return assistant;
    }

    /** Another bundle may offer quick fixes, through an adapter factory for the editor. */
    @Override
    public @Nullable IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        Object offered = Platform.getAdapterManager().loadAdapter(editor, IQuickAssistProcessor.class.getName());
        if (!(offered instanceof IQuickAssistProcessor fixes)) {
            return null;
        }
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(fixes);
        return assistant;
    }

    /** Any word can be clicked with Ctrl. What it names is worked out afterwards, since this runs on the UI thread. */
    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        IHyperlinkDetector words = (source, region, several) -> {
            IRegion word = editor.snapshot()
                    .wordAt(region.getOffset(), editor.language().wordCharacters());
            return word.getLength() == 0 ? null : new IHyperlink[] {new DeclarationLink(editor, word)};
        };
        return new IHyperlinkDetector[] {words};
    }

    private record DeclarationLink(SourceEditor editor, IRegion word) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return word;
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            editor.openDeclaration(word.getOffset());
        }
    }
}
