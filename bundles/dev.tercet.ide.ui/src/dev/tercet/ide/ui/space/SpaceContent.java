package dev.tercet.ide.ui.space;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.project.model.FolderTree;
import dev.tercet.project.model.Project;
import dev.tercet.project.script.ProjectScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;

/** The tree of the open space. It asks the session each time, so a refresh is all that a change needs. */
final class SpaceContent implements ITreeContentProvider {
    /** Every row asks for these, on the UI thread. They go with the list of members that they were made from. */
    private static final Map<List<Path>, Map<Node.Group, FolderTree>> TREES = new WeakHashMap<>();

    @Override
    public Object[] getElements(Object input) {
        return CorePlugin.session().space().stream()
                .flatMap(open -> open.space().projects().stream())
                .map(Node.ProjectNode::new)
                .toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        Node node = (Node) parent;
        Optional<Project> project = node.owner();
        if (project.isEmpty() || node instanceof Node.FileNode) {
            return new Object[0];
        }
        if (node instanceof Node.GroupNode heading) {
            return rows(project.get(), heading.group(), null);
        }
        if (node instanceof Node.FolderNode folder) {
            return rows(project.get(), folder.group(), folder.folder());
        }
        return Stream.of(Node.Group.values())
                .filter(group -> filesOf(project.get(), group).findAny().isPresent())
                .map(group -> new Node.GroupNode(node.project(), group))
                .toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
        if (element instanceof Node.FileNode file) {
            return parentOf(file, file.group(), file.file());
        }
        if (element instanceof Node.FolderNode folder) {
            return parentOf(folder, folder.group(), folder.folder());
        }
        return element instanceof Node.GroupNode heading ? new Node.ProjectNode(heading.project()) : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof Node.GroupNode
                || element instanceof Node.FolderNode
                || getChildren(element).length > 0;
    }

    /** How a heading's files are arranged. */
    static FolderTree treeOf(Project project, Node.Group group) {
        return group == Node.Group.OUTPUT
                ? FolderTree.flat(filesOf(project, group).toList())
                : TREES.computeIfAbsent(project.members(), members -> new EnumMap<>(Node.Group.class))
                        .computeIfAbsent(
                                group,
                                absent -> FolderTree.of(filesOf(project, group).toList()));
    }

    private static Object[] rows(Project project, Node.Group group, @Nullable Path folder) {
        FolderTree tree = treeOf(project, group);
        return Stream.concat(
                        tree.foldersIn(folder).stream().map(each -> new Node.FolderNode(project.file(), group, each)),
                        tree.filesIn(folder).stream().map(each -> new Node.FileNode(project.file(), group, each)))
                .toArray();
    }

    private static Node parentOf(Node node, Node.Group group, Path place) {
        return node.owner()
                .flatMap(project -> treeOf(project, group).parentOf(place))
                .<Node>map(folder -> new Node.FolderNode(node.project(), group, folder))
                .orElse(new Node.GroupNode(node.project(), group));
    }

    private static Stream<Path> filesOf(Project project, Node.Group group) {
        if (group != Node.Group.OUTPUT) {
            return project.members().stream().filter(member -> Node.Group.of(member) == group);
        }
        Path folder = project.outputFolder();
        String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
        Stream<Path> results = Stream.of(names)
                .filter(name -> name.matches(".+\\.(elf|a|map|hex|sre|abs|lst|pre|src|mcr)"))
                .map(folder::resolve);
        Stream<Path> script = ProjectScript.fileOf(project).stream().filter(Files::exists);
        return Stream.concat(results, script);
    }
}
