package dev.tercet.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tercet.base.option.Option;
import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.Installation;
import dev.tercet.base.tool.Tool;
import dev.tercet.base.tool.ToolRunner;
import dev.tercet.driver.Tools;
import dev.tercet.project.build.BuildTool;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import dev.tercet.project.model.SearchPath;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project of two sources in a folder with an awkward name, and the means to build and run it. */
abstract class ProjectFixture {
    @TempDir
    Path parent;

    Path folder;
    BufferedConsole console = new BufferedConsole();

    @BeforeEach
    void createAProject() {
        folder = parent.resolve("my $app #1");
        write("main.c", "#include <rate.h>\nint other(void);\nint main(void) { return other() + RATE; }\n");
        write("sub/main.c", "int other(void) { return 1; }\n");
        write("second/rate.h", "#define RATE 1\n");
        Project.create(folder.resolve("app.pjt"), Project.Kind.EXECUTABLE, "tc1796")
                .adding(List.of(Path.of("main.c"), Path.of("sub/main.c")))
                .withDirectories(SearchPath.INCLUDES, List.of("first", "second"))
                .save();
    }

    /** Builds, and gives the titles of the steps that ran. */
    List<String> steps() {
        assertEquals(0, ede("--build"), console.messages());
        return console.output()
                .lines()
                .filter(line -> line.matches("(Compiling|Assembling|Linking) .*"))
                .toList();
    }

    int runProgram() {
        return run(Tools.named("simtc"), folder, project().product().toString());
    }

    int ede(String... options) {
        return run(
                new BuildTool(),
                folder,
                Stream.concat(Stream.of(options), Stream.of("app.pjt")).toArray(String[]::new));
    }

    int run(Tool tool, Path where, String... words) {
        console = new BufferedConsole();
        return ToolRunner.run(
                tool, List.of(words), Host.of(installation(), where, console).withEnvironment(System.getenv()));
    }

    void set(Option<?> option, String argument) {
        project()
                .withSettings(project().settings().with(option, List.of(argument)))
                .save();
    }

    Project project() {
        return Project.load(folder.resolve("app.pjt"));
    }

    void write(String name, String text) {
        ProjectFiles.write(folder.resolve(name), text);
    }

    static Installation installation() {
        return new Installation(Path.of(System.getProperty("tercet.home")));
    }
}
