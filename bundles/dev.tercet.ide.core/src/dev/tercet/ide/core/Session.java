package dev.tercet.ide.core;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.tool.FileNames;
import dev.tercet.ide.core.build.ProblemMarkers;
import dev.tercet.project.build.BuildFiles;
import dev.tercet.project.build.StartupFiles;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectSpace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ListenerList;
import org.jspecify.annotations.Nullable;

/**
 * The project space that is open. The files are the truth: a change is made to what is on disk at that moment, and the
 * session then reads everything again. Changes take the workspace's lock, so make them in a job. What goes wrong with
 * the files is thrown as {@link Abort}.
 */
public final class Session {
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final RecentSpaces recent = new RecentSpaces();
    private volatile @Nullable OpenSpace open;
    private volatile List<String> versionsRead = List.of();

    Session() {}

    public Optional<OpenSpace> space() {
        return Optional.ofNullable(open);
    }

    public Optional<Project> currentProject() {
        return space().flatMap(OpenSpace::current);
    }

    /** The project whose options apply to a file: its owner, or for a stray file the current one. */
    public Optional<Project> projectFor(Path file) {
        return space().flatMap(space -> space.ownerOf(file).or(space::current));
    }

    public RecentSpaces recent() {
        return recent;
    }

    /** The listener is called after each change, on the thread that made it. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Opens a space, or a project in the space beside it that has its name, which is created if need be. */
    public void open(Path file) throws CoreException {
        Path absolute = file.toAbsolutePath().normalize();
        if (!FileNames.extension(absolute.toString()).equalsIgnoreCase(Project.EXTENSION)) {
            locked(() -> show(absolute));
            return;
        }
        Path spaceFile = Path.of(FileNames.withExtension(absolute.toString(), ProjectSpace.EXTENSION));
        locked(() -> {
            Path project = Project.load(absolute).file();
            ProjectSpace space =
                    Files.exists(spaceFile) ? ProjectSpace.load(spaceFile) : ProjectSpace.create(spaceFile);
            if (!space.current().equals(Optional.of(project))) {
                space.adding(project).withCurrent(project).save();
            }
            show(spaceFile);
        });
    }

    public void close() throws CoreException {
        locked(() -> {
            open = null;
            recent.noteClosed();
            WorkspaceImage.show(List.of(), List.of());
        });
    }

    public void changeSpace(UnaryOperator<ProjectSpace> change) throws CoreException {
        locked(() -> {
            Path file = space().orElseThrow().space().file();
            change.apply(ProjectSpace.load(file)).save();
            show(file);
        });
    }

    /** A change that comes to nothing leaves the file alone. */
    public void changeProject(Path file, UnaryOperator<Project> change) throws CoreException {
        locked(() -> {
            Project before = Project.load(file);
            Project after = change.apply(before);
            if (!after.equals(before)) {
                Optional<Path> startup = StartupFiles.copyIn(after);
                boolean justAsked =
                        startup.isPresent() && StartupFiles.copyIn(before).isEmpty();
                (justAsked ? after.adding(List.of(startup.get())) : after).save();
                refreshBuildFiles(file);
            }
            show(space().orElseThrow().space().file());
        });
    }

    /** Brings a project's makefile and the other generated files up to date. */
    public void refreshBuildFiles(Path project) {
        try {
            BuildFiles.writeWithDependencies(Project.load(project), CorePlugin.installation());
        } catch (Abort notBuildableYet) {
            // A project may be saved in any state. The next build says what is amiss.
        }
    }

    /** A space that cannot be read may be half-way through a checkout, so what was read last stays for now. */
    public void reloadIfChanged() throws CoreException {
        if (isStale()) {
            locked(() -> {
                OpenSpace shown = open;
                if (shown != null && isStale()) {
                    versionsRead = versions(shown);
                    showIfReadable(shown.space().file());
                }
            });
        }
    }

    private void showIfReadable(Path file) throws CoreException {
        try {
            show(file);
        } catch (Abort unreadable) {
            // It is read again when it next changes.
        }
    }

    private boolean isStale() {
        return space().filter(space -> !versions(space).equals(versionsRead)).isPresent();
    }

    private void show(Path file) throws CoreException {
        List<String> before = space().map(Session::versions).orElse(List.of());
        OpenSpace read = OpenSpace.read(file);
        boolean sameFiles = space().map(OpenSpace::files).equals(Optional.of(read.files()));
        versionsRead = sameFiles ? before : versions(read);
        open = read;
        recent.noteOpened(file);
        WorkspaceImage.show(read.space().projects(), read.projects());
        for (Project project : read.projects()) {
            ProblemMarkers.showWarningsOf(project);
        }
    }

    private static List<String> versions(OpenSpace space) {
        return space.files().stream()
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .toList();
    }

    private void locked(WorkspaceChange change) throws CoreException {
        ResourcesPlugin.getWorkspace().run((ICoreRunnable) monitor -> change.run(), null);
        listeners.forEach(Runnable::run);
    }

    private interface WorkspaceChange {
        void run() throws CoreException;
    }
}
