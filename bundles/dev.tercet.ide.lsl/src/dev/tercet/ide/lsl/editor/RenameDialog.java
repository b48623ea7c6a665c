package dev.tercet.ide.lsl.editor;

import dev.tercet.ide.core.WorkspaceImage;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.dialogs.FormDialog;
import dev.tercet.lsl.service.Analysis;
import dev.tercet.lsl.service.Subject;
import dev.tercet.lsl.text.Edit;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.forms.widgets.Form;

/** Asks for a new name, and changes all files in one step that Undo takes back. */
final class RenameDialog extends FormDialog<List<Edit>> {
    private static final String TITLE = "Rename";

    private final Subject subject;

    private RenameDialog(Shell parent, Subject subject) {
        super(parent, TITLE, purpose(subject));
        this.subject = subject;
    }

    /** May be called on any thread. */
    static void start(LslEditor editor, Analysis analysis, Subject subject) {
        subject.obstacle()
                .ifPresentOrElse(
                        obstacle -> Background.showError(TITLE, obstacle),
                        () -> Background.onUiThread(() -> new RenameDialog(
                                        editor.getSite().getShell(), subject)
                                .ask()
                                .ifPresent(edits -> Background.run(TITLE, () -> apply(analysis, edits)))));
    }

    private static String purpose(Subject subject) {
        String files = subject.places().stream()
                .map(place -> String.valueOf(place.file().getFileName()))
                .distinct()
                .collect(Collectors.joining(", "));
        return subject.name() + " is named " + subject.places().size() + " times in " + files;
    }

    @Override
    protected Form<List<Edit>> createForm(Composite grid) {
        Text name = text(grid, "&New name:", subject.name());
        name.selectAll();
        return () -> subject.rename(name.getText().strip());
    }

    private static void apply(Analysis analysis, List<Edit> edits) throws CoreException {
        Map<Path, List<Edit>> byFile = edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.span().file(), LinkedHashMap::new, Collectors.toList()));
        CompositeChange all = new CompositeChange(TITLE);
        for (Map.Entry<Path, List<Edit>> entry : byFile.entrySet()) {
            Optional<IFile> file = WorkspaceImage.fileFor(entry.getKey());
            if (file.isEmpty()) {
                Background.showError(TITLE, "Rename needs an open project space.");
                return;
            }
            TextFileChange change = new TextFileChange(TITLE, file.get());
            if (!change.getCurrentContent(null)
                    .equals(analysis.source(entry.getKey()).text())) {
                Background.showError(TITLE, "Nothing was renamed: " + file.get().getName() + " has changed meanwhile.");
                return;
            }
            change.setEdit(new MultiTextEdit());
            entry.getValue()
                    .forEach(edit -> change.addEdit(
                            new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
            all.add(change);
        }
        perform(all);
    }

    private static void perform(CompositeChange change) throws CoreException {
        change.initializeValidationData(new NullProgressMonitor());
        PerformChangeOperation operation = new PerformChangeOperation(change);
        operation.setUndoManager(RefactoringCore.getUndoManager(), TITLE);
        try {
            ResourcesPlugin.getWorkspace().run(operation, null);
        } catch (CoreException notSaved) {
            // A name that has changed in only some files would break the link.
            Change undo = change.getUndoUntilException();
            if (undo != null) {
                undo.initializeValidationData(new NullProgressMonitor());
                ResourcesPlugin.getWorkspace().run(new PerformChangeOperation(undo), null);
            }
            throw notSaved;
        }
        if (!operation.changeExecuted()) {
            Background.showError(
                    TITLE, operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.FATAL));
        }
    }
}
