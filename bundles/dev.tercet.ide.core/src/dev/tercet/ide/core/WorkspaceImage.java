package dev.tercet.ide.core;

import dev.tercet.project.model.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;

/**
 * The Eclipse projects that stand for the open projects. They live in the workspace and only link to the user's files,
 * so nothing of Eclipse's is written beside those, and deleting such a project deletes none of them.
 */
public final class WorkspaceImage {
    private static final QualifiedName PROJECT_FILE = new QualifiedName(CorePlugin.ID, "projectFile");
    private static final String OWN_FOLDER = "files";
    private static final String OUTSIDE_FOLDER = "outside";

    private WorkspaceImage() {}

    public static Optional<IProject> of(Project project) {
        return images().stream()
                .filter(image -> projectFileOf(image).equals(Optional.of(project.file())))
                .findFirst();
    }

    /** The open project that an Eclipse project stands for. */
    public static Optional<Project> projectOf(IProject image) {
        return projectFileOf(image).flatMap(file -> CorePlugin.session().space().flatMap(open -> open.project(file)));
    }

    public static Optional<Path> pathOf(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** The resource for a file, in the project that it belongs to. It is linked or refreshed as needed. */
    public static Optional<IFile> fileFor(Path file) throws CoreException {
        Optional<Project> owner = CorePlugin.session().projectFor(file);
        Optional<IProject> image = owner.flatMap(WorkspaceImage::of);
        if (image.isEmpty() || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        IFolder own = image.get().getFolder(OWN_FOLDER);
        Path folder = owner.orElseThrow().folder();
        IFile resource = own.exists() && file.startsWith(folder)
                ? own.getFile(IPath.fromPath(folder.relativize(file)))
                : linkOutside(image.get(), file);
        if (!resource.exists() || !resource.isSynchronized(IResource.DEPTH_ZERO)) {
            resource.refreshLocal(IResource.DEPTH_ZERO, null);
        }
        return Optional.of(resource).filter(IFile::exists);
    }

    /** Tells Eclipse what a build has written, so that open map and list files follow. */
    public static void refreshOutput(Project project) throws CoreException {
        Optional<IProject> image = of(project);
        if (image.isPresent() && project.outputFolder().startsWith(project.folder())) {
            IPath inside = IPath.fromPath(project.folder().relativize(project.outputFolder()));
            image.get().getFolder(OWN_FOLDER).getFolder(inside).refreshLocal(IResource.DEPTH_ONE, null);
        }
    }

    /**
     * Keeps the images of the wanted project files, and makes those that the readable projects lack. One that cannot be
     * read keeps its image, or its editors could no longer save.
     */
    static void show(List<Path> wanted, List<Project> readable) throws CoreException {
        for (IProject image : images()) {
            if (projectFileOf(image).filter(wanted::contains).isEmpty()) {
                image.delete(true, true, null);
            }
        }
        for (Project project : readable) {
            if (of(project).isEmpty()) {
                create(project);
            }
        }
    }

    private static void create(Project project) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String name = workspace.validateName(project.name(), IResource.PROJECT).isOK() ? project.name() : "project";
        IProject image = workspace.getRoot().getProject(name);
        for (int n = 2; image.exists(); n++) {
            image = workspace.getRoot().getProject(name + " " + n);
        }
        image.create(null);
        image.open(null);
        image.setPersistentProperty(PROJECT_FILE, project.file().toString());
        IFolder own = image.getFolder(OWN_FOLDER);
        IPath location = IPath.fromPath(project.folder());
        // A folder that holds the workspace cannot be linked; its files are then linked one by one.
        if (!workspace.validateLinkLocation(own, location).matches(IStatus.ERROR)) {
            own.createLink(location, IResource.NONE, null);
        }
        IProjectDescription description = image.getDescription();
        description.setNatureIds(new String[] {ProjectNature.ID});
        image.setDescription(description, null);
    }

    /** Each folder outside the project gets a virtual one, so that files of one name stay apart. */
    private static IFile linkOutside(IProject image, Path file) throws CoreException {
        IFolder folder = image.getFolder(OUTSIDE_FOLDER);
        IPath location = IPath.fromPath(file);
        for (String segment : location.removeLastSegments(1).segments()) {
            createVirtual(folder);
            folder = folder.getFolder(segment);
        }
        createVirtual(folder);
        IFile link = folder.getFile(location.lastSegment());
        if (!link.exists()) {
            link.createLink(location, IResource.REPLACE, null);
        }
        return link;
    }

    private static void createVirtual(IFolder folder) throws CoreException {
        if (!folder.exists()) {
            folder.create(IResource.VIRTUAL, true, null);
        }
    }

    private static List<IProject> images() {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(image -> projectFileOf(image).isPresent())
                .toList();
    }

    private static Optional<Path> projectFileOf(IProject image) {
        try {
            return Optional.ofNullable(image.getPersistentProperty(PROJECT_FILE))
                    .map(Path::of);
        } catch (CoreException closedOrGone) {
            return Optional.empty();
        }
    }
}
