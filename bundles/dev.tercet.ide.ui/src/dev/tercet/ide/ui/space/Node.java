package dev.tercet.ide.ui.space;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.project.model.FileKind;
import dev.tercet.project.model.Project;
import java.nio.file.Path;
import java.util.Optional;

/** A row of the Project Space view. Rows are equal while they stand for the same thing, so they stay expanded. */
public sealed interface Node {
    /** The file of the project that the row is part of. */
    Path project();

    /** Empty if that cannot be read. */
    default Optional<Project> owner() {
        return CorePlugin.session().space().flatMap(space -> space.project(project()));
    }

    /** The member or folder of members that the row stands for. */
    default Optional<Path> place() {
        return Optional.empty();
    }

    /** A project. */
    record ProjectNode(Path project) implements Node {}

    /** A heading over files of one kind. */
    record GroupNode(Path project, Group group) implements Node {}

    /** A folder of members, in a heading that has too many for one list. */
    record FolderNode(Path project, Group group, Path folder) implements Node {
        @Override
        public Optional<Path> place() {
            return Optional.of(folder);
        }
    }

    /** A member, or a result of the build. */
    record FileNode(Path project, Group group, Path file) implements Node {
        @Override
        public Optional<Path> place() {
            return group == Group.OUTPUT ? Optional.empty() : Optional.of(file);
        }
    }

    /** The headings, in their order. */
    enum Group {
        SOURCES("Source Files"),
        HEADERS("Header Files"),
        OTHER("Other Files"),
        OUTPUT("Output");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public static Group of(Path member) {
            return switch (FileKind.of(member)) {
                case C, ASSEMBLY, UNSUPPORTED_SOURCE -> SOURCES;
                case HEADER -> HEADERS;
                default -> OTHER;
            };
        }

        String title() {
            return title;
        }
    }
}
