package dev.tercet.project.build;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.tool.FileNames;
import dev.tercet.base.tool.Installation;
import dev.tercet.project.model.FileKind;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectMessages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every step of a project's active configuration.
 *
 * @param libraries the library projects that it uses, in link order
 * @param translations one for each source; they do not depend on each other
 * @param last the link or the archiving, which follows them
 */
public record BuildPlan(ToolCommands commands, List<Project> libraries, List<BuildStep> translations, BuildStep last) {
    /** Throws {@link Abort} if the project cannot be built as it stands. Nothing is written. */
    public static BuildPlan of(Project project, Installation installation) {
        List<Project> libraries = BuildOrder.librariesOf(project);
        ToolCommands commands = new ToolCommands(project, libraries, installation);
        List<Path> members = Stream.concat(StartupFiles.of(project).stream(), project.builtMembers().stream())
                .distinct()
                .toList();
        Path folder = project.outputFolder();
        Set<String> stemsTaken = stemsOfMembersIn(folder, project.members());
        List<BuildStep> translations = new ArrayList<>();
        for (Path member : members) {
            if (FileKind.of(member) == FileKind.UNSUPPORTED_SOURCE) {
                throw new Abort(ProjectMessages.UNSUPPORTED_SOURCE.of(project.nameOf(member)));
            }
            if (FileKind.of(member).isSource()) {
                translations.add(commands.translate(member, folder.resolve(freeStem(member, stemsTaken) + ".o")));
            }
        }
        List<Path> inputs = new ArrayList<>();
        translations.forEach(step -> inputs.add(step.output()));
        inputs.addAll(ofKind(FileKind.OBJECT, members));
        if (inputs.isEmpty()) {
            throw new Abort(ProjectMessages.NOTHING_TO_BUILD.of(project.name()));
        }
        if (project.kind() == Project.Kind.LIBRARY) {
            return new BuildPlan(commands, libraries, translations, commands.archive(inputs));
        }
        inputs.addAll(ofKind(FileKind.LIBRARY, members));
        libraries.forEach(library -> inputs.add(library.product()));
        return new BuildPlan(commands, libraries, translations, commands.link(inputs));
    }

    public Project project() {
        return commands.project();
    }

    public List<BuildStep> steps() {
        return Stream.concat(translations.stream(), Stream.of(last)).toList();
    }

    /** The step that translates this source. */
    public BuildStep stepFor(Path source) {
        return translations.stream()
                .filter(step -> step.inputs().contains(source))
                .findFirst()
                .orElseThrow(() -> new Abort(ProjectMessages.NOT_A_SOURCE.of(
                        project().nameOf(source), project().name())));
    }

    private static List<Path> ofKind(FileKind kind, List<Path> members) {
        return members.stream().filter(member -> FileKind.of(member) == kind).toList();
    }

    /** A build must not write over a member, should the output folder hold any. */
    private static Set<String> stemsOfMembersIn(Path folder, List<Path> members) {
        return members.stream()
                .filter(member ->
                        folder.equals(member.getParent()) && member.toString().matches("(?i).*\\.(o|src)"))
                .map(member -> FileNames.stem(member.toString()).toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Sources in different folders may share a name, and a file system may ignore letter case. */
    private static String freeStem(Path source, Set<String> taken) {
        String stem = FileNames.stem(source.toString());
        String candidate = stem;
        for (int n = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); n++) {
            candidate = stem + "_" + n;
        }
        return candidate;
    }
}
