package dev.tercet.project.model;

import dev.tercet.base.tool.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code .psp} file: some projects, one of them current. It is immutable, like {@link Project}. */
public final class ProjectSpace {
    public static final String EXTENSION = ".psp";

    private static final Pattern MEMBER = Pattern.compile("Project\\.\"(.+)\"", Pattern.CASE_INSENSITIVE);
    private static final String STATE = "State";
    private static final String CURRENT = "_RestoreProject";

    private final Path file;
    private final SectionedText text;

    private ProjectSpace(Path file, SectionedText text) {
        this.file = file.toAbsolutePath().normalize();
        this.text = text;
    }

    /** An empty space. Nothing is written yet. */
    public static ProjectSpace create(Path file) {
        return new ProjectSpace(file, FormatVersion.stamp(SectionedText.startingWith(";Tercet Project Space File\n")));
    }

    public static ProjectSpace load(Path file) {
        return new ProjectSpace(file, FormatVersion.stamp(FormatVersion.read(file, EXTENSION, "project space")));
    }

    public void save() {
        FormatVersion.write(file, text);
    }

    public Path file() {
        return file;
    }

    public Path folder() {
        return ProjectFiles.folderOf(file);
    }

    public String name() {
        return FileNames.stem(file.toString());
    }

    /** The project files, as absolute paths. */
    public List<Path> projects() {
        return text.names().stream()
                .flatMap(section -> projectOf(section).stream())
                .distinct()
                .toList();
    }

    /** The project that Build and Run act on; there is one unless the space is empty. */
    public Optional<Path> current() {
        List<Path> projects = projects();
        return text.value(STATE, CURRENT)
                .map(quoted -> ProjectFiles.resolve(folder(), quoted.replaceAll("^'|'$", "")))
                .filter(projects::contains)
                .or(() -> projects.stream().findFirst());
    }

    public ProjectSpace withCurrent(Path project) {
        return new ProjectSpace(file, text.withValue(STATE, CURRENT, "'" + nameOf(project) + "'"));
    }

    public ProjectSpace adding(Path project) {
        return projects().contains(project)
                ? this
                : new ProjectSpace(file, text.withLines("Project.\"" + nameOf(project) + "\"", List.of()));
    }

    public ProjectSpace removing(Path project) {
        return new ProjectSpace(file, text.without(section -> projectOf(section).equals(Optional.of(project))));
    }

    private String nameOf(Path project) {
        return ProjectFiles.nameOf(folder(), project);
    }

    private Optional<Path> projectOf(String section) {
        Matcher member = MEMBER.matcher(section);
        return member.matches() ? Optional.of(ProjectFiles.resolve(folder(), member.group(1))) : Optional.empty();
    }
}
