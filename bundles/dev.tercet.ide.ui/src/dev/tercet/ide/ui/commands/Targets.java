package dev.tercet.ide.ui.commands;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.ui.Editors;
import dev.tercet.ide.ui.space.Node;
import dev.tercet.project.model.FileKind;
import dev.tercet.project.model.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** What a command acts on. A pop-up menu asks for the selected project by a parameter; all else gets the current. */
public final class Targets {
    private static final String SELECTED = "selected";

    private Targets() {}

    /** The last part of the command's id, by which a handler of several commands tells them apart. */
    public static String verb(ExecutionEvent event) {
        String id = event.getCommand().getId();
        return id.substring(id.lastIndexOf('.') + 1);
    }

    static List<Node> selection(ExecutionEvent event) {
        return HandlerUtil.getCurrentStructuredSelection(event).stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
    }

    public static Optional<Project> project(ExecutionEvent event) {
        Optional<Node> selected = selection(event).stream().findFirst();
        return event.getParameter(SELECTED) == null || selected.isEmpty()
                ? CorePlugin.session().currentProject()
                : selected.get().owner();
    }

    /** Acts on the source that is selected in the Project Space view or being edited, or says why there is none. */
    static void withSource(ExecutionEvent event, BiConsumer<Project, Path> action) {
        Optional<Path> file = Editors.pathOf(HandlerUtil.getActiveEditorInput(event));
        Optional<Project> owner = file.flatMap(CorePlugin.session()::projectFor);
        if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement() instanceof Node.FileNode leaf) {
            file = Optional.of(leaf.file());
            owner = leaf.owner();
        }
        if (file.isPresent()
                && owner.isPresent()
                && FileKind.of(file.get()).isSource()
                && owner.get().members().contains(file.get())) {
            action.accept(owner.get(), file.get());
        } else {
            MessageDialog.openInformation(
                    HandlerUtil.getActiveShell(event),
                    "No Source File",
                    "First open or select a C or assembly file that belongs to a project.");
        }
    }
}
