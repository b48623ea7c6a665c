package dev.tercet.ide.editors.c;

import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.ide.cmodel.CIndex;
import dev.tercet.ide.cmodel.CSource;
import dev.tercet.ide.cmodel.Call;
import dev.tercet.ide.cmodel.Definition;
import dev.tercet.ide.cmodel.Place;
import dev.tercet.ide.core.EditorTools;
import dev.tercet.ide.editors.assembly.GeneratedAssemblyEditor;
import dev.tercet.ide.editors.text.Snapshot;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.commands.Targets;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** References, Call Hierarchy, Rename and Show Assembly, each for what is at the caret. */
public final class CHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (!(HandlerUtil.getActiveEditor(event) instanceof CEditor editor)) {
            return null;
        }
        switch (Targets.verb(event)) {
            case "references" -> showReferences(editor, editor.snapshot(), editor.caret());
            case "calls" -> showCalls(editor, editor.snapshot(), editor.caret());
            case "rename" -> RenameWizard.open(editor);
            default -> showAssembly(editor.snapshot(), editor.caret());
        }
        return null;
    }

    private static void showReferences(CEditor editor, Snapshot source, int caret) {
        Background.run("Finding references", () -> {
            CSource parsed = CLanguage.parse(source);
            List<Place> places = parsed.occurrences(caret);
            if (places.isEmpty()) {
                editor.remark("There is no declared name at the caret.");
                return;
            }
            Excerpts excerpts = new Excerpts(source);
            List<PlacesView.Row> rows = places.stream()
                    .map(place -> PlacesView.Row.leaf(excerpts.position(place) + "  " + excerpts.line(place), place))
                    .toList();
            String title = parsed.nameAt(caret).orElse("") + ": " + places.size() + " places";
            PlacesView.show(PlacesView.REFERENCES, title, rows);
        });
    }

    private static void showCalls(CEditor editor, Snapshot source, int caret) {
        // The hierarchy comes from the index alone, which knows only what is saved.
        if (!PlatformUI.getWorkbench().saveAllEditors(true)) {
            return;
        }
        Background.run("Finding calls", () -> {
            Optional<Call> root = CLanguage.parse(source).function(caret);
            if (root.isEmpty()) {
                editor.remark("There is no function's name at the caret.");
                return;
            }
            Call function = root.get();
            List<PlacesView.Row> rows = List.of(
                    callRow("Callers of " + function.function(), source, function, true),
                    callRow("Calls from " + function.function(), source, function, false));
            PlacesView.show(PlacesView.CALLS, function.function(), rows);
        });
    }

    private static PlacesView.Row callRow(String label, Snapshot source, Call call, boolean upwards) {
        return new PlacesView.Row(label, call.site(), Optional.of(() -> {
            Excerpts excerpts = new Excerpts(source);
            List<Call> next = upwards ? CIndex.callers(source.path(), call) : CIndex.callees(source.path(), call);
            return next.stream()
                    .map(each ->
                            callRow(each.function() + "  " + excerpts.position(each.site()), source, each, upwards))
                    .toList();
        }));
    }

    private static void showAssembly(Snapshot source, int caret) {
        Background.run("Show Assembly", () -> {
            EditorTools.Outcome outcome = source.tools(() -> false).assembly();
            for (BufferedConsole.Report report : outcome.reports()) {
                if (report.diagnostic().severity().isFailure()) {
                    Background.showError(
                            "Show Assembly",
                            "The file has errors:\n" + report.diagnostic().headline(report.tool()));
                    return;
                }
            }
            String function = CLanguage.parse(source).outline().stream()
                    .filter(row -> row.kind() == Definition.Kind.FUNCTION)
                    .filter(row -> row.extent().offset() <= caret
                            && caret <= row.extent().end())
                    .map(Definition::title)
                    .findFirst()
                    .orElse("");
            GeneratedAssemblyEditor.show(source.path(), outcome.text(), function);
        });
    }
}
