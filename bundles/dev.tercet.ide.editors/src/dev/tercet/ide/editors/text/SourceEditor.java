package dev.tercet.ide.editors.text;

import dev.tercet.ide.cmodel.Definition;
import dev.tercet.ide.cmodel.Place;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.core.build.MisraMarkers;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.Editors;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** A text editor with colours, errors while typing, an outline, folds, hovers and completion. */
public abstract class SourceEditor extends TextEditor {
    public static final String BUNDLE = "dev.tercet.ide.editors";

    private static final String MATCH_BRACKETS = "matchBrackets";
    private static final String BRACKET_COLOUR = "bracketColour";

    private final Language language;
    private final Runnable optionsListener = this::analyseNow;
    private final IPropertyChangeListener themeListener = this::repaint;
    private final ITextHover hover = new SourceHover(this);
    private final ICharacterPairMatcher brackets =
            new DefaultCharacterPairMatcher("(){}[]".toCharArray(), SourceConfiguration.PARTITIONING, true);
    private volatile IDocument document = new Document();
    private volatile @Nullable LiveAnalysis analysis;
    private @Nullable Decorations decorations;
    private @Nullable OutlinePage outlinePage;
    private List<Definition> outline = List.of();

    protected SourceEditor(Language language) {
        this.language = language;
        IPreferenceStore own = new PreferenceStore();
        own.setDefault(MATCH_BRACKETS, true);
        own.setDefault(BRACKET_COLOUR, "144,144,144");
        setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
        setSourceViewerConfiguration(new SourceConfiguration(this));
        setKeyBindingScopes(new String[] {BUNDLE + ".scope"});
    }

    /** May be called on any thread. */
    public Snapshot snapshot() {
        return new Snapshot(Editors.pathOf(getEditorInput()), document.get(), language.encodingOf(document));
    }

    /** The file's own path, for the tab and the window's title. Its path in the workspace means nothing to the user. */
    @Override
    public String getTitleToolTip() {
        return Editors.pathOf(getEditorInput()).map(Path::toString).orElseGet(super::getTitleToolTip);
    }

    public int caret() {
        return ((ITextSelection) getSelectionProvider().getSelection()).getOffset();
    }

    /** Puts a remark in the status line. May be called on any thread. */
    public void remark(String text) {
        Background.onUiThread(() -> setStatusLineErrorMessage(text));
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
        viewer.doOperation(ProjectionViewer.TOGGLE);
        Decorations made = new Decorations(viewer, this::isDirty);
        decorations = made;
        LiveAnalysis job = new LiveAnalysis(this, made);
        analysis = job;
        document.addDocumentListener(job);
        CorePlugin.session().addListener(optionsListener);
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
        analyseNow();
    }

    /** A header may have changed while another editor was in front. */
    @Override
    public void setFocus() {
        super.setFocus();
        if (isEditable()) {
            analyseNow();
        }
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        if (adapter.equals(IContentOutlinePage.class)) {
            outlinePage = new OutlinePage(this, outline);
            return adapter.cast(outlinePage);
        }
        return adapter.equals(ITextHover.class) ? adapter.cast(hover) : super.getAdapter(adapter);
    }

    @Override
    public void dispose() {
        CorePlugin.session().removeListener(optionsListener);
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        Optional.ofNullable(analysis).ifPresent(job -> {
            document.removeDocumentListener(job);
            job.stop();
        });
        analysis = null;
        Editors.pathOf(getEditorInput())
                .ifPresent(file -> Background.run("Closing " + file.getFileName(), () -> MisraMarkers.dropLive(file)));
        super.dispose();
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        Optional.ofNullable(analysis).ifPresent(document::removeDocumentListener);
        super.doSetInput(input);
        document = Objects.requireNonNullElse(getDocumentProvider().getDocument(input), document);
        if (document instanceof IDocumentExtension3 partitioned
                && partitioned.getDocumentPartitioner(SourceConfiguration.PARTITIONING) == null) {
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(language.partitionRules().toArray(IPredicateRule[]::new));
            FastPartitioner partitioner =
                    new FastPartitioner(scanner, new String[] {Language.COMMENT, Language.STRING});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(SourceConfiguration.PARTITIONING, partitioner);
        }
        Optional.ofNullable(analysis).ifPresent(document::addDocumentListener);
        analyseNow();
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        super.configureSourceViewerDecorationSupport(support);
        support.setCharacterPairMatcher(brackets);
        support.setMatchingCharacterPainterPreferenceKeys(MATCH_BRACKETS, BRACKET_COLOUR);
    }

    protected final IDocument document() {
        return document;
    }

    Language language() {
        return language;
    }

    void showOutline(List<Definition> rows) {
        outline = rows;
        Optional.ofNullable(outlinePage).ifPresent(page -> page.show(rows));
        Optional.ofNullable(decorations).ifPresent(shown -> shown.fold(rows));
    }

    void openDeclaration(int offset) {
        Snapshot source = snapshot();
        Background.run(
                "Finding the declaration",
                () -> language.declaration(source, offset)
                        .ifPresentOrElse(
                                this::goTo, () -> remark("There is no declaration for the text at the caret.")));
    }

    void goToMatchingBracket() {
        IRegion pair = brackets.match(document, caret());
        if (pair == null) {
            remark("There is no bracket at the caret, or it has no partner.");
        } else {
            boolean atClosing = brackets.getAnchor() == ICharacterPairMatcher.RIGHT;
            selectAndReveal(pair.getOffset() + (atClosing ? 1 : pair.getLength()), 0);
        }
    }

    /** Comments the selected lines, or if all are comments already, makes them code again. */
    void toggleComment() {
        ITextSelection selection = (ITextSelection) getSelectionProvider().getSelection();
        boolean allComments = document.get()
                .lines()
                .skip(selection.getStartLine())
                .limit(selection.getEndLine() - selection.getStartLine() + 1L)
                .allMatch(line -> line.stripLeading().startsWith(language.lineComment()));
        if (validateEditorInputState()) {
            getSourceViewer()
                    .getTextOperationTarget()
                    .doOperation(allComments ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
        }
    }

    private void goTo(Place place) {
        if (place.file().equals(snapshot().path())) {
            Background.onUiThread(() -> selectAndReveal(place.offset(), place.length()));
        } else {
            Editors.openAt(place.file(), place.offset(), place.length());
        }
    }

    private void analyseNow() {
        Optional.ofNullable(analysis).ifPresent(job -> job.restart(0));
    }

    private void repaint(PropertyChangeEvent event) {
        if (event.getProperty().startsWith(Role.KEY_PREFIX) && getSourceViewer() != null) {
            getSourceViewer().invalidateTextPresentation();
        }
    }
}
