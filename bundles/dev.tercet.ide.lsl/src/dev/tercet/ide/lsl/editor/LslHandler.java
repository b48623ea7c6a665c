package dev.tercet.ide.lsl.editor;

import dev.tercet.ide.editors.c.PlacesView;
import dev.tercet.ide.editors.text.Snapshot;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.commands.Targets;
import dev.tercet.lsl.service.Analysis;
import dev.tercet.lsl.service.Subject;
import dev.tercet.lsl.text.ScriptText;
import dev.tercet.lsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Format, and Find References and Rename for the name at the caret. */
public final class LslHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof LslEditor editor) {
            switch (Targets.verb(event)) {
                case "references" -> withSubject(editor, LslHandler::showReferences);
                case "rename" ->
                    withSubject(editor, (analysis, subject) -> RenameDialog.start(editor, analysis, subject));
                default -> editor.format();
            }
        }
        return null;
    }

    private static void withSubject(LslEditor editor, BiConsumer<Analysis, Subject> action) {
        Snapshot source = editor.snapshot();
        int caret = editor.caret();
        Background.run("Finding references", () -> {
            Analysis analysis = editor.script().analysisOf(source);
            analysis.subject(caret)
                    .ifPresentOrElse(
                            subject -> action.accept(analysis, subject),
                            () -> editor.remark("There is no defined name at the caret."));
        });
    }

    private static void showReferences(Analysis analysis, Subject subject) {
        List<PlacesView.Row> rows = new ArrayList<>();
        for (Span place : subject.places()) {
            ScriptText source = analysis.source(place.file());
            int line = source.lineOf(place.offset());
            String text = source.text().substring(source.lineStart(line), source.lineEnd(line));
            rows.add(PlacesView.Row.leaf(
                    place.file().getFileName() + ":" + (line + 1) + "  " + text.strip(), LslLanguage.place(place)));
        }
        PlacesView.show(PlacesView.REFERENCES, subject.name() + ": " + rows.size() + " places", rows);
    }
}
