package dev.tercet.ide.editors.text;

import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Message;
import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.ide.cmodel.Definition;
import dev.tercet.ide.core.EditorTools;
import dev.tercet.ide.core.build.MisraMarkers;
import dev.tercet.ide.ui.Background;
import dev.tercet.preprocessor.PreprocessorMessages;
import dev.tercet.preprocessor.SkippedLines;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Once typing pauses, runs the real tool and then the outline on a copy of the text. Stale results are dropped. */
final class LiveAnalysis extends Job implements IDocumentListener {
    private static final long PAUSE_MILLISECONDS = 350;

    private final SourceEditor editor;
    private final Decorations decorations;
    private final AtomicInteger edition = new AtomicInteger();

    LiveAnalysis(SourceEditor editor, Decorations decorations) {
        super("Checking the edited text");
        this.editor = editor;
        this.decorations = decorations;
        setSystem(true);
        setPriority(DECORATE);
    }

    void restart(long delay) {
        stop();
        schedule(delay);
    }

    void stop() {
        edition.incrementAndGet();
        cancel();
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        restart(PAUSE_MILLISECONDS);
    }

    @Override
    public boolean belongsTo(Object family) {
        return Background.FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        int started = edition.get();
        BooleanSupplier stale = () -> edition.get() != started;
        Snapshot source = editor.snapshot();
        try {
            boolean isSource = source.file().isPresent()
                    && !editor.language().lineComment().isEmpty();
            List<BufferedConsole.Report> reports = isSource ? check(source, stale) : List.of();
            if (!stale.getAsBoolean() && reports.stream().noneMatch(LiveAnalysis::isRunaway)) {
                List<Definition> outline = editor.language().outline(source);
                publish(stale, () -> editor.showOutline(outline));
            }
            return Status.OK_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    private List<BufferedConsole.Report> check(Snapshot source, BooleanSupplier stale) throws CoreException {
        EditorTools tools = source.tools(stale);
        IDocument lines = new Document(source.text());
        List<BufferedConsole.Report> reports = editor.language().check(source, tools);
        List<Finding> findings = reports.stream()
                .flatMap(report -> Finding.of(report, tools, source, lines).stream())
                .distinct()
                .toList();
        List<SkippedLines> skipped = editor.language().skippedLines(tools);
        publish(stale, () -> decorations.show(findings, skipped));
        MisraMarkers.showLive(source.path(), source.text(), reports, tools, stale);
        return reports;
    }

    /** The outline's parser has no limits of its own, and would fill the memory. */
    private static boolean isRunaway(BufferedConsole.Report report) {
        Message message = report.diagnostic().message();
        return message.equals(CommonMessages.LIMIT) || message.equals(PreprocessorMessages.EXPANSION_TOO_LARGE);
    }

    private static void publish(BooleanSupplier stale, Runnable update) {
        Background.onUiThread(() -> {
            if (!stale.getAsBoolean()) {
                update.run();
            }
        });
    }
}
