package dev.tercet.ide.ui.commands;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.core.SampleSpace;
import dev.tercet.ide.core.Session;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.Editors;
import dev.tercet.ide.ui.Startup;
import dev.tercet.ide.ui.dialogs.ExistingFileDialog;
import dev.tercet.ide.ui.dialogs.ImportWizard;
import dev.tercet.ide.ui.dialogs.NewProjectDialog;
import dev.tercet.ide.ui.dialogs.NewSpaceDialog;
import dev.tercet.ide.ui.space.Node;
import dev.tercet.project.build.StartupFiles;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectSpace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens and closes project spaces, and changes which projects one holds. */
public final class SpaceHandler extends AbstractHandler {
    private static final String OPENING = "Opening the project space";

    /** The editors of the space that goes are closed first; the user may refuse that. */
    static void switchTo(Background.Work opening) {
        if (Editors.page().closeAllEditors(true)) {
            Background.run(OPENING, opening);
        }
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Session session = CorePlugin.session();
        Path folder = session.space().map(open -> open.space().folder()).orElse(SampleSpace.projectsFolder());
        switch (Targets.verb(event)) {
            case "newSpace" -> new NewSpaceDialog(shell).ask().ifPresent(file -> switchTo(() -> create(file)));
            case "openSpace" ->
                new ExistingFileDialog(shell, "Open Project Space", folder, "*.psp;*.pjt")
                        .ask()
                        .ifPresent(file -> switchTo(() -> session.open(file)));
            case "closeSpace" -> switchTo(session::close);
            case "import" -> new ImportWizard(folder, SpaceHandler::switchTo).open(shell);
            case "exclude", "include" ->
                exclude(Targets.selection(event), Targets.verb(event).equals("exclude"));
            case "samples" -> switchTo(Startup::openSamples);
            case "newProject" -> newProject(shell, folder);
            case "addProject" ->
                new ExistingFileDialog(shell, "Add Existing Project", folder, "*.pjt")
                        .ask()
                        .ifPresent(file ->
                                change(space -> space.adding(Project.load(file).file())));
            case "setCurrent" ->
                Targets.selection(event).stream()
                        .findFirst()
                        .ifPresent(node -> change(space -> space.withCurrent(node.project())));
            default -> remove(shell, Targets.selection(event));
        }
        return null;
    }

    /** A space is of no use without a project, so that dialog follows. */
    private static void create(Path file) throws CoreException {
        ProjectSpace space = ProjectSpace.create(file);
        space.save();
        CorePlugin.session().open(file);
        Background.onUiThread(
                () -> newProject(Editors.page().getWorkbenchWindow().getShell(), space.folder()));
    }

    private static void newProject(Shell shell, Path folder) {
        new NewProjectDialog(shell, folder)
                .ask()
                .ifPresent(wish -> Background.run("Creating the project", () -> {
                    Project project = wish.template().create(wish.file(), wish.processor());
                    StartupFiles.copyIn(project)
                            .ifPresent(copy -> project.adding(List.of(copy)).save());
                    CorePlugin.session()
                            .changeSpace(space -> space.adding(project.file()).withCurrent(project.file()));
                    CorePlugin.session().refreshBuildFiles(project.file());
                    project.members().forEach(Editors::open);
                }));
    }

    private static void remove(Shell shell, List<Node> nodes) {
        List<Path> projects = nodes.stream()
                .filter(Node.ProjectNode.class::isInstance)
                .map(Node::project)
                .toList();
        Map<Path, List<Path>> files = byProject(nodes, SpaceHandler::membersIn);
        String members = projects.isEmpty() ? "files from their project" : "projects and files";
        String what = files.isEmpty() ? "projects from the space" : members;
        if ((projects.isEmpty() && files.isEmpty())
                || !MessageDialog.openConfirm(
                        shell, "Remove", "Remove the selected " + what + "? They stay on disk.")) {
            return;
        }
        Background.run("Removing", () -> {
            for (Map.Entry<Path, List<Path>> entry : files.entrySet()) {
                CorePlugin.session().changeProject(entry.getKey(), project -> project.removing(entry.getValue()));
            }
            for (Path project : projects) {
                CorePlugin.session().changeSpace(space -> space.removing(project));
            }
        });
    }

    private static void exclude(List<Node> nodes, boolean excluded) {
        Background.run("Saving the project", () -> {
            for (Map.Entry<Path, List<Path>> places :
                    byProject(nodes, node -> node.place().stream()).entrySet()) {
                CorePlugin.session()
                        .changeProject(places.getKey(), project -> project.withExcluded(places.getValue(), excluded));
            }
        });
    }

    /** A folder's row stands for the members below it that are of its heading's kind. */
    private static Stream<Path> membersIn(Node node) {
        if (node instanceof Node.FolderNode row) {
            return row.owner().stream()
                    .flatMap(project -> project.members().stream())
                    .filter(member -> member.startsWith(row.folder()) && Node.Group.of(member) == row.group());
        }
        return node.place().stream();
    }

    private static Map<Path, List<Path>> byProject(List<Node> nodes, Function<Node, Stream<Path>> paths) {
        Map<Path, List<Path>> found = new LinkedHashMap<>();
        for (Node node : nodes) {
            paths.apply(node)
                    .forEach(path -> found.computeIfAbsent(node.project(), project -> new ArrayList<>())
                            .add(path));
        }
        return found;
    }

    private static void change(UnaryOperator<ProjectSpace> change) {
        Background.run("Saving the project space", () -> CorePlugin.session().changeSpace(change));
    }
}
