package dev.tercet.project.build;

import dev.tercet.base.tool.Installation;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import dev.tercet.project.script.ProjectScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps current what other tools read: {@code <project>.mak} and {@code compile_commands.json}. */
public final class BuildFiles {
    public static final String COMPILATION_DATABASE = "compile_commands.json";

    private static final Pattern OWN_DATABASE =
            Pattern.compile("\\[\\n(\\n]| {2}\\{\\n(.*\\n){3} {4}\"arguments\": \\[\".*?[/\\\\]ctc\", \"-o\")");

    private BuildFiles() {}

    public static Path makefileOf(Project project) {
        return ToolCommands.sibling(project.file(), ".mak");
    }

    /** A file whose content would not change is left alone. A makefile from elsewhere is first copied to .orig. */
    public static void write(BuildPlan plan, Installation installation) {
        Project project = plan.project();
        StartupFiles.write(project, installation);
        ProjectScript.write(project);
        Path makefile = makefileOf(project);
        if (Files.exists(makefile) && !Makefile.isGenerated(makefile)) {
            ProjectFiles.copyIfAbsent(makefile, makefile.resolveSibling(makefile.getFileName() + ".orig"));
        }
        ProjectFiles.write(makefile, new Makefile(plan, installation).text());
        ProjectFiles.write(databaseOf(project), database(plan, installation));
    }

    /** One that another tool has written stays, and ours goes to the output folder. */
    private static Path databaseOf(Project project) {
        Path usual = project.folder().resolve(COMPILATION_DATABASE);
        boolean foreign = Files.isRegularFile(usual)
                && !OWN_DATABASE.matcher(ProjectFiles.readText(usual)).lookingAt();
        return foreign ? project.outputFolder().resolve(COMPILATION_DATABASE) : usual;
    }

    /** Also for the projects that this one uses, whose makefiles its own calls. */
    public static void writeWithDependencies(Project project, Installation installation) {
        BuildOrder.onceEach(project).forEach(each -> write(BuildPlan.of(each, installation), installation));
    }

    private static String database(BuildPlan plan, Installation installation) {
        StringJoiner entries = new StringJoiner(",\n", "[\n", "\n]\n");
        String entry = """
                  {
                    "directory": %s,
                    "file": %s,
                    "output": %s,
                    "arguments": [%s]
                  }\
                """;
        for (BuildStep step : plan.translations()) {
            for (Path assembly : step.intermediates()) {
                Command compile = step.commands().get(step.commands().size() - 2);
                String arguments = Stream.concat(
                                Stream.of(installation.bin().resolve(compile.tool())), compile.words().stream())
                        .map(BuildFiles::json)
                        .collect(Collectors.joining(", "));
                entries.add(entry.formatted(
                        json(plan.project().folder()), json(step.inputs().get(0)), json(assembly), arguments));
            }
        }
        return entries.toString();
    }

    private static String json(Object value) {
        StringBuilder text = new StringBuilder("\"");
        for (char c : value.toString().toCharArray()) {
            if (c < ' ') {
                text.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return text.append('"').toString();
    }
}
