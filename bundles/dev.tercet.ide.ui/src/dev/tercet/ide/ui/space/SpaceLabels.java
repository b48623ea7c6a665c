package dev.tercet.ide.ui.space;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.tool.FileNames;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.ui.UiPlugin;
import dev.tercet.project.model.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Names and icons. The current project is bold; a file shows its problems and whether it has options of its own. */
final class SpaceLabels extends ColumnLabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    /** The gravest marker on each file and project, by path. */
    private Map<Path, Integer> severities = Map.of();

    void setSeverities(Map<Path, Integer> changed) {
        severities = changed;
    }

    @Override
    public StyledString getStyledText(Object element) {
        Node node = (Node) element;
        Optional<Project> project = node.owner();
        if (node instanceof Node.GroupNode heading) {
            return new StyledString(heading.group().title());
        }
        if (node instanceof Node.FolderNode row) {
            return project.map(owner -> named(
                            owner, row, SpaceContent.treeOf(owner, row.group()).labelOf(row.folder())))
                    .orElseGet(StyledString::new);
        }
        if (node instanceof Node.FileNode leaf) {
            String name = String.valueOf(leaf.file().getFileName());
            return project.map(owner -> describe(owner, leaf, named(owner, leaf, name)))
                    .orElseGet(() -> new StyledString(name));
        }
        String state = project.map(Project::configuration).orElse("cannot be read");
        return new StyledString(FileNames.stem(node.project().toString()))
                .append(" [" + state + "]", StyledString.DECORATIONS_STYLER);
    }

    @Override
    public @Nullable Font getFont(Object element) {
        boolean current = CorePlugin.session()
                .currentProject()
                .filter(project -> element.equals(new Node.ProjectNode(project.file())))
                .isPresent();
        return current ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null;
    }

    @Override
    public Image getImage(Object element) {
        Node node = (Node) element;
        if (node instanceof Node.GroupNode) {
            return UiPlugin.icon(UiPlugin.ID, "folder");
        }
        if (node instanceof Node.FolderNode row) {
            return decorated(UiPlugin.descriptor(UiPlugin.ID, "folder"), severityBelow(row));
        }
        if (node instanceof Node.FileNode leaf) {
            String name = String.valueOf(leaf.file().getFileName());
            ImageDescriptor icon = PlatformUI.getWorkbench().getEditorRegistry().getImageDescriptor(name);
            return decorated(icon, severities.getOrDefault(leaf.file(), IMarker.SEVERITY_INFO));
        }
        Optional<Project> project = node.owner();
        boolean library =
                project.filter(each -> each.kind() == Project.Kind.LIBRARY).isPresent();
        return decorated(
                UiPlugin.descriptor(UiPlugin.ID, library ? "library" : "project"),
                project.isEmpty() ? IMarker.SEVERITY_ERROR : severities.getOrDefault(node.project(), 0));
    }

    @Override
    public String getToolTipText(Object element) {
        Node node = (Node) element;
        return CorePlugin.session()
                .space()
                .map(space -> space.unreadable().get(node.project()))
                .map(Diagnostic::text)
                .orElse((node instanceof Node.FileNode leaf
                                ? leaf.file()
                                : node.place().orElse(node.project()))
                        .toString());
    }

    private int severityBelow(Node.FolderNode row) {
        return severities.entrySet().stream()
                .filter(file -> file.getKey().startsWith(row.folder()) && Node.Group.of(file.getKey()) == row.group())
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(IMarker.SEVERITY_INFO);
    }

    private static StyledString named(Project project, Node node, String name) {
        return node.place().filter(project.exclusions()::covers).isPresent()
                ? new StyledString(name, StyledString.QUALIFIER_STYLER)
                        .append(" [excluded]", StyledString.DECORATIONS_STYLER)
                : new StyledString(name);
    }

    private static StyledString describe(Project project, Node.FileNode leaf, StyledString text) {
        String folder = FileNames.folder(project.nameOf(leaf.file()));
        if (!folder.isEmpty()
                && leaf.group() != Node.Group.OUTPUT
                && !SpaceContent.treeOf(project, leaf.group()).hasFolders()) {
            text.append(" " + folder, StyledString.QUALIFIER_STYLER);
        }
        if (!project.overrides(leaf.file()).isEmpty()) {
            text.append(" [own options]", StyledString.DECORATIONS_STYLER);
        }
        if (!Files.exists(leaf.file())) {
            text.append(" [missing]", StyledString.DECORATIONS_STYLER);
        }
        return text;
    }

    private static Image decorated(ImageDescriptor icon, int severity) {
        if (severity <= IMarker.SEVERITY_INFO) {
            return UiPlugin.image(icon);
        }
        ImageDescriptor overlay = PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(
                        severity == IMarker.SEVERITY_ERROR
                                ? ISharedImages.IMG_DEC_FIELD_ERROR
                                : ISharedImages.IMG_DEC_FIELD_WARNING);
        return UiPlugin.image(new DecorationOverlayIcon(icon, overlay, IDecoration.BOTTOM_LEFT));
    }
}
